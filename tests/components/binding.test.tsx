import { computed, signal } from "@preact/signals-core";
import userEvent from "@testing-library/user-event";
import { Adjustment, SpinButton, useAdjustment } from "preact-spinbutton";
import german from "preact-spinbutton/messages/de";
import { readSpinButton } from "preact-spinbutton/ssr";
import { describe, expect, test, vi } from "vitest";
import { act, createRef, render, screen, useState } from "#framework";
import { setup } from "../support/dom.tsx";

function Parent({ start = 5, decide = (value) => value, event = "onChange", ...props }) {
  const [value, setValue] = useState(start);
  const listener = (next, details) => {
    props[event](next, details);
    setValue(decide(next, setValue));
  };
  return <SpinButton {...props} value={value} {...{ [event]: listener }} />;
}

describe("a controlled field ends up with the parent's value when the parent", () => {
  test.each([
    ["accepts", (value) => value, "6"],
    ["rejects", () => 5, "5"],
    ["alters", (value) => value * 2, "12"],
  ])("%s", async (_, decide, expected) => {
    const field = setup({ decide }, Parent);
    await field.press("{ArrowUp}");
    await expect
      .poll(() => [field.input.value, field.posted(), field.changes()])
      .toEqual([expected, expected, ["6"]]);
  });

  test("rejects, at once if it has answered promptly before", async () => {
    const field = setup({ decide: (value) => Math.min(value, 6) }, Parent);
    await field.press("{ArrowUp}{ArrowUp}{ArrowUp}");
    expect([field.input.value, field.changes()]).toEqual(["6", ["6", "7", "7"]]);
  });

  test("delays", async () => {
    let accept = () => {};
    const decide = (value, setValue) => {
      accept = () => setValue(value);
      return 5;
    };
    const field = setup({ decide }, Parent);
    await field.enter("8{Tab}");
    act(accept);
    expect([field.input.value, field.posted(), field.changes()]).toEqual(["8", "8", ["8"]]);
  });

  test("echoes every keystroke, without rewriting the text", async () => {
    const field = setup({ event: "onDraft" }, Parent);
    await field.enter();
    const texts = [];
    for (const key of "2.05") {
      await field.user.keyboard(key);
      texts.push(field.input.value);
    }
    await field.user.tab();
    expect([texts, field.changes()]).toEqual([["2", "2.", "2.0", "2.05"], ["2.05"]]);
  });

  test("echoes a double, which cannot hold every digit", async () => {
    const field = setup({}, Parent);
    await field.enter("9007199254740993{Tab}");
    expect(field.posted()).toBe("9007199254740993");
  });
});

test("a controlled field keeps a refused entry until the parent's value changes", async () => {
  const field = setup({ value: 5, max: 10 });
  await field.enter("99{Tab}");
  field.update();
  expect(field.input.value).toBe("99");
  const texts = [0, null].map((value) => field.update({ value }) ?? field.input.value);
  expect([texts, field.changes(), field.error()]).toEqual([["0", ""], [], ""]);
});

describe("signals", () => {
  test.each([
    [5, 6],
    ["5", "6"],
    [5n, 6n],
    [null, 1],
  ])("one holding %s is written in kind, and followed", async (start, next) => {
    const value = signal(start);
    const field = setup({ value });
    await field.press("{ArrowUp}");
    expect(value.value).toBe(next);
    act(() => {
      value.value = 9;
    });
    expect([field.posted(), field.changes().length]).toEqual(["9", 1]);
  });

  test("can be bound and unbound at run time", async () => {
    const value = signal(3);
    const field = setup({ defaultValue: 1 });
    field.update({ value });
    field.update();
    await field.press("{ArrowUp}");
    expect([field.posted(), value.value]).toEqual(["4", 3]);
  });

  test("a computed one rejects changes", async () => {
    const field = setup({ value: computed(() => 5) });
    await field.press("{ArrowUp}");
    expect([field.posted(), field.changes()]).toEqual(["5", ["6"]]);
  });
});

describe("a shared adjustment", () => {
  test("moves every widget, while only the one that was used reports", async () => {
    const heard = vi.fn();
    function Pair() {
      const adjustment = useAdjustment({ value: 2, lower: 0, upper: 3 });
      return (
        <>
          <SpinButton label="A" adjustment={adjustment} />
          <SpinButton label="B" adjustment={adjustment} onChange={heard} />
          <output>{adjustment.value}</output>
        </>
      );
    }
    render(<Pair />);
    await userEvent.type(screen.getByLabelText("A"), "{ArrowUp}{ArrowUp}");
    expect([
      screen.getByLabelText("B").value,
      screen.getByRole("status").textContent,
      heard.mock.calls,
    ]).toEqual(["3", "3", []]);
  });

  test("supplies the bounds, and can come and go", async () => {
    const adjustment = new Adjustment({ value: 7, upper: 8 });
    const field = setup({ defaultValue: 1, max: 100 });
    field.update({ adjustment });
    adjustment.upper = 9;
    expect([field.posted(), field.input.getAttribute("aria-valuemax")]).toEqual(["7", "9"]);
    field.update();
    await field.press("{PageUp}");
    expect([field.posted(), adjustment.value]).toEqual(["17", 7]);
  });

  test("keeps its bounds when a refused entry is shown again", () => {
    const adjustment = new Adjustment({ value: 7, upper: 8 });
    const field = setup({ adjustment, result: readSpinButton({ n: "20" }, { name: "n", adjustment }) });
    expect([field.input.value, field.error(), adjustment.value]).toEqual(["20", "Enter 8 or less.", 7]);
  });
});

