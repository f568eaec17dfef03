import { expect, test } from "vitest";
import { commit, edit } from "./commits.ts";
import { conclude } from "./conclude.ts";
import { resolve } from "./settings.ts";
import { initialState } from "./state.ts";
import { refusal, VALID } from "./validity.ts";

const SETTINGS = resolve({});
const REFUSED = refusal("custom", "No");
const concluded = (state, more) =>
  conclude(state, { type: "conclude", committed: VALID, current: VALID, ...more }, SETTINGS);
const START = concluded(initialState({ exact: "20" }, SETTINGS)).state;
const COMMITTED = commit(START, { exact: "7" }, "input", SETTINGS);
const namesOf = ({ events }) => events.map(([name]) => name);

test("each listener is told once", () => {
  const first = concluded(COMMITTED);
  expect(namesOf(first)).toEqual(["share", "draft", "input", "change", "report"]);
  expect(concluded(first.state).events).toEqual([]);
});

test("a commit that the author's rule refuses is reported once the rule accepts it", () => {
  const refused = concluded(COMMITTED, { committed: REFUSED, current: REFUSED });
  expect(namesOf(refused)).toEqual(["draft", "input", "change", "validity"]);
  expect(concluded(refused.state).events).toContainEqual(["report", "7", "input"]);
});

test.each([
  ["20", ["7"]],
  ["7", []],
])("a parent at %s is waited for with %j", (exact, open) => {
  const parent = { entry: { exact }, isNew: false, isDouble: false };
  expect(concluded(COMMITTED, { parent }).state.proposals.open).toEqual(open);
});

test("validateAsync is asked about a commit, and its call is given up at the next edit", () => {
  const asking = concluded(COMMITTED, { mustAsk: true }).state;
  expect(asking).toMatchObject({ question: { exact: "7" }, validity: { valid: true, pending: true } });
  expect(concluded(edit(asking, { exact: "8" }), { mustAsk: true }).state.question).toBeUndefined();
});

test("setCustomValidity comes before the built-in verdict, and validateAsync after it", () => {
  const answered = { ...COMMITTED, question: { exact: "7", verdict: refusal("custom", "Answer") } };
  const message = (state, current) => concluded(state, { mustAsk: true, current }).state.validity.message;
  expect([
    message(answered, VALID),
    message(answered, REFUSED),
    message({ ...answered, customMessage: "Script" }, REFUSED),
  ]).toEqual(["Answer", "No", "Script"]);
});
