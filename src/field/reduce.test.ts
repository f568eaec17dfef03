import { describe, expect, test } from "vitest";
import { readEntry } from "../core/codec.ts";
import { judge } from "../core/rules.ts";
import { reduce } from "./reduce.ts";
import { resolveLive } from "./settings.ts";
import { currentOf, initialState, textOf } from "./state.ts";
import { refusal, VALID } from "./validity.ts";

const type = (text) => (settings) => ({ type: "edit", draft: readEntry(settings.reader, text) });
const up = { type: "spin", direction: "stepForward", reason: "key" };
const [commit, cancel, undo, redo, release] = ["commit", "cancel", "undo", "redo", "release"].map((type) => ({
  type,
}));
const parent = (exact, isNew) => ({ change: {}, parent: { entry: { exact }, isNew, isDouble: false } });

function freeze(value) {
  if (typeof value === "object" && value) Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

/** An action, and its conclusion under the built-in rules. The state is frozen, so that a write to it would throw. */
function act(before, action, settings) {
  const moved = reduce(freeze(before), action, settings);
  const verdictOn = (entry) =>
    judge(entry, settings) ? refusal(judge(entry, settings), judge(entry, settings)) : VALID;
  const [committed, current] = [moved.state.entry, currentOf(moved.state, settings)].map(verdictOn);
  const { state, events } = reduce(
    freeze(moved.state),
    { type: "conclude", committed, current, cause: action },
    settings,
  );
  return { state, events: [...events, ...(moved.events ?? [])] };
}

/** Starts from 20, and gives the text after the actions with the events of the last. `change` gives new options. */
function run(given, actions) {
  let options = given;
  let settings = resolveLive(options);
  let outcome = act(initialState({ exact: "20" }, settings), { type: "refresh" }, settings);
  for (const step of actions) {
    const previous = settings;
    options = { ...options, ...step.change };
    settings = resolveLive(options);
    const action = step.change
      ? { type: "configure", previous, parent: step.parent }
      : step instanceof Function
        ? step(settings)
        : step;
    outcome = act(outcome.state, action, settings);
  }
  const events = outcome.events.map(([name, ...values]) => {
    if (name === "validity") return `${name} ${values[0].error}`;
    return /report$|share|wrapped|spinEnd/.test(name) ? [name, ...values].map(String).join(" ") : name;
  });
  return { text: textOf(outcome.state, settings), events: events.join(", "), state: outcome.state };
}

const RANGE = { min: 0, max: 100, step: 5 };
const CLAMP = { ...RANGE, outOfRange: "clamp" };

test.each([
  ["typing is a draft", {}, [type("7.")], "7.", "draft, input"],
  ["a commit shares, then reports", {}, [type("7."), commit], "7", "share 7, change, report 7 input"],
  ["a commit without an edit is nothing", {}, [commit], "20", ""],
  ["an edit that ends where it began is no change", {}, [type("2"), type("20"), commit], "20", ""],
  ["a refused commit is not reported", RANGE, [type("150"), commit], "150", "change, validity too-high"],
  [
    "a wider bound reports it",
    RANGE,
    [type("150"), commit, { change: { max: 200 } }],
    "150",
    "share 150, validity null, report 150 input",
  ],
  [
    "a wider bound leaves an off-step entry refused",
    CLAMP,
    [type("73"), commit, { change: { max: 200 } }],
    "73",
    "",
  ],
  ["a narrower bound clamps, unreported", CLAMP, [{ change: { max: 12 } }], "10", "share 10"],
  ["a narrower bound leaves the draft", CLAMP, [type("3"), { change: { max: 10 } }], "3", ""],
  ["crossed bounds move nothing", CLAMP, [{ change: { max: -5 } }, up], "20", "spun"],
  ["revert drops the draft", { ...RANGE, outOfRange: "revert" }, [type("x"), commit], "20", "draft, input"],
  [
    "a step commits the draft as one change",
    {},
    [type("7"), up],
    "8",
    "share 8, draft, input, change, report 8 key, spun",
  ],
  [
    "a step from unreadable text starts at the last valid number",
    {},
    [type("x"), commit, up],
    "21",
    "share 21, draft, input, change, validity null, report 21 key, spun",
  ],
  [
    "a wrap comes after the report",
    { min: 0, max: 20, wrap: true },
    [up],
    "0",
    "share 0, draft, input, change, report 0 key, spun, wrapped 1",
  ],
  ["a release ends a spin", {}, [up, up, release], "22", "spinEnd 22"],
  ["a release at a bound ends nothing", { max: 20 }, [up, release], "20", ""],
  [
    "Escape takes back a refused commit",
    RANGE,
    [type("150"), commit, cancel],
    "20",
    "draft, input, change, validity null",
  ],
  ["undo goes back over a run of typing", {}, [type("1"), type("12"), undo], "20", "draft, input"],
  ["redo brings the draft back", {}, [type("1"), type("12"), undo, redo], "12", "draft, input"],
  [
    "an assignment tells no callback, and ends undo",
    {},
    [up, { type: "assign", entry: { exact: "3" } }, undo],
    "3",
    "",
  ],
  [
    "a reset fires no DOM event",
    {},
    [up, { type: "restore", entry: { exact: "20" }, reason: "reset" }],
    "20",
    "share 20, draft, report 20 reset",
  ],
  [
    "a new locale rewrites a draft as its number",
    { locale: "de" },
    [type("1.234"), { change: { locale: "en" } }],
    "1,234",
    "",
  ],
  [
    "and the undo history too",
    { locale: "de" },
    [type("1.234"), up, { change: { locale: "en" } }, undo],
    "1,234",
    "draft, input",
  ],
  ["a parent's old value takes a commit back", {}, [up, parent("20", false)], "20", "share 20"],
  ["a parent's value leaves a draft", {}, [type("7"), parent("9", true)], "7", ""],
  [
    "a parent's old value leaves a refused commit",
    RANGE,
    [type("150"), commit, parent("20", false)],
    "150",
    "",
  ],
])("%s", (_, options, actions, text, events) => {
  expect(run(options, actions)).toMatchObject({ text, events });
});

describe("a message", () => {
  test.each([
    ["waits for the commit", [type("150")], ""],
    ["comes with the commit", [type("150"), commit], "too-high"],
    ["comes when the form is checked", [type("150"), { type: "check" }], "too-high"],
    ["stays while the text is still wrong", [type("150"), commit, type("x")], "too-high"],
    ["goes as soon as the text is right", [type("150"), commit, type("15")], ""],
    ["about an empty field waits for the user's turn", [{ type: "assign", entry: { exact: null } }], ""],
    ["from setCustomValidity does not wait", [type("15"), { type: "customMessage", message: "No" }], "No"],
  ])("%s", (_, actions, message) => {
    expect(run({ ...RANGE, required: true }, actions).state.dueMessage).toBe(message);
  });

  test.each([
    [true, undefined],
    [false, { message: "Too many", isVerdict: false }],
  ])("from the server's own rules (%s) goes when they are met", (isVerdict, left) => {
    const error = { type: "serverError", error: { message: "Too many", isVerdict } };
    expect(run({ max: 10 }, [error, { change: { max: 30 } }]).state.serverError).toEqual(left);
  });
});
