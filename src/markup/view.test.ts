import { expect, test } from "vitest";
import { readEntry } from "../core/codec.ts";
import { resolve } from "../field/settings.ts";
import { initialState } from "../field/state.ts";
import { refusal } from "../field/validity.ts";
import { view } from "./view.ts";

const PRICE = { locale: "de", format: { style: "currency", currency: "EUR" }, min: 0, max: 2000 };

function viewOf(options, { typed, ...changes } = {}, surroundings = {}) {
  const settings = resolve(options);
  const draft = typed === undefined ? undefined : readEntry(settings.reader, typed);
  const state = { ...initialState({ exact: "1234.5" }, settings), isEnhanced: true, draft, ...changes };
  return view(Object.freeze(state), settings, { options, ...surroundings });
}

test("a committed number shows in the locale, and is posted and spoken exactly", () => {
  expect(viewOf(PRICE)).toMatchObject({
    text: "1.234,50\u00a0€",
    post: "1234.5",
    aria: { role: "spinbutton", "aria-valuenow": "1234.5", "aria-valuemax": "2000" },
    buttons: { up: true, down: true },
    showsUnit: false,
  });
});

test.each([
  ["7,5", { post: "7.5", showsUnit: true }],
  ["2000", { post: "2000", buttons: { up: false, down: true } }],
  ["7x", { post: "invalid:7x", aria: { "aria-valuenow": undefined } }],
  ["", { post: "", showsUnit: true }],
])("the draft %j shows as typed", (typed, rest) => {
  expect(viewOf(PRICE, { typed })).toMatchObject({ text: typed, isDraft: true, ...rest });
});

test("a format that drops digits shows them all while the field has focus", () => {
  const compact = { locale: "en", format: { notation: "compact" } };
  expect([false, true].map((hasFocus) => viewOf(compact, {}, { hasFocus }).text)).toEqual([
    "1.2K",
    "1,234.5",
  ]);
});

test.each([
  [{}, { message: "Server" }, ["Server"]],
  [{}, { message: "Server", isOutdated: true }, ["Own"]],
  [{ keepError: true }, { message: "Server", isOutdated: true }, ["Server", "Own"]],
  [{ keepError: true }, { message: "Server", isOutdated: true, isVerdict: true }, ["Own"]],
  [{ validateOn: "submit" }, undefined, []],
])("under %j, the server's %j and the field's own message show as %j", (options, serverError, shown) => {
  const { messages } = viewOf(options, { serverError, dueMessage: "Own" });
  expect(messages.map(({ message }) => message)).toEqual(shown);
});

test("a refusal blocks the submit, but a rule's failure to answer does not", () => {
  const verdict = refusal("custom", "No");
  const objections = [false, true].map(
    (hasFailed) =>
      viewOf({}, { validity: verdict, question: { exact: "1234.5", verdict, hasFailed } }).objection,
  );
  expect(objections).toEqual(["No", ""]);
});
