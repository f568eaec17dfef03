import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { decimals, SEEDED } from "../../tests/support/arbitraries.ts";
import { createCodec } from "../core.ts";

const STYLES = {
  decimal: {},
  currency: { style: "currency", currency: "EUR" },
  accounting: { style: "currency", currency: "USD", currencySign: "accounting" },
  "currency name": { style: "currency", currency: "CHF", currencyDisplay: "name" },
  percent: { style: "percent" },
  unit: { style: "unit", unit: "kilometer-per-hour", unitDisplay: "long" },
  scientific: { notation: "scientific" },
};

/** Intl has no list of its locales, so ask about every language code, then about each in every region. */
function supportedLocales() {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const pairs = letters.flatMap((first) => letters.map((second) => first + second));
  const triples = pairs.flatMap((pair) => letters.map((third) => pair + third));
  const languages = Intl.NumberFormat.supportedLocalesOf([...pairs, ...triples]).filter(
    (tag) => !tag.includes("-"),
  );
  const regions = ["419", ...pairs.map((pair) => pair.toUpperCase())].filter((code) => REGIONS.of(code));
  const isDistinct = (tag) => new Intl.NumberFormat(tag).resolvedOptions().locale === tag;
  const variants = [...regions, "Latn", "Cyrl", "Arab", "Hant", "Deva", "Adlm"];
  return [
    ...languages,
    ...languages
      .flatMap((language) => variants.map((variant) => `${language}-${variant}`))
      .filter(isDistinct),
  ];
}
const REGIONS = new Intl.DisplayNames("en", { type: "region", fallback: "none" });

describe("parse undoes format", () => {
  const locales = supportedLocales();

  test.each(Object.entries(STYLES))("%s, in every locale, with up to 40 digits", (_, format) => {
    expect(locales.length).toBeGreaterThan(400);
    const misses = [];
    for (const [index, locale] of locales.entries()) {
      const codec = createCodec(locale, format);
      for (const exact of [
        "0",
        "1",
        "2",
        "-1234",
        ...fc.sample(decimals(), { seed: SEEDED.seed + index, numRuns: 8 }),
      ]) {
        if (codec.parse(codec.format(exact)).exact !== exact) misses.push([locale, exact]);
      }
      // The bare digits always read back, so check that an everyday number needs no such fallback.
      const intl = new Intl.NumberFormat(locale, { ...format, maximumFractionDigits: 20 }).format(
        "-1234567.25",
      );
      // Two languages group by twos throughout, and ICU 78 puts some currency names inside the fraction.
      const isIrregular = /^(tok|blo)\b/.test(locale) || /\p{L}5$/u.test(intl);
      if (!isIrregular && codec.format("-1234567.25") !== intl) misses.push([locale, intl]);
    }
    expect(misses).toEqual([]);
  });

  test.each([
    { notation: "compact" },
    { notation: "compact", compactDisplay: "long" },
    { notation: "compact", style: "unit", unit: "meter" },
    { minimumIntegerDigits: 7 },
  ])("what Intl prints for %j is never misread, and is refused only for a known reason", (format) => {
    const [misread, refused] = [[], new Set()];
    // ICU 78 prints a Venetian thousand as "1", and Toki Pona groups by twos.
    for (const locale of locales.filter((tag) => !/-|^(vec|tok)$/.test(tag))) {
      const [codec, intl] = [createCodec(locale, format), new Intl.NumberFormat(locale, format)];
      for (const exact of ["-12", "1000", "1500", "21000", "-2000000", "500000000", "1200000000000"]) {
        const text = intl.format(exact);
        const reading = (codec.full ?? codec).parse(text);
        if (reading.ok && reading.exact !== exact) misread.push([locale, text]);
        // A word may stand for two powers, or stand without a digit.
        if (reading.error === "not-a-number" && /\p{Nd}/u.test(text)) refused.add(locale);
      }
    }
    expect(misread).toEqual([]);
    expect([...refused]).toEqual([]);
  });

  test.each(Intl.supportedValuesOf("numberingSystem"))("with %s digits", (numberingSystem) => {
    const text = new Intl.NumberFormat("en", { numberingSystem }).format("-1234567890.5");
    const codec = createCodec("en", { numberingSystem });
    expect([codec.format("-1234567890.5"), codec.parse(text).exact]).toEqual([text, "-1234567890.5"]);
  });
});

