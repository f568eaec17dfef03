import { expect, test } from "vitest";
import { hearParent, isAhead, lapse, NO_PROPOSALS, propose } from "./proposals.ts";

/** A number is a commit, `=n` a render with a new value, and `same` one with the old. */
function after(steps) {
  return steps.split(" ").reduce((proposals, step) => {
    if (step === "same") return hearParent(proposals, undefined);
    if (/lapse|end/.test(step)) return lapse(proposals, step === "end");
    return step[0] === "="
      ? hearParent(proposals, (value) => value === step.slice(1))
      : propose(proposals, step);
  }, NO_PROPOSALS);
}

test.each([
  ["1 same", ["1"], true],
  ["1 same lapse", ["1"], false],
  ["1 same lapse end", [], false],
  ["1 same 2 same =1", ["2"], true],
  ["1 same 2 same lapse =1", ["2"], true],
  ["1 same 2 same =2", [], false],
  ["1 same 2 same =9", [], false],
  ["1 =1 2 same", ["2"], false],
  ["1 same =1 2 same lapse", ["2"], true],
  ["1 same end 2 same", ["2"], false],
])("after %s, %j is open, and the field shows its own commit: %s", (steps, open, isShown) => {
  expect([after(steps).open, isAhead(after(steps))]).toEqual([open, isShown]);
});

test("a slow parent that has answered every commit stays slow when the wait for it ends", () => {
  expect(lapse({ open: [], pace: "slow" }, true).pace).toBe("slow");
});
