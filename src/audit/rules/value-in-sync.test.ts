import { expect, test } from "vitest";
import { findMismatch } from "./value-in-sync.ts";

const reading = ([text, valueNow, valueText = null]) => ({ text, valueNow, valueText, control: "text" });
const mismatch = (before, after) => findMismatch(reading(before), reading(after))?.attribute;

test.each([
  ["grouping", ["999", "999"], ["1,000", "1000"]],
  ["German euros", ["1.234,50 €", "1234.5", "1.234,50 €"], ["1.234,51 €", "1234.51", "1.234,51 €"]],
  ["Swiss and Indian groups", ["1\u2019000", "1000"], ["1,00,001", "100001"]],
  ["Arabic digits", ["٩٫٥", "9.5"], ["١٠٫٥", "10.5"]],
  ["Devanagari digits", ["९", "9"], ["१०", "10"]],
  ["a fraction as a percentage", ["7%", "0.07"], ["8%", "0.08"]],
  ["accounting", ["$0.00", "0"], ["($1.00)", "-1"]],
  ["a minus sign", ["0", "0"], ["\u200e\u22121", "-1"]],
  ["no leading zero", [".4", "0.4"], [".5", "0.5"]],
  ["hidden digits", ["0.3", "0.3"], ["0.3", "0.34"]],
  ["binary noise", ["0.2", "0.2"], ["0.3", "0.30000000000000004"]],
  [
    "more digits than a double has",
    ["9007199254740993", "9007199254740993"],
    ["9007199254740994", "9007199254740994"],
  ],
  ["hexadecimal", ["0F", "15", "0F"], ["10", "16", "10"]],
  ["a change of unit", ["59 s", "59", "59 s"], ["1 min", "60", "1 min"]],
  ["month names", ["May", "5", "May"], ["June", "6", "June"]],
  ["a spoken form", ["5", "5", "5 items"], ["6", "6", "6 items"]],
  ["a spoken position", ["5", "5", "5 of 10"], ["6", "6", "6 of 10"]],
  ["one word for several values", ["1", "1", "low"], ["2", "2", "low"]],
  ["a start from empty", ["", null, ""], ["1", "1", "1"]],
  ["no ARIA values on an input", ["1", null], ["2", null]],
])("%s is in sync", (_, before, after) => {
  expect(mismatch(before, after)).toBeUndefined();
});

test.each([
  ["aria-valuenow", ["5", "5"], ["6", "5"]],
  ["aria-valuenow", ["5", "5"], ["5", "6"]],
  ["aria-valuenow", ["5", "5"], ["6", null]],
  ["aria-valuenow", ["5", "5"], ["6", "NaN"]],
  ["aria-valuenow", ["0", "0"], ["0", "1"]],
  ["aria-valuenow", ["5", "4"], ["6", "5"]],
  ["aria-valuenow", ["0", "0"], ["-1", "1"]],
  ["aria-valuenow", ["1,50 €", "1.5"], ["1,51 €", "1.5"]],
  ["aria-valuenow", ["May", "5", "May"], ["June", "5", "June"]],
  ["aria-valuetext", ["May", "5", "May"], ["June", "6", "May"]],
  ["aria-valuetext", ["5", "5", "5 items"], ["6", "6", "5 items"]],
  ["aria-valuetext", ["5", "5", "5 of 10"], ["6", "6", "5 of 10"]],
  ["aria-valuetext", ["0:59", "59", "0:59"], ["1:00", "60", "0:59"]],
])("%s is wrong from %j to %j", (attribute, before, after) => {
  expect(mismatch(before, after)).toBe(attribute);
});
