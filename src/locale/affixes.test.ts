import { expect, test } from "vitest";
import { affixesOf, affixOf, numberFormat, unitAffixes } from "./affixes.ts";

test.each([
  ["en", { style: "currency", currency: "USD" }, ["$", ""]],
  ["de", { style: "currency", currency: "EUR" }, ["", "\u00a0€"]],
  ["tr", { style: "percent" }, ["%", ""]],
])("%s writes %j around a number as %j", (locale, format, affix) => {
  expect(affixOf(numberFormat(locale, format), 12345.5)).toEqual(affix);
});

test("a currency has its symbol first, and then its code and each plural of its name", () => {
  const spellings = affixesOf("pl", { style: "currency", currency: "PLN" }).map((affix) => affix.join(""));
  expect(spellings[0]).toBe("zł");
  expect(spellings).toEqual(
    expect.arrayContaining(["PLN", "złoty polski", "złote polskie", "złotych polskich"]),
  );
});

test("the units can be listed with a divisor", () => {
  expect(unitAffixes("en")).toContainEqual(["", "MB"]);
  expect(unitAffixes("en", "-per-second")).toContainEqual(["", "MB/s"]);
});
