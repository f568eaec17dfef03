import Big from "big.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decimals, SEEDED } from "../../tests/support/arbitraries.ts";
import { add, clamp, isLess, negate, readDecimal, round, shift, toDecimal } from "./decimal.ts";

const canonical = (big) => (big.eq(0) ? "0" : big.toFixed());
const steps = decimals(6).filter((step) => +step > 0);

describe("agrees with big.js", () => {
  test("on sums, negation and order", () => {
    const near = decimals().chain((a) =>
      fc.tuple(fc.constant(a), fc.oneof(decimals(), fc.constant(canonical(Big(a).plus("1e-45"))))),
    );
    fc.assert(
      fc.property(near, ([a, b]) => {
        expect(add(a, b)).toBe(canonical(Big(a).plus(b)));
        expect(negate(a)).toBe(canonical(Big(a).times(-1)));
        expect([isLess(a, b), isLess(b, a)]).toEqual([Big(a).lt(b), Big(b).lt(a)]);
      }),
      SEEDED,
    );
  });

  test("on powers of ten", () => {
    fc.assert(
      fc.property(decimals(), fc.integer({ min: -60, max: 60 }), (value, places) => {
        const expected = canonical(Big(value).times(`1e${places}`));
        expect(shift(value, places)).toBe(expected);
        expect(readDecimal(`${value}e${places}`)).toBe(expected);
      }),
      SEEDED,
    );
  });

  test.each([
    ["trunc", 0],
    ["halfExpand", 1],
    ["halfEven", 2],
    ["expand", 3],
  ])("on rounding by %s", (mode, bigMode) => {
    fc.assert(
      fc.property(decimals(5), fc.nat(4), (value, places) => {
        expect(round(value, shift("1", -places), mode)).toBe(canonical(Big(value).round(places, bigMode)));
      }),
      SEEDED,
    );
  });

  test("on the grid points either side of a value", () => {
    fc.assert(
      fc.property(decimals(), steps, decimals(6), (value, step, origin) => {
        const [below, above] = ["floor", "ceil"].map((mode) => Big(round(value, step, mode, origin)));
        expect(below.minus(origin).mod(step).eq(0)).toBe(true);
        expect(below.lte(value) && below.plus(step).gt(value)).toBe(true);
        expect(above.eq(below.eq(value) ? value : below.plus(step))).toBe(true);
      }),
      SEEDED,
    );
  });
});

test.each([
  ["halfCeil", "3", "-2"],
  ["halfFloor", "2", "-3"],
  ["halfTrunc", "2", "-2"],
])("%s rounds 2.5 to %s and -2.5 to %s", (mode, positive, negative) => {
  expect([round("2.5", "1", mode), round("-2.5", "1", mode)]).toEqual([positive, negative]);
});

test.each([
  ["007", "7"],
  ["1.50", "1.5"],
  ["-0.0", "0"],
  [".5", "0.5"],
  ["-.5", "-0.5"],
  ["1E+3", "1000"],
  ["0e400", "0"],
  ["5e-324", `0.${"0".repeat(323)}5`],
])("reads %s", (text, exact) => {
  expect(readDecimal(text)).toBe(exact);
});

test.each([
  "",
  "-",
  ".",
  "1.",
  "+1",
  " 1",
  "1\n",
  "1e",
  "0x1",
  "1_0",
  "Infinity",
  "１",
  "2e308",
  "1e-330",
  "0e401",
  `0.${"1".repeat(999)}`,
  `1.${"1".repeat(900)}e-200`,
])("refuses case %#", (text) => {
  expect(readDecimal(text)).toBeUndefined();
});

test("takes numbers, bigints and strings, and names the option for anything else", () => {
  expect([1e21, 1e-7, -0, 2n ** 64n, "1.10"].map((value) => toDecimal(value, "min"))).toEqual([
    "1000000000000000000000",
    "0.0000001",
    "0",
    "18446744073709551616",
    "1.1",
  ]);
  expect(() => toDecimal(Number.NaN, "min")).toThrow(/min must be a finite decimal number, but is "NaN"/);
});

test("clamps to open and crossed bounds", () => {
  expect([clamp("5", "-Infinity", "Infinity"), clamp("5", "-Infinity", "3"), clamp("5", "9", "3")]).toEqual([
    "5",
    "3",
    "9",
  ]);
});
