import { expect, test } from "vitest";
import { fold, upper } from "./fold.ts";

test("the digits of every numbering system that Intl knows become ASCII", () => {
  for (const numberingSystem of Intl.supportedValuesOf("numberingSystem")) {
    const text = new Intl.NumberFormat("en", { numberingSystem, useGrouping: false }).format(9876543210);
    // These are letters to Unicode, so only a locale that prints them can name them.
    const own = numberingSystem === "hanidec" ? [...text].reverse() : [];
    expect(fold(text, own), numberingSystem).toBe("9876543210");
  }
});

test.each([
  ["\u22125", "-5"],
  ["1\u202f234\u00a0", "1 234"],
  ["\u200f5\u00ad0", "50"],
  ["（５％）", "(5%)"],
  ["1’234。5", "1'234.5"],
  ["10²", "10²"],
  ["½", "½"],
])("%j folds to %j", (text, folded) => {
  expect(fold(text)).toBe(folded);
});

test("a Turkish word has one upper case, however it was typed", () => {
  expect([upper("inç"), upper("İNÇ")]).toEqual(["INÇ", "INÇ"]);
});
