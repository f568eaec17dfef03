import { expect, test } from "vitest";
import { resolve } from "../field/settings.ts";
import { charsOf, rangeWidth } from "./width.ts";

test.each([
  ["1,234", 5],
  ["\u200f12", 2],
  ["5 USD", 7],
  ["5万", 3],
])("%j needs the room of %i digits", (text, chars) => {
  expect(charsOf(text)).toBe(chars);
});

test.each([
  [{ min: -1000, max: 99 }, null, 6],
  [{ min: 0, max: 99, step: "0.01" }, null, 5],
  [{ min: 0, max: 9 }, null, 3],
  [{}, "5", 10],
  [{}, "1234567890", 13],
  [{}, "9".repeat(50), 40],
  [{ widthChars: 4 }, "1234567890", 4],
  [{ autoWidth: true, min: 0, max: 1e6 }, "1234", 5],
  [{ autoWidth: true, maxWidthChars: 4 }, "1234567890", 4],
])("%j with the value %s is %i wide", (options, value, width) => {
  expect(rangeWidth(options, resolve(options), value)).toBe(width);
});