describe("props may change", () => {
  test("bounds that exclude the value leave it posted and reported", () => {
    const field = setup({ defaultValue: 8, max: 10 });
    field.update({ max: 5 });
    expect([field.posted(), field.error(), field.form.checkValidity(), field.changes()]).toEqual([
      "8",
      "Enter 5 or less.",
      false,
      [],
    ]);
    field.update({ max: undefined });
    expect([field.error(), field.form.checkValidity(), field.input.hasAttribute("aria-valuemax")]).toEqual([
      "",
      true,
      false,
    ]);
  });

  test("the ARIA bounds follow", () => {
    const field = setup({ min: 1, max: 10 });
    field.update({ min: -2, max: "7.5" });
    expect([field.input.ariaValueMin, field.input.ariaValueMax]).toEqual(["-2", "7.5"]);
  });

  test("new bounds never cost the user a draft", async () => {
    const field = setup({ defaultValue: 8, outOfRange: "clamp" });
    await field.enter("3");
    field.update({ max: 5 });
    await field.user.tab();
    expect([field.posted(), field.changes()]).toEqual(["3", ["3"]]);
  });

  test("under clamp the value follows the bounds", () => {
    const field = setup({ defaultValue: 8, max: 10, outOfRange: "clamp" });
    field.update({ max: 5 });
    expect([field.input.value, field.posted(), field.changes()]).toEqual(["5", "5", []]);
  });

  test("a commit that new bounds make valid is reported then", async () => {
    const field = setup({ max: 10 }, Parent);
    await field.enter("20{Tab}");
    field.update({ max: 30 });
    expect([field.posted(), field.changes()]).toEqual(["20", ["20"]]);
  });

  test("the locale, format and messages reprint the same number", () => {
    const field = setup({ defaultValue: "0.5" });
    field.update({ locale: "de", format: { style: "percent" }, messages: german });
    expect([field.input.value, field.posted(), field.form.querySelector(".spinbutton-up").ariaLabel]).toEqual(
      ["50\u00a0%", "50", german.increase.replace("{label}", "Amount")],
    );
  });

  test("a draft outlives a render, and another locale does not reread it", async () => {
    const field = setup();
    await field.enter("1.234");
    field.update({ locale: "de" });
    await field.user.tab();
    expect([field.input.value, field.posted()]).toEqual(["1,234", "01.234"]);
  });

  test("attributes, names, parts and listeners reach the right input", async () => {
    const [before, after] = [vi.fn(), vi.fn()];
    const field = setup({ defaultValue: 1, placeholder: "x", onKeyDown: before, buttons: false });
    field.update({
      id: "other",
      name: "m",
      label: "Size",
      description: "Hint",
      placeholder: undefined,
      "data-testid": "t",
      onKeyDown: after,
      buttons: true,
      required: true,
      classes: { input: "wide", up: "plus" },
      start: "from",
    });
    await field.press("{ArrowUp}");
    expect([
      screen.getByRole("spinbutton", { name: "Size", description: "Hint" }),
      screen.getByTestId("t"),
    ]).toEqual([field.input, field.input]);
    expect([
      field.input.id,
      field.input.className,
      field.input.required,
      field.input.hasAttribute("placeholder"),
    ]).toEqual(["other", "wide", true, false]);
    expect([[...new FormData(field.form)], before.mock.calls.length, after.mock.calls.length]).toEqual([
      [["m", "2"]],
      0,
      1,
    ]);
    expect(screen.getByRole("button", { name: "Increase Size" }).className).toBe("spinbutton-up plus");
  });

  test("a new default is what a reset goes back to, and nothing more", () => {
    const field = setup({ defaultValue: 1 });
    field.update({ defaultValue: 2 });
    expect(field.posted()).toBe("1");
    field.form.reset();
    expect([field.input.value, field.posted()]).toEqual(["2", "2"]);
    field.update({ defaultValue: null });
    field.form.reset();
    expect([field.input.value, field.posted()]).toEqual(["", ""]);
  });

  test("a new result is shown, but an equal one leaves an edit alone", async () => {
    const result = () => readSpinButton({ n: "invalid:12abc" }, { name: "n" });
    const field = setup({ defaultValue: 1 });
    field.update({ result: result() });
    expect([field.input.value, field.error()]).toEqual(["12abc", "This cannot be read as a number."]);
    await field.enter("12{Tab}");
    field.update({ result: result() });
    expect([field.posted(), field.error()]).toEqual(["12", ""]);
  });
});

test("the handle reads, writes, spins, commits and focuses", async () => {
  const handleRef = createRef();
  const field = setup({ handleRef, max: 9 });
  const handle = handleRef.current;
  handle.value = "2.5";
  expect([handle.value, handle.exact, handle.valueAsInt, field.posted(), field.changes()]).toEqual([
    2.5,
    "2.5",
    3,
    "2.5",
    [],
  ]);
  expect([handle.spin("userDefined", 2), handle.spin("end"), handle.spin("stepForward")]).toEqual([
    true,
    true,
    false,
  ]);
  handle.select();
  await field.user.keyboard("3");
  handle.update();
  expect(field.changes()).toEqual(["4.5", "9", "3"]);
  await field.unmount();
  expect(handleRef.current).toBeNull();
});

test("a ref is called only when it gains or loses the handle", async () => {
  const [first, second] = [vi.fn(), vi.fn()];
  const field = setup({ handleRef: first, defaultValue: 7 });
  field.update({ max: 9 });
  field.update({ handleRef: second });
  field.update({ handleRef: undefined });
  await field.unmount();
  const heard = (ref) => ref.mock.calls.map(([handle]) => handle?.exact ?? handle);
  expect([heard(first), heard(second)]).toEqual([
    ["7", null],
    ["7", null],
  ]);
});
