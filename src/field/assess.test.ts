import { expect, test, vi } from "vitest";
import { assessBuiltIn, assessRule, checkNames } from "./assess.ts";
import { registerRule } from "./register.ts";
import { resolveLive } from "./settings.ts";

const WORDING = { label: "Seats" };

test.each([
  [{ max: 5 }, "too-high", "Enter 5 or less."],
  [{ max: 9 }, null, ""],
  [{ min: 8, max: 5 }, "too-low", "This field cannot take a number at the moment."],
])("under %j, 7 gets the error %s", (options, error, message) => {
  expect(assessBuiltIn({ exact: "7" }, resolveLive(options), WORDING)).toEqual({
    valid: !error,
    error,
    message,
  });
});

test.each([
  ["accepts", () => {}, "", 0],
  ["refuses", (value, { other }) => `{label}: ${value} of ${other("n").exact}`, "Seats: 7 of 3", 0],
  ["throws", () => JSON.parse(""), "This number could not be checked.", 1],
  ["returns a promise", async () => {}, "This number could not be checked.", 1],
])("a rule that %s", (_, rule, message, reports) => {
  const report = vi.fn();
  expect([assessRule(rule, "7", () => "3", WORDING, report).message, report.mock.calls.length]).toEqual([
    message,
    reports,
  ]);
});

test.each(["validate", "validateAsync"])("the name of a %s rule must be registered", (option) => {
  const options = { [option]: `${option} for seats` };
  expect(() => checkNames(options)).toThrow(new RegExp(`${option} must be a name given to registerRule`));
  registerRule(options[option], () => {});
  expect(() => checkNames(options)).not.toThrow();
});
