import { expect, onTestFinished, test, vi } from "vitest";
import { ANSWER_WAIT_MS } from "../src/field/ask.ts";
import {
  readForm,
  readFormAsync,
  readSpinButton,
  readSpinButtons,
  registerRule,
  rows,
  spinButtonSchema,
} from "./read.ts";

const inStock = async (value) => value > 5 && "{label}: only 5 are left";
const messagesOf = ({ errors }) => errors.map(({ message }) => message);

test("a refusal is a result like that of validate", async () => {
  const body = { a: "6.0", b: "5" };
  const fieldsWith = (rule) => ({ a: { label: "A", ...rule }, b: rule });
  const form = await readFormAsync(body, fieldsWith({ validateAsync: inStock }));
  expect(messagesOf(form)).toEqual(["A: only 5 are left"]);
  expect(form).toEqual(
    readForm(body, fieldsWith({ validate: (value) => value > 5 && "A: only 5 are left" })),
  );
});

test("all rules start before any answers, and errors keep the order of the fields", async () => {
  const answers = [];
  const validateAsync = (value) => new Promise((resolve) => answers.unshift(() => resolve(`No ${value}`)));
  const body = { "lines.0.qty": "1", "lines.4.qty": "2", total: "3" };
  const form = readFormAsync(body, { lines: rows({ qty: {} }), total: {} }, { validateAsync });
  expect(answers).toHaveLength(3);
  for (const answer of answers) answer();
  expect(messagesOf(await form)).toEqual(["No 1", "No 2", "No 3"]);
});

test.each([
  [{ n: "2" }, {}, 1],
  [{ n: "" }, {}, 1],
  [{ n: "x" }, {}, 0],
  [{ n: "2" }, { max: 1 }, 0],
  [{ n: "2" }, { validate: () => "No" }, 0],
  [{}, { disabled: true }, 0],
])("for %j under %j the rule runs %i times", async (body, props, times) => {
  const validateAsync = vi.fn(async () => {});
  await readFormAsync(body, { n: { ...props, validateAsync } });
  expect(validateAsync).toHaveBeenCalledTimes(times);
});

test("a rule may be registered, and reads its own row", async () => {
  registerRule("priced", async (_, { other }) => `At ${other("price").exact}`);
  const lines = rows({ qty: { validateAsync: "priced" }, price: {} });
  const body = {
    lines: [
      { qty: "1", price: "2" },
      { qty: "1", price: "3" },
    ],
  };
  expect(messagesOf(await readFormAsync(body, { lines }))).toEqual(["At 2", "At 3"]);
  await expect(readFormAsync({}, { n: { validateAsync: "unknown" } })).rejects.toThrow(/registerRule/);
});

test.each([
  ["rejects", () => Promise.reject(new Error("Offline")), /Offline/],
  ["never answers", () => new Promise(() => {}), /no answer/],
])("a rule that %s refuses the entry, keeps its text and is reported", async (_, validateAsync, cause) => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  vi.useFakeTimers();
  onTestFinished(() => void (vi.useRealTimers() && logged.mockRestore()));
  const form = readFormAsync({ n: "7" }, { n: { validateAsync } });
  await vi.advanceTimersByTimeAsync(ANSWER_WAIT_MS);
  expect((await form).results.n).toMatchObject({ message: "This number could not be checked.", text: "7" });
  expect(logged.mock.calls.map(String)).toEqual([expect.stringMatching(cause)]);
});

test.each([
  ["readSpinButton", (props) => readSpinButton({}, props)],
  ["readSpinButtons", (props) => readSpinButtons({}, props)],
  ["spinButtonSchema", spinButtonSchema],
  ["readForm", (props) => readForm({}, { props })],
  ["readForm with defaults", (props) => readForm({}, { n: {} }, props)],
  ["readForm with no row posted", (props) => readForm({}, { lines: rows({ props }) })],
  ["readForm with props by row", (props) => readForm({ "a.0.n": "" }, { a: rows(() => ({ props })) })],
])("%s throws, so that the rule is never skipped", (_, read) => {
  expect(() => read({ name: "n", validateAsync: inStock })).toThrow(/n has validateAsync.*readFormAsync/);
});
