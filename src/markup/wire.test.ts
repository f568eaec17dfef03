import fc from "fast-check";
import { expect, test } from "vitest";
import { unreadable } from "../core/codec.ts";
import { readDecimal } from "../core/decimal.ts";
import { resolve } from "../field/settings.ts";
import { refusedEntry } from "./result.ts";
import { readPost, readSent, readWritten, toCarried, toEntry, toNative, toPost } from "./wire.ts";

const GERMAN = resolve({ locale: "de", step: "0.001" });
const WHOLE = resolve({ locale: "de", step: 1 });

test.each([
  [{ exact: "1234.5" }, "1234.5", "1234,5", "1234.5"],
  [{ exact: "-1.234" }, "-01.234", "-1,234", "-01.234"],
  [{ exact: null }, "", undefined, ""],
  [unreadable("12abc"), "invalid:12abc", "12abc", "invalid:12abc"],
])("in a German text input, %j is posted as %j, sent as %j and carried as %j", (entry, ...expected) => {
  expect([toPost, toNative, toCarried].map((write) => write(entry, GERMAN))).toEqual(expected);
});

test("a number input carries no text", () => {
  expect(toCarried(unreadable("12abc"), WHOLE)).toBe("");
});

test("a program's dot is the decimal mark, where a person's is in doubt", () => {
  expect([readWritten("2.125", GERMAN).exact, readPost("2.125", GERMAN).unreadable]).toEqual([
    "2.125",
    "ambiguous",
  ]);
});

test.each([
  { locale: "de", format: { style: "currency", currency: "EUR" } },
  { locale: "fr", format: { style: "percent" }, step: "0.0001" },
  { locale: "en", digits: 3, fallback: "text" },
  { locale: "ar-EG" },
  { locale: "de", fallback: "text", format: { minimumIntegerDigits: 3 } },
  { step: "0.001" },
])("under %j, what the server sends reads back, in the script and on the server", (options) => {
  const settings = resolve(options);
  fc.assert(
    fc.property(fc.integer(), fc.integer({ min: 0, max: 5 }), (units, places) => {
      const exact = readDecimal(`${units}e-${places}`);
      const sent = toNative({ exact }, settings);
      expect([readSent(sent, settings).exact, readPost(sent, settings).exact]).toEqual([exact, exact]);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("a value may be a number, a post or nothing, and anything else is named", () => {
  const entries = [0.1 + 0.2, "invalid:x", ""].map((value) => toEntry(value, "value", GERMAN));
  expect(entries).toEqual([{ exact: "0.3" }, unreadable("x"), { exact: null }]);
  expect(() => toEntry("1,5", "value", GERMAN)).toThrow(/value.*1,5/);
});

test("a refused result keeps the number that the server read", () => {
  const result = { ok: false, error: "too-high", message: "", text: "1,234", readAs: "1234" };
  expect(refusedEntry(result, GERMAN).exact).toBe("1234");
});
