import { expect, test } from "vitest";
import { readEntry } from "../core/codec.ts";
import { edit } from "./commits.ts";
import { propose } from "./proposals.ts";
import { controlled, isEcho, reconfigure } from "./reconfigure.ts";
import { resolve } from "./settings.ts";
import { initialState, textOf } from "./state.ts";

const ENGLISH = resolve({ locale: "en" });
const GERMAN = resolve({ locale: "de" });
const START = initialState({ exact: "20" }, ENGLISH);
const parent = (exact, more) => ({ entry: { exact }, isNew: false, isDouble: false, ...more });

test.each([
  ["1234.50", "1.234,50"],
  ["1.5", "1,5"],
  ["7.", "7,"],
  ["7.00", "7,00"],
  ["12", "12"],
])("the English draft %s becomes %s in German", (text, reprinted) => {
  const typing = edit(START, readEntry(ENGLISH.reader, text));
  expect(textOf(reconfigure(typing, { previous: ENGLISH }, GERMAN), GERMAN)).toBe(reprinted);
});

test.each([
  ["report", undefined, "20"],
  ["clamp", undefined, "10"],
  ["clamp", parent("20"), "20"],
])("under %s and the parent %j, a maximum of 10 leaves %s", (outOfRange, given, exact) => {
  const next = reconfigure(START, { previous: ENGLISH, parent: given }, resolve({ max: 10, outOfRange }));
  expect(next.entry.exact).toBe(exact);
});

test("a double echoes a number whose last digits it cannot hold", () => {
  const echoes = (isDouble) => isEcho(parent("9007199254740992", { isDouble }), "9007199254740993");
  expect([echoes(true), echoes(false)]).toEqual([true, false]);
});

test.each([
  ["its old value leaves the commit", parent("20"), "21"],
  ["its old value is the answer of a signal", parent("20", { isPrompt: true }), "20"],
  ["another value overrules the commit", parent("5", { isNew: true }), "5"],
])("while a parent has yet to answer, %s", (_, given, exact) => {
  const ahead = { ...START, entry: { exact: "21" }, proposals: propose(START.proposals, "21") };
  expect(controlled(ahead, given, ENGLISH).entry.exact).toBe(exact);
});
