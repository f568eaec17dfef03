import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { ANSWER_WAIT_MS, ask } from "./ask.ts";
import type { ValidateAsync } from "./validity.ts";

const UNCHECKED = { valid: false, error: "custom", message: "Not checked: Quantity" };
const wording = { label: "Quantity", messages: { unchecked: "Not checked: {label}" } };

function start(rule, call?) {
  const report = vi.fn();
  const spy = vi.fn(rule);
  const verdict = ask(spy as never, "2.5", () => "7", wording, report, call);
  return { verdict, report, given: spy.mock.calls[0] as unknown as Parameters<ValidateAsync> };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test.each([undefined, null, false, ""])("the answer %j accepts, and leaves no timer", async (answer) => {
  const { verdict, given } = start(async () => answer);
  expect(await verdict).toEqual({ valid: true, error: null, message: "" });
  expect(vi.getTimerCount()).toBe(0);
  expect(given[0]).toBe(2.5);
  expect(given[1]).toMatchObject({ exact: "2.5", signal: { aborted: false } });
  expect(given[1].other("stock")).toEqual({ value: 7, exact: "7" });
});

test.each([
  ["in a promise", async () => "{label} is sold out."],
  ["at once", () => "{label} is sold out."],
])("a message that comes %s refuses", async (_, rule) => {
  expect(await start(rule).verdict).toEqual({
    valid: false,
    error: "custom",
    message: "Quantity is sold out.",
  });
});

test.each([
  ["throws", () => JSON.parse("{"), /JSON/],
  ["rejects", () => Promise.reject(new Error("offline")), /offline/],
  ["resolves to no message", async () => true, /the result of validateAsync must be a message or nothing/],
])("a rule that %s leaves the entry unchecked, and is reported", async (_, rule, error) => {
  const { verdict, report } = start(rule);
  expect(await verdict).toEqual(UNCHECKED);
  expect(report.mock.calls).toEqual([[expect.objectContaining({ message: expect.stringMatching(error) })]]);
  expect(vi.getTimerCount()).toBe(0);
});

test("a rule that never answers is aborted and reported when the wait is over", async () => {
  const { verdict, report, given } = start(() => new Promise(() => {}));
  await vi.advanceTimersByTimeAsync(ANSWER_WAIT_MS - 1);
  expect(given[1].signal.aborted).toBe(false);
  await vi.advanceTimersByTimeAsync(1);
  expect(await verdict).toEqual(UNCHECKED);
  expect(given[1].signal.aborted).toBe(true);
  expect(String(report.mock.calls)).toContain("validateAsync gave no answer in time");
});

test("the caller can abort the rule, and nothing is reported", async () => {
  const caller = new AbortController();
  const { verdict, report, given } = start(() => new Promise(() => {}), caller);
  caller.abort();
  expect(await verdict).toEqual(UNCHECKED);
  expect(given[1].signal.aborted).toBe(true);
  expect(report).not.toHaveBeenCalled();
  expect(vi.getTimerCount()).toBe(0);
});
