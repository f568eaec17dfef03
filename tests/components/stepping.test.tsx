import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { fireEvent } from "#framework";
import { setup } from "../support/dom.tsx";

const range = { min: 0, max: 100, step: 1, defaultValue: 50 };

test.each([
  ["{ArrowUp}", "51"],
  ["{ArrowDown}", "49"],
  ["{PageUp}", "60"],
  ["{PageDown}", "40"],
  ["{Shift>}{ArrowUp}", "60"],
  ["{Control>}{PageUp}", "100"],
  ["{Control>}{PageDown}", "0"],
  ["{Home}{End}{Control>}{ArrowUp}", "50"],
  ["{Alt>}{ArrowUp}", "50"],
])("%s gives %s", async (keys, posted) => {
  const field = setup(range);
  await field.press(keys);
  expect(field.posted()).toBe(posted);
});

test("stepOnly takes no typing, and steps on plus, minus, Home and End", async () => {
  const field = setup({ ...range, stepOnly: true });
  await field.press("7{Backspace}++-{End}{Home}");
  expect(field.changes()).toEqual(["51", "52", "51", "100", "0"]);
});

test("a step commits the draft first, as one change", async () => {
  const field = setup({ locale: "fr", offStep: "allow", step: 1 });
  await field.enter("20,75");
  await field.user.click(field.button("Increase"));
  expect(field.onChange.mock.calls).toEqual([[21.75, { exact: "21.75", reason: "button" }]]);
});

test("under snap a step ends on the grid", async () => {
  const field = setup({ step: 5, offStep: "snap", defaultValue: 3 });
  await field.press("{ArrowUp}");
  expect(field.changes()).toEqual(["10"]);
});

test("at a bound the button is insensitive, nothing changes, and the limit is announced", async () => {
  const field = setup({ ...range, defaultValue: 100 });
  await field.press("{ArrowUp}");
  expect([
    field.button("Increase").getAttribute("aria-disabled"),
    field.button("Decrease").hasAttribute("aria-disabled"),
  ]).toEqual(["true", false]);
  expect([field.changes(), field.form.querySelector("span[aria-live]").textContent]).toEqual([
    [],
    expect.stringContaining("100, limit"),
  ]);
});

test("wrap lands on the bound first, and reports the wrap after the change", async () => {
  const log = [];
  const field = setup({
    ...range,
    defaultValue: 95,
    wrap: true,
    onChange: (value) => log.push(value),
    onWrap: (way) => log.push(`wrap ${way}`),
  });
  await field.press("{PageUp}{PageUp}{ArrowDown}");
  expect(log).toEqual([100, 0, "wrap 1", 100, "wrap -1"]);
  expect(field.button("Increase").hasAttribute("aria-disabled")).toBe(false);
});

test("onBeforeSpin can cancel", async () => {
  const field = setup({ ...range, onBeforeSpin: (direction) => direction !== "stepForward" });
  await field.press("{ArrowUp}{ArrowDown}");
  expect(field.changes()).toEqual(["49"]);
});

test.each(["disabled", "readOnly"])("a %s field does not step", (prop) => {
  const field = setup({ ...range, [prop]: true, wheel: true });
  fireEvent.keyDown(field.input, { key: "ArrowUp" });
  fireEvent.pointerDown(field.button("Increase"));
  fireEvent.click(field.button("Increase"));
  expect(field.input.value).toBe("50");
});

test("a held key climbs after every six moves, and a new press starts again", () => {
  const field = setup({ defaultValue: 0, climbRate: 1 });
  for (let count = 0; count < 13; count++)
    fireEvent.keyDown(field.input, { key: "ArrowUp", repeat: count > 0 });
  fireEvent.keyDown(field.input, { key: "ArrowUp" });
  expect(field.changes().map(Number)).toEqual([1, 2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 21, 22]);
});

test("a touchpad's small deltas add up to one step, and a pinch is left alone", () => {
  const field = setup({ ...range, wheel: true });
  field.input.focus();
  for (let count = 0; count < 12; count++) fireEvent.wheel(field.input, { deltaY: -10 });
  expect(fireEvent.wheel(field.input, { deltaY: -100, ctrlKey: true })).toBe(true);
  expect(field.changes()).toEqual(["51"]);
});

describe("a held button", () => {
  beforeEach(() => vi.useFakeTimers());
  afterEach(() => vi.useRealTimers());

  function hold(props, pointer = {}) {
    const field = setup({ defaultValue: 0, ...props });
    fireEvent.pointerDown(field.button("Increase"), { pointerType: "mouse", ...pointer });
    return field;
  }

  test("moves at once, after 500 ms, then every 50 ms, and is one undo step", () => {
    const field = hold();
    const values = [499, 1, 49, 1, 100].map((ms) => vi.advanceTimersByTime(ms) && field.input.value);
    expect(values).toEqual(["1", "2", "2", "3", "5"]);
    fireEvent.pointerUp(window);
    fireEvent.keyDown(field.input, { key: "z", ctrlKey: true });
    expect(field.input.value).toBe("0");
  });

  test("climbs as in GTK: 8 moves of 1, 6 of 2, then 3 until the page is reached", () => {
    const field = hold({ climbRate: 1, pageStep: 3 });
    vi.advanceTimersByTime(500 + 28 * 50);
    const sizes = field.changes().map((value, index, all) => value - (all[index - 1] ?? 0));
    expect(sizes.join("")).toBe("1".repeat(8) + "2".repeat(6) + "3".repeat(16));
  });

  test("carries on through a wrap", () => {
    const field = hold({ min: 0, max: 2, wrap: true });
    vi.advanceTimersByTime(600);
    expect(field.changes()).toEqual(["1", "2", "0", "1"]);
  });

  test.each(
    Object.entries({
      "a release anywhere": () => fireEvent.pointerUp(document.body),
      "pointer cancel": () => fireEvent.pointerCancel(document.body),
      "window blur": () => window.dispatchEvent(new Event("blur")),
      "a bound": (field) => field.update({ max: 2 }),
      disabling: (field) => field.update({ disabled: true }),
      "losing the buttons": (field) => field.update({ buttons: false }),
      unmount: (field) => field.unmount(),
    }),
  )("stops on %s", (_, stop) => {
    const field = hold();
    vi.advanceTimersByTime(500);
    stop(field);
    vi.advanceTimersByTime(2000);
    expect([field.changes(), vi.getTimerCount()]).toEqual([["1", "2"], 0]);
  });

  test("does not step again on its click, but a click by itself does", () => {
    const field = hold();
    const button = field.button("Increase");
    fireEvent.pointerUp(button);
    fireEvent.click(button);
    fireEvent.click(button);
    expect(field.changes()).toEqual(["1", "2"]);
  });

  test("by a finger that slides away never steps", () => {
    const field = hold({}, { pointerType: "touch" });
    fireEvent.pointerMove(document.body, { clientY: 40 });
    vi.advanceTimersByTime(2000);
    expect(field.changes()).toEqual([]);
  });
});
