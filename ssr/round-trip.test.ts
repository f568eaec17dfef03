import fc from "fast-check";
import { expect, test } from "vitest";
import { judge } from "../src/core/rules.ts";
import { resolve } from "../src/field/settings.ts";
import { toCarried, toNative, toPost } from "../src/markup/wire.ts";
import { decimals, SEEDED } from "../tests/support/arbitraries.ts";
import { readSpinButton } from "./read.ts";

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const LANGUAGES = Intl.NumberFormat.supportedLocalesOf(LETTERS.flatMap((a) => LETTERS.map((b) => a + b)));
const REGIONAL = [
  "de-AT",
  "de-CH",
  "en-IN",
  "en-ZA",
  "es-MX",
  "fr-CH",
  "pt-PT",
  "ar-EG",
  "ar-MA",
  "zh-u-nu-hanidec",
];
const LOCALES = [undefined, ...LANGUAGES, ...REGIONAL];

const fields = fc.record({
  fallback: fc.constantFrom(undefined, undefined, "number", "text"),
  stepping: fc.constantFrom(undefined, undefined, false),
  step: fc.constantFrom(undefined, "1", "0.01", "0.001"),
  format: fc.constantFrom(
    undefined,
    { style: "percent" },
    { style: "currency", currency: "EUR" },
    { style: "currency", currency: "JPY" },
    { notation: "compact" },
    { minimumIntegerDigits: 5 },
  ),
});
/** Half of them are thousands to somebody, as a number or as a percentage's points. */
const numbers = fc.oneof(decimals(), fc.stringMatching(/^-?([1-9]\d{0,2}\.\d\d|0\.0[1-9]\d\d)[1-9]$/));

function verdictOn(entry, props) {
  const result = readSpinButton({ n: entry }, { ...props, name: "n" });
  return result.ok ? result.exact : result.error;
}

test.each(LOCALES)("in %s, the reader gives back every number that a field posts or shows", (locale) => {
  fc.assert(
    fc.property(fields, numbers, (field, exact) => {
      const props = { ...field, locale };
      const settings = resolve(props);
      const expected = judge({ exact }, settings) ?? exact;
      const post = toPost({ exact }, settings);
      const isPadded = field.format?.minimumIntegerDigits;
      expect(post).toMatch(isPadded ? /^(plain:)?-?\d+(\.\d+)?$/ : /^-?\d+(\.\d+)?$/);
      const entries = [post, toCarried({ exact }, settings)];
      if (settings.sendsTextInput) entries.push(toNative({ exact }, settings));
      for (const entry of entries) expect(verdictOn(entry, props), entry).toBe(expected);
    }),
    { ...SEEDED, seed: SEEDED.seed + LOCALES.indexOf(locale), numRuns: SEEDED.numRuns / 20 },
  );
});

test.each([
  [{}, "1.234"],
  [{ locale: "en", step: "0.001" }, "1.234"],
  [{ locale: "de", fallback: "number" }, "1.234"],
  [{ step: "0.001" }, "01.234"],
  [{ locale: "de" }, "01.234"],
  [{ locale: "fr", stepping: false }, "01.234"],
  [{ step: 1 }, "01.234"],
  [{ locale: "de", fallback: "text", format: { minimumIntegerDigits: 5 } }, "plain:1.234"],
])("under %j, the script posts 1.234 as %s", (props, post) => {
  expect(toPost({ exact: "1.234" }, resolve(props))).toBe(post);
});
