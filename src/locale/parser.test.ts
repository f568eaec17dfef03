import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SEEDED } from "../../tests/support/arbitraries.ts";
import { createCodec } from "../core.ts";

const money = (currency, more) => ({ style: "currency", currency, ...more });
const unit = (name, more) => ({ style: "unit", unit: name, ...more });
const percent = { style: "percent" };
const compact = { notation: "compact" };
const [JUNK, AMBIGUOUS] = ["not-a-number", "ambiguous"];

const RULES = {
  "the locale's own marks win": [
    ["en", "8,765", "8765"],
    ["en", "8.765", "8.765"],
    ["it", "87.654", "87654"],
    ["it", "8,765", "8.765"],
    ["en-IN", "98,76,543.2", "9876543.2"],
    ["de-AT", "8.765", "8765", money("EUR")],
    ["pt-CV", "87$50", "87.5", money("CVE")],
  ],
  "other marks are read where they have one meaning": [
    ["de", "7.25", "7.25"],
    ["en", "7,25", "7.25"],
    ["en", "8.765,43", "8765.43"],
    ["nl", "8,765,432", "8765432"],
    ["en", "0,875", "0.875"],
    ["pl", "8'765.4", "8765.4"],
    ["en", "87 654", "87654"],
    ["de", ".75", "0.75"],
    ["en", "7,", "7"],
  ],
  "two meanings are ambiguous": [
    ["fr", "8.765", AMBIGUOUS],
    ["de-CH", "87,654", AMBIGUOUS],
    ["en", "87,6543", AMBIGUOUS],
    ["de", "8765.432", AMBIGUOUS],
    ["de-AT", "8.765", AMBIGUOUS],
  ],
  "groups must be well formed": [
    ["en", "4,4,4.5", JUNK],
    ["en", "8,76,54", JUNK],
    ["en", "0,876,543", JUNK],
    ["en", "8,765 432.1", JUNK],
    ["en", "87 6", JUNK],
    ["en", "1.876,543,2", JUNK],
    ["en", "8,765.4e2", JUNK],
    ["en", "8\t765", JUNK],
    ["en", "8\n765", JUNK],
  ],
  "there is at most one sign": [
    ["en", "\u22127", "-7"],
    ["en", "7-", "-7"],
    ["en", "( 7 )", "-7"],
    ["ja", "ー7", "-7"],
    ["en", "-0,0", "0"],
    ["en", "(-7)", JUNK],
    ["en", "-7-", JUNK],
    ["en", "7+", JUNK],
    ["en", "(7", JUNK],
    ["ja", "7ー", JUNK],
    ["de", "87,–", "87"],
    ["de", "-87,-- €", "-87", money("EUR")],
  ],
  "digits of any script are digits": [
    ["en", "٨٧", "87"],
    ["th", "๘๗.๕", "87.5"],
    ["ja", "８，７６５。４", "8765.4"],
    ["zh-u-nu-hanidec", "八〇.五", "80.5"],
    ["zh", "八七", JUNK],
    ["en", "8²", JUNK],
    ["en", "⑧", JUNK],
    ["en", "½", JUNK],
  ],
  "only the field's own affix is dropped": [
    ["en", "87 euros", "87", money("EUR")],
    ["en", "eur-87", "-87", money("EUR")],
    ["en", "$87", JUNK, money("EUR")],
    ["en", "€87€", JUNK, money("EUR")],
    ["en", "8€7", JUNK, money("EUR")],
    ["en", "€", JUNK, money("EUR")],
    ["en", "87%", JUNK],
    ["da", "kr.87", "87", money("DKK")],
    ["pl", "5 kilogramów", "5", unit("kilogram")],
    ["pl", "2 KILOGRAMY", "2", unit("kilogram")],
    ["en", "8 km", JUNK, unit("meter")],
    ["tr", "8 İNÇ", "8", unit("inch")],
    ["ja", "時速 80 キロメートル", "80", unit("kilometer-per-hour")],
    ["en", "1.5e2 EUR", "150", money("EUR")],
  ],
  "a dot after an abbreviation is no decimal mark": [
    ["en-PK", "Rs.870", AMBIGUOUS, money("PKR")],
    ["sv", "kr.87", AMBIGUOUS, money("SEK")],
    ["en-PH", "₱.87", AMBIGUOUS, money("PHP")],
    ["en", "USD.87", AMBIGUOUS, money("USD")],
    ["it", "€.87", AMBIGUOUS, money("EUR")],
    ["es-CL", "$.870", AMBIGUOUS, money("CLP")],
    ["it", "kg.8", AMBIGUOUS, unit("kilogram")],
    ["it", "€. 87,00", "87", money("EUR")],
    ["id", "Rp.87.000", "87000", money("IDR")],
    ["es-PE", "S/.8,765.40", "8765.4", money("PEN")],
    ["en-IN", "Rs.870/-", "870", money("INR")],
    ["sv", "87 kr.", "87", money("SEK")],
    ["en", "8 lb.", "8", unit("pound")],
    ["cs", "87 Kč.-", JUNK, money("CZK")],
    ["en", "8 kg.7", JUNK, unit("kilogram")],
  ],
  "a dot after a dollar, pound or euro sign starts the cents": [
    ["en", "-$.87", "-0.87", money("USD")],
    ["en", "US$.875", "0.875", money("USD")],
    ["en-GB", "£.87", "0.87", money("GBP")],
    ["en-IE", "€.87", "0.87", money("EUR")],
    ["fr-CA", "$.87", "0.87", money("CAD")],
    ["en", "USD .87", "0.87", money("USD")],
  ],
  "a dash in a price need not be a minus": [
    ["de-CH", "Fr. 87.-", "87", money("CHF")],
    ["sv", "8 765:- kr", "8765", money("SEK")],
    ["en-KE", "Ksh 8,700/=", "8700", money("KES")],
    ["en-GB", "8/-", JUNK, money("GBP")],
    ["sv", "8:-", JUNK],
    ["de", "8,-7", JUNK, money("EUR")],
    ["en-IN", "8/-7", JUNK, money("INR")],
    ["de-CH", "-.80", AMBIGUOUS, money("CHF")],
    ["nl", "€ -,80", AMBIGUOUS, money("EUR")],
    ["nb", "kr –.80", AMBIGUOUS, money("NOK")],
    ["ko", "₩8,700-", AMBIGUOUS, money("KRW")],
    ["cs", "870- Kč", AMBIGUOUS, money("CZK")],
    ["de", "-,8", "-0.8"],
    ["en", "-.80", "-0.8", money("EUR")],
  ],
  "a statement's sign follows the cents": [
    ["sv", "87,50-", "-87.5", money("SEK")],
    ["en", "8.765-", "-8.765", money("KWD")],
    ["en", "$870-", "-870", money("USD")],
    ["de", "87,50 €+", "87.5", money("EUR")],
    ["en", "$8,700+", JUNK, money("USD")],
    ["en", "-87.50+", JUNK, money("USD")],
    ["en", "87.50+", JUNK],
  ],
  "the field's own affix has more spellings": [
    ["en-AU", "A$87", "87", money("AUD")],
    ["en-SG", "SG$87", "87", money("SGD")],
    ["en-ZA", "ZAR R87", "87", money("ZAR")],
    ["de", "EUR 87,50 €", "87.5", money("EUR")],
    ["ru", "8 metres", "8", unit("meter")],
    ["ru", "8 m", "8", unit("meter")],
    ["de", "8 m", JUNK, unit("month")],
    ["en", "A$87", JUNK, money("USD")],
    ["en", "$87 CAD", JUNK, money("USD")],
    ["en", "US 87", JUNK, money("USD")],
  ],
  "a word of the currency's name stands for it": [
    ["ko", "8,000원", "8000", money("KRW")],
    ["ar-EG", "75.00 جنيه", "75", money("EGP")],
    ["de-CH", "87 Franken", "87", money("CHF")],
    ["ru", "870 рублей", "870", money("RUB")],
    ["vi", "87.000 đồng", "87000", money("VND")],
    ["en-GB", "-87 Pounds", "-87", money("GBP")],
    ["th", "87 yen", "87", money("JPY")],
    ["en", "87 pounds", JUNK, money("USD")],
    ["hi", "8 अरब", JUNK, money("AED")],
    ["ko", "8만원", JUNK, money("KRW")],
    ["fa", "87 تومان", JUNK, money("IRR")],
    ["en", "87 kilometers", JUNK, unit("kilometer-per-hour")],
  ],
  "shops abbreviate some currencies in any language": [
    ["en-BH", "BD 12.500", "12.5", money("BHD")],
    ["en", "KD 8.750", "8.75", money("KWD")],
    ["en", "KD 8.750", JUNK, money("BHD")],
  ],
  "a temperature needs only its degrees": [
    ["de", "-4,5°", "-4.5", unit("celsius")],
    ["en-GB", "87 °", "87", unit("fahrenheit")],
    ["de", "8 Grad", "8", unit("celsius")],
    ["en", "8°F", JUNK, unit("celsius")],
    ["en", "8 degrees Celsius", JUNK, unit("fahrenheit")],
    ["en", "8°7", JUNK, unit("celsius")],
    ["en", "8°", JUNK, unit("meter")],
  ],
  "a symbol that follows numbers may stand for the decimal mark": [
    ["fr", "-8 765€40", "-8765.4", money("EUR")],
    ["fr-CA", "87$50", "87.5", money("CAD")],
    ["en", "87$50", JUNK, money("USD")],
    ["en", "87$50", JUNK, money("USD", { currencyDisplay: "name" })],
    ["fr", "8€7", JUNK, money("EUR")],
    ["fr", "8€765", JUNK, money("EUR")],
    ["fr", "8 € 76", JUNK, money("EUR")],
    ["de", "8€76,543", JUNK, money("EUR")],
    ["de", "8,765KWD432", JUNK, money("KWD")],
    ["de", "8¥76", JUNK, money("JPY")],
    ["fr", "8kg76", JUNK, unit("kilogram")],
  ],
  "small forms and invisible characters are folded": [
    ["en", "﹙﹩8﹐765﹒4﹚", "-8765.4", money("USD")],
    ["ko", "￦8,700", "8700", money("KRW")],
    ["fa", "۸،۷", "8.7"],
    ["en", "\u20628\u00ad7\u200d\u{e0001}", "87"],
  ],
  "groups start with a zero only in a field that pads so": [
    ["de", "0.087", "87", { minimumIntegerDigits: 4 }],
    ["en", "0,087", "0.087", { minimumIntegerDigits: 3 }],
    ["en", "0,087", "0.087", { minimumIntegerDigits: 4, useGrouping: false }],
  ],
  "only a compact field reads compact numbers": [
    ["en", "8k", "8000", compact],
    ["en", "0.5 Million", "500000", compact],
    ["de", "8,5 Mio", "8500000", compact],
    ["ja", "８．７万", "87000", compact],
    ["en", "SEK 8.5K", "8500", money("SEK", compact)],
    ["es", "8 mil m", "8000", unit("meter", compact)],
    ["en", "8M", AMBIGUOUS, unit("meter", compact)],
    ["en", "8 mm", JUNK, unit("meter", compact)],
    ["en", "8m", JUNK, compact],
    ["en", "B8", JUNK, compact],
    ["en", "8K 700", JUNK, compact],
    ["ja", "8万7000", JUNK, compact],
    ["en", "8k", JUNK],
    ["en", "8K", JUNK, { maximumSignificantDigits: 2 }],
  ],
  "case tells units apart": [
    ["ru", "8 GB", JUNK, unit("gigabit")],
    ["en", "8 GB", JUNK, unit("gigabit")],
    ["en", "8 Gb", JUNK, unit("gigabyte")],
    ["en", "8 gb", "8", unit("gigabyte")],
    ["en", "8 MB/s", JUNK, unit("megabit-per-second")],
    ["en", "8 Mb/s", "8", unit("megabit-per-second")],
  ],
  "percentages are scaled exactly": [
    ["en", "57", "0.57", percent],
    ["tr", "%7,5", "0.075", percent],
    ["en", "57%", "57", unit("percent")],
  ],
  "exponents follow ungrouped numbers": [
    ["de", "8.765e2", "876.5"],
    ["sv", "8,5×10^−2", "0.085"],
    ["en", "8e1000", JUNK],
    ["en", "8e", JUNK],
  ],
  "wrapping is dropped": [
    ["en", '"8,765"\r\n', "8765"],
    ["en", "\u202a87\u202c", "87"],
    ["en", '""', null],
    ["en", "\u200f \u00a0", null],
    ["en", '"87', JUNK],
  ],
  "the limits hold": [
    ["en", "9e400", JUNK],
    ["en", "0e401", JUNK],
    ["en", "1e-399", JUNK],
    ["en", "9".repeat(310), JUNK],
    ["en", `${" ".repeat(1000)}1`, JUNK],
  ],
};

