import Big from "big.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { SEEDED } from "../../tests/support/arbitraries.ts";
import { fromMinorUnits, toMinorUnits } from "../core.ts";

test.each([
  ["19.99", 2, "1999"],
  ["19.9", 2, "1990"],
  ["-0.05", 2, "-5"],
  ["0", 2, "0"],
  ["500", 0, "500"],
  ["1.005", 3, "1005"],
  ["90071992547409.93", 2, "9007199254740993"],
])("%s with %i digits is %s", (major, digits, minor) => {
  expect([toMinorUnits(major, digits), fromMinorUnits(minor, digits)]).toEqual([minor, major]);
});

test("numbers, bigints and surplus zeros are taken", () => {
  expect([toMinorUnits(19.99, 2), toMinorUnits("01.500", 2), fromMinorUnits(1999n, 2)]).toEqual([
    "1999",
    "150",
    "19.99",
  ]);
});

test("both agree with big.js", () => {
  fc.assert(
    fc.property(fc.bigInt(), fc.nat(20), (minor, digits) => {
      const major = Big(`${minor}e-${digits}`).toFixed();
      expect([fromMinorUnits(minor, digits), toMinorUnits(major, digits)]).toEqual([major, String(minor)]);
    }),
    SEEDED,
  );
});

test.each([
  [toMinorUnits, "19.999", 2, /at most 2 fraction digits/],
  [toMinorUnits, 0.1 + 0.2, 2, /at most 2 fraction digits/],
  [toMinorUnits, "19,99", 2, /decimal number/],
  [toMinorUnits, "", 2, /decimal number/],
  [toMinorUnits, null, 2, /decimal number/],
  [toMinorUnits, "1", undefined, /digits must be/],
  [fromMinorUnits, "1", -1, /digits must be/],
  [fromMinorUnits, "19.99", 2, /whole number/],
  [fromMinorUnits, 2 ** 53 + 2, 2, /string or a bigint/],
])("%o refuses %j with %s digits", (convert, amount, digits, cause) => {
  expect(() => convert(amount, digits)).toThrow(cause);
});
