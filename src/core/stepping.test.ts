import { expect, test } from "vitest";
import { destination, move } from "./stepping.ts";

const rules = { min: "1", max: "10", step: "2", stepIncrement: "2", pageIncrement: "6" };

test.each([
  ["3", "2", "5"],
  ["4", "2", "5"],
  ["4", "-2", "3"],
  ["7", "6", "9"],
  ["9", "2", undefined],
  ["1", "-2", undefined],
  ["99", "-2", "9"],
  ["99", "2", undefined],
  ["-99", "2", "1"],
  [null, "2", "1"],
  [null, "-2", "1"],
])("on the odd numbers to 10, a move from %s by %s ends at %s", (from, amount, to) => {
  expect(move(from, amount, rules)).toBe(to);
});

test("a move ignores the grid where values between steps are allowed", () => {
  const free = { ...rules, offStep: "allow" };
  expect([move("4", "2", free), move("9", "2", free)]).toEqual(["6", "10"]);
});

test.each([
  ["stepForward", "0", "7"],
  ["stepForward", "4", "9"],
  ["stepBackward", "-4", "1"],
  ["pageBackward", "2", "1"],
  ["home", "0", "1"],
  ["end", "0", "9"],
  ["userDefined", "-2", "3"],
  ["userDefined", "0", undefined],
])("from 5, %s with the increment %s ends at %s", (direction, increment, to) => {
  expect(destination("5", direction, increment, rules)[0]).toBe(to);
});

test.each([
  ["9", "stepForward", ["1", 1]],
  ["1", "pageBackward", ["9", -1]],
  ["7", "pageForward", ["9"]],
])("a move wraps only from a bound: %s, %s", (from, direction, expected) => {
  expect(destination(from, direction, "0", { ...rules, wrap: true })).toEqual(expected);
});

test("an unknown direction is refused", () => {
  expect(() => destination("5", "up", "0", rules)).toThrow(/direction/);
});
