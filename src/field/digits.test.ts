import { expect, test } from "vitest";
import { carriedCaret, countDigits, decimalMarkOf, spanOf } from "./digits.ts";
import { resolve } from "./settings.ts";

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
  ["99|9", "1,00|0"],
  ["9.9|", "10|"],
  ["1.|5", "12.|5"],
])("the caret of %s stays by its digit in %s", (before, after) => {
  const [old, text] = [before, after].map((marked) => marked.replace("|", ""));
  expect(carriedCaret(old, before.indexOf("|"), ".", text, ".")).toBe(after.indexOf("|"));
});
