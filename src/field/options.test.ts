import { expect, test } from "vitest";
import { hasSteppers, isOn, isStepOnly, withDefaults } from "./options.ts";

test("own options win over defaults, and messages are merged", () => {
  const defaults = { min: 1, max: 9, messages: { required: "a", limit: "b" } };
  expect(withDefaults(defaults, { min: 0, max: undefined, messages: { limit: "c" } })).toEqual({
    min: 0,
    max: 9,
    messages: { required: "a", limit: "c" },
  });
  expect(["", true, false, undefined].map(isOn)).toEqual([true, true, false, false]);
});

test.each([
  [{}, true, false],
  [{ buttons: false, stepOnly: true }, false, true],
  [{ stepping: false, stepOnly: true }, false, false],
])("under %j there are step buttons (%s), and typing is off (%s)", (options, hasButtons, isTypingOff) => {
  expect([hasSteppers(options), isStepOnly(options)]).toEqual([hasButtons, isTypingOff]);
});
