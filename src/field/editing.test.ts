import { expect, test } from "vitest";
import { carriedCaret, countDigits, decimalMarkOf, spanOf } from "./digits.ts";
import { countedLength } from "./length.ts";
import { regroup, revise } from "./revise.ts";
import { resolve } from "./settings.ts";

// The pure files behind typing: digits.ts, length.ts and revise.ts.

const PLAIN = resolve({ locale: "en" });
const DOLLARS = resolve({ locale: "en", format: { style: "currency", currency: "USD" } });
const PERCENT = resolve({ locale: "en", format: { style: "percent" } });
const withCaret = ({ text, caret }) => `${text.slice(0, caret)}|${text.slice(caret)}`;

test("digits are counted and found in any script, without the sign or the unit", () => {
  expect([countDigits("١٢٣ kg"), spanOf("-$1,234.50"), spanOf(".5", "."), spanOf("kg")]).toEqual([
    3,
    [2, 10],
    [0, 2],
    undefined,
  ]);
  expect(["en", "de", "ar-EG"].map((locale) => decimalMarkOf(resolve({ locale }).reader))).toEqual([
    ".",
    ",",
    "٫",
  ]);
});

test.each([
  ["99|9", "1,000", "1,00|0"],
  ["9.9|", "10", "10|"],
  ["1.|5", "12.5", "12.|5"],
])("the caret of %s stays by its digit in %s", (old, text, expected) => {
  expect(
    withCaret({ text, caret: carriedCaret(old.replace("|", ""), old.indexOf("|"), ".", text, ".") }),
  ).toBe(expected);
});

test.each([
  [PLAIN, "1,234", { start: 4, end: 5, inserted: "", erases: "backward" }, "123|"],
  [PLAIN, "1,234", { start: 5, end: 5, inserted: "5" }, "12345|"],
  [PERCENT, "5%", { start: 2, end: 2, inserted: "0" }, "50|%"],
  [DOLLARS, "$5", { start: 1, end: 2, inserted: "", erases: "backward" }, "|"],
])("an edit acts on the number (case %#)", (settings, previous, edit, expected) => {
  expect(withCaret(revise({ previous, ...edit }, true, settings))).toBe(expected);
});

test("regrouping keeps the caret, and leaves the user's own marks alone", () => {
  expect(withCaret(regroup({ text: "12345", caret: 3 }, PLAIN))).toBe("12,3|45");
  expect(regroup({ text: "12,345", caret: 6 }, PLAIN)).toBeUndefined();
});

test.each([
  ["$1,234.00", 4],
  ["-1234.5", 7],
  ["abc", 3],
])("%s counts as %d characters", (text, length) => {
  expect(countedLength(text, DOLLARS)).toBe(length);
});
