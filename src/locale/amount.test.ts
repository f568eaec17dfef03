import { expect, test } from "vitest";
import { amountReader, markAffix } from "./amount.ts";

test.each([
  ["5 kg", ["", "kg"], "5 a"],
  ["時速5キロ", ["時速", "キロ"], "a5a"],
  ["5 a", [], "5 A"],
  ["€5€", ["€"], "a5€"],
])("%s with the affix %j is marked as %s", (text, affix, marked) => {
  expect(markAffix(text, affix)).toBe(marked);
});

test.each([
  ["(a5)", "USD", ["-5"]],
  ["a500-", "USD", ["-500"]],
  ["a500-", "JPY", ["-500", "500"]],
  ["a500/-", "INR", ["500"]],
  ["a500/-", "GBP", []],
  ["a.50", "INR", ["50", "0.5"]],
  ["5.00+", "USD", ["5"]],
  ["500+", "USD", []],
  ["5a0", "USD", []],
  ["--5", "", []],
])("%s in %j can be %j", (text, currency, readings) => {
  expect(amountReader({ decimal: ".", group: "," }, currency)(text)).toEqual(readings);
});