test.each([
  ["de", STYLES.currency, "1234.5", "1.234,50\u00a0€"],
  ["en", STYLES.currency, "1.459", "€1.459"],
  ["en", STYLES.percent, "0.075", "7.5%"],
  ["en", { maximumFractionDigits: 2 }, "1.239", "1.239"],
  ["en", { minimumSignificantDigits: 3 }, "1.5", "1.50"],
  ["de", {}, "1000.123456789012345678901", "1000,123456789012345678901"],
  ["de", { signDisplay: "never" }, "-1.5", "-1,5"],
  ["en", { roundingIncrement: 5, minimumFractionDigits: 2, maximumFractionDigits: 2 }, "1.23", "1.23"],
  ["en", { minimumIntegerDigits: 4 }, "12", "0,012"],
  ["zz", {}, "1234.5", "1,234.5"],
])("%s %j hides no digit of %s", (locale, format, exact, text) => {
  expect(createCodec(locale, format).format(exact)).toBe(text);
});

test.each([{ notation: "compact" }, { maximumSignificantDigits: 2 }])(
  "%j has a full form for editing",
  (format) => {
    const codec = createCodec("en", format);
    expect(codec.format("1234567.891")).toMatch(/^1\.2M$|^1,200,000$/);
    expect(codec.full.format("1234567.891")).toBe("1,234,567.891");
    expect(codec.full.parse(codec.format("1234567.891")).exact).toBe("1200000");
  },
);

test("leaves the caller's options alone, and is not changed by them later", () => {
  const format = { style: "unit", unit: "liter" };
  const codec = createCodec("en", format);
  format.unit = "gallon";
  expect([codec.format("2"), createCodec("en", format).format("2")]).toEqual(["2 L", "2 gal"]);
});

/** Puts a subclass in the place of `Intl.NumberFormat` for one test. */
function replaceNumberFormat(replacement) {
  const original = Intl.NumberFormat;
  Intl.NumberFormat = replacement;
  onTestFinished(() => {
    Intl.NumberFormat = original;
  });
}

test("the text is exact where Intl rounds through a double, as in Firefox 115", () => {
  replaceNumberFormat(
    class extends Intl.NumberFormat {
      format(number) {
        return super.format(Number(number));
      }
    },
  );
  const codec = createCodec("en-NZ");
  // In each pair the first survives a double, and the second has the same shape but does not.
  const values = ["9007199254740992", "9007199254740993", "0.12345678912345678", "0.12345678912345679"];
  expect(values.map((exact) => codec.parse(codec.format(exact)).exact)).toEqual(values);
  expect(codec.format(values[0])).toBe("9,007,199,254,740,992");
});

test("printing a price and reading plain text build no table of spellings", () => {
  const built = vi.fn();
  replaceNumberFormat(
    class extends Intl.NumberFormat {
      constructor(...parameters) {
        super(...parameters);
        built();
      }
    },
  );
  const codec = createCodec("de-LU", STYLES.currency);
  expect([codec.format("-1234.5"), codec.parse("7,5").exact]).toEqual(["-1.234,50\u00a0€", "7.5"]);
  expect(built).toHaveBeenCalledTimes(3);
});

test("no pattern has a lookbehind, which Safari lacks before 16.4", () => {
  const folder = new URL(".", import.meta.url);
  const sources = readdirSync(folder).filter((name) => /^[^.]+\.ts$/.test(name));
  expect(sources).toContain("parser.ts");
  expect(sources.filter((name) => /\(\?<[=!]/.test(readFileSync(new URL(name, folder), "utf8")))).toEqual([]);
});
