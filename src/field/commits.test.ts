import { expect, test } from "vitest";
import { unreadable } from "../core/codec.ts";
import { accepted, cancel, commit, edit, spin, travel } from "./commits.ts";
import { resolve } from "./settings.ts";
import { initialState } from "./state.ts";

const SETTINGS = resolve({ min: 0, max: 100, step: 5 });
const START = initialState({ exact: "20" }, SETTINGS);
const typed = (exact) => ({ exact, text: exact });
const up = (state, run) => spin(state, { direction: "stepForward", reason: "key", run }, SETTINGS).state;

test.each([
  ["report", typed("30"), { exact: "30" }],
  ["report", typed("150"), typed("150")],
  ["revert", typed("150"), { exact: "20" }],
  ["revert", unreadable("x"), { exact: "20" }],
  ["revert", typed("7"), typed("7")],
])("under %s, a commit of %j leaves %j", (outOfRange, entry, left) => {
  expect(accepted(START, entry, { ...SETTINGS, outOfRange })).toEqual(left);
});

test("the moves of one run are one undo step", () => {
  const undone = (state) => travel(state, true, SETTINGS).entry.exact;
  expect([undone(up(up(START, "hold"), "hold")), undone(up(up(START)))]).toEqual(["20", "25"]);
});

test("the history is bounded", () => {
  let state = START;
  for (let count = 0; count < 500; count++) state = commit(state, { exact: `${count}` }, "input", SETTINGS);
  expect(state.past).toHaveLength(201);
});

test("a step names the unreadable text that it replaces", () => {
  const { events } = spin(
    edit(START, unreadable("x")),
    { direction: "stepForward", reason: "key" },
    SETTINGS,
  );
  expect(events).toEqual([["spun", true, "x"]]);
});

test("Escape acts only on an edit", () => {
  expect(cancel(START, SETTINGS)).toEqual({ state: START });
  expect(cancel(edit(START, typed("7")), SETTINGS)).toMatchObject({
    hasActed: true,
    state: { entry: { exact: "20" }, draft: undefined },
  });
});

test("only another entry outdates the server's message", () => {
  const refused = { ...START, serverError: { message: "No" } };
  const isOutdated = (exact) => !!commit(refused, { exact }, "input", SETTINGS).serverError.isOutdated;
  expect([isOutdated("20"), isOutdated("25")]).toEqual([false, true]);
});