describe.each(Object.entries(RULES))("%s", (_, cases) => {
  test.each(cases.map(([locale, text, expected, format]) => ({ locale, text, expected, format })))(
    "$locale $text is $expected",
    ({ locale, text, expected, format }) => {
      const isError = expected === JUNK || expected === AMBIGUOUS;
      expect(createCodec(locale, format).parse(text)).toEqual(
        isError ? { ok: false, error: expected } : { ok: true, exact: expected },
      );
    },
  );
});

test("any text gives a canonical decimal or a refusal, and never throws", () => {
  const pieces = fc.constantFrom(
    ..."0123456789000.,.,' -+()eE€%٫٬٣७ー\"\u00a0\u200e\n",
    "kg",
    "EUR",
    "000",
    "K",
    "kr",
    ":-",
  );
  const texts = fc.oneof(fc.string({ unit: pieces }), fc.string({ unit: "binary" }));
  const codecs = ["en", "de-CH", "ar-EG", "sv"].flatMap((locale) =>
    [{}, percent, money("EUR"), money("SEK", compact), unit("kilogram")].map((format) =>
      createCodec(locale, format),
    ),
  );
  let accepted = 0;
  fc.assert(
    fc.property(fc.constantFrom(...codecs), texts, (codec, text) => {
      const reading = codec.parse(text);
      if (!reading.ok) expect([JUNK, AMBIGUOUS]).toContain(reading.error);
      if (!reading.ok || reading.exact === null) return;
      accepted++;
      expect(reading.exact).toMatch(/^(?!-0$)-?(0|[1-9]\d*)(\.\d*[1-9])?$/);
    }),
    { ...SEEDED, numRuns: 20_000 },
  );
  expect(accepted).toBeGreaterThan(500);
});

test("the prices in the docs are read as they say", () => {
  const page = readFileSync(new URL("../../docs/locales.md", import.meta.url), "utf8");
  const rows = [...page.matchAll(/^\| (\S+) ([A-Z]{3}) \| `(.*?)` \| (\S+) \|/gm)];
  expect(rows.length).toBeGreaterThan(8);
  for (const [, locale, currency, text, result] of rows) {
    const reading = createCodec(locale, money(currency)).parse(text);
    expect(reading.exact ?? reading.error, text).toBe(result);
  }
});
