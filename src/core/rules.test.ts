import { describe, expect, test } from "vitest";
import { checkDigits, judge, settle, toGrid } from "./rules.ts";

const OPEN = { min: "-Infinity", max: "Infinity" };
const quarters = { min: "0", max: "1.1", step: "0.25" };

describe("judge", () => {
  test.each([
    [{ exact: null }, {}, null],
    [{ exact: null }, { required: true }, "required"],
    [{ exact: null, unreadable: "ambiguous" }, { required: true }, "ambiguous"],
    [{ exact: "0" }, quarters, null],
    [{ exact: "-0.1" }, quarters, "too-low"],
    [{ exact: "1.1000000000000000001" }, quarters, "too-high"],
    [{ exact: "1.1" }, quarters, "off-step"],
    [{ exact: "1.1" }, { ...quarters, offStep: "allow" }, null],
    [{ exact: "0.251" }, { ...quarters, precision: 2 }, "too-precise"],
  ])("%j under %j is %s", (entry, rules, error) => {
    expect(judge(entry, { ...OPEN, ...rules })).toBe(error);
  });
});

test.each([
  [{}, "5"],
  [{ origin: "1" }, "6"],
  [{ origin: "1", min: "2" }, "7"],
])("under %j the step of 5 below 9 is %s", (rules, expected) => {
  expect(toGrid("9", { ...OPEN, step: "5", ...rules }, "floor")).toBe(expected);
});

describe("settle", () => {
  test.each([
    ["-3", { outOfRange: "clamp" }, "0"],
    ["9", { outOfRange: "clamp" }, "1"],
    ["9", { outOfRange: "clamp", offStep: "allow" }, "1.1"],
    ["0.125", { offStep: "snap" }, "0.25"],
    ["0.124", { offStep: "snap" }, "0"],
    ["0.125", { offStep: "allow", precision: 2 }, "0.13"],
    ["0.125", { offStep: "allow", precision: 2, roundingMode: "halfEven" }, "0.12"],
  ])("%s under %j becomes %s, and loses its text", (exact, policies, expected) => {
    expect(settle({ exact, text: exact }, { ...quarters, ...policies })).toEqual({ exact: expected });
  });

  test.each([
    ["9", {}],
    ["0.3", {}],
    ["9", { outOfRange: "revert", offStep: "snap" }],
    ["9", { outOfRange: "clamp", min: "2" }],
  ])("%s under %j is left as it was typed", (exact, policies) => {
    const entry = { exact, text: exact };
    expect(settle(entry, { ...quarters, ...policies })).toBe(entry);
  });
});

test.each([-1, 21, 1.5, Number.NaN, "2"])("%j is refused as digits", (digits) => {
  expect(() => checkDigits(digits)).toThrow(/digits must be a whole number from 0 to 20/);
});
