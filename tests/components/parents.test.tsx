import { Entry, SpinButton, useSpinButton } from "preact-spinbutton";
import { readSpinButton } from "preact-spinbutton/ssr";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { act, fireEvent, render, screen } from "#framework";
import { serve, setup } from "../support/dom.tsx";

describe("a parent's value that comes under a draft is what the field goes back to", () => {
  test.each([
    ["on Escape", {}, "{Escape}"],
    ["on Escape after a refusal", { max: 100 }, "{Enter}{Escape}"],
    ["under revert", { max: 100, outOfRange: "revert" }, "{Tab}"],
  ])("%s", async (_, props, keys) => {
    const field = setup({ ...props, value: 1 });
    await field.enter("700");
    field.update({ value: 20 });
    await field.press(keys);
    expect([field.posted(), field.changes()]).toEqual(["20", []]);
  });

  test("even if new bounds leave it out of range, since the parent has no other", async () => {
    const field = setup({ outOfRange: "revert", value: 500 });
    await field.enter("700");
    field.update({ max: 100 });
    await field.press("{Tab}");
    expect([field.posted(), field.form.checkValidity(), field.changes()]).toEqual(["500", false, []]);
  });

  test("unless it only takes up that draft", async () => {
    const field = setup({ max: 100, value: 1 });
    await field.enter("700");
    field.update({ value: 700 });
    await field.press("{Enter}{Escape}");
    expect(field.changes()).toEqual(["1"]);
  });
});

describe("a slow parent", () => {
  test("hears of the end of a spin once, with the new value, and the step can be undone", async () => {
    const onSpinEnd = vi.fn();
    const field = setup({ value: 1, onSpinEnd });
    await field.press("{ArrowUp>}");
    field.update();
    await field.user.keyboard("{/ArrowUp}");
    field.update({ value: 2 });
    await field.press("{Control>}z{/Control}");
    expect([onSpinEnd.mock.calls.map(([value]) => value), field.changes()]).toEqual([[2], ["2", "1"]]);
  });

  test("is stepped ahead of, and its echoes bring no old number back", async () => {
    const onSpinEnd = vi.fn();
    const field = setup({ value: 20, onSpinEnd });
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => vi.useRealTimers());
    const texts = [];
    for (const echo of [undefined, undefined, undefined, 21, 22, 23]) {
      await act(() => {
        if (echo) return field.update({ value: echo });
        fireEvent.keyDown(field.input, { key: "ArrowUp", code: "ArrowUp" });
        fireEvent.keyUp(field.input, { key: "ArrowUp", code: "ArrowUp" });
      });
      texts.push(field.input.value);
    }
    expect([texts.join(" "), onSpinEnd.mock.calls.map(([value]) => value)]).toEqual([
      "21 22 23 23 23 23",
      [23],
    ]);
  });

  test("that has been taken for a refusing one is stepped ahead of again from its first answer on", async () => {
    const field = setup({ value: 20 });
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => vi.useRealTimers());
    for (let steps = 0; steps < 3; steps++)
      await act(() => void fireEvent.keyDown(field.input, { key: "ArrowUp", code: "ArrowUp" }));
    const texts = [];
    for (const echo of [21, 22, 23]) {
      await act(() => void vi.advanceTimersByTime(2000));
      texts.push(field.input.value);
      await act(() => field.update({ value: echo }));
      texts.push(field.input.value);
    }
    expect(texts.join(" ")).toBe("20 23 23 23 23 23");
  });

  test("has a script's write undone at once, back to the commit that it is working on", async () => {
    const field = setup({ value: 1 });
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => vi.useRealTimers());
    await act(() => void fireEvent.keyDown(field.input, { key: "ArrowUp", code: "ArrowUp" }));
    await act(() => field.input.stepUp(5));
    expect([field.input.value, field.changes()]).toEqual(["2", ["2"]]);
  });

  test("that gives no answer while a draft is typed hears of the same number again, and is gone back to", async () => {
    const field = setup({ value: 1 });
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => vi.useRealTimers());
    for (const text of ["50", "50.0"]) {
      await act(() => void fireEvent.input(field.input, { target: { value: text } }));
      await act(() => void vi.advanceTimersByTime(3000));
      await act(() => void fireEvent.keyDown(field.input, { key: "Enter", code: "Enter" }));
    }
    await act(() => void vi.advanceTimersByTime(3000));
    expect([field.posted(), field.changes()]).toEqual(["1", ["50", "50"]]);
  });

  test("hears of its old value when that is typed again", async () => {
    const field = setup({ value: 1 });
    await field.enter("50{Tab}");
    field.update();
    await field.enter("1{Tab}");
    expect(field.changes()).toEqual(["50", "1"]);
  });

  test("does not replace what has been typed into an Entry since", async () => {
    const field = setup({ value: "a" }, Entry);
    await field.enter("bc{Tab}");
    await field.enter("xy");
    field.update({ value: "bc" });
    expect(field.input.value).toBe("xy");
  });
});

describe("a server's result in a controlled field", () => {
  const refused = (n) => readSpinButton({ n }, { name: "n", max: 5 });

  test.each(["at first", "later"])("given %s, reaches the parent once it is valid", (when) => {
    const result = refused("9");
    const field = setup({ value: 1, max: 5, result: when === "later" ? undefined : result });
    field.update({ result });
    field.update({ result, max: 10 });
    expect(field.changes()).toEqual(["9"]);
  });

  test.each(["9", "invalid:x"])("keeps its entry %s beside an error of the author's", (posted) => {
    const field = setup({ value: 1, max: 5, result: refused(posted), error: "Sold out." });
    expect([field.form.elements.n.value, field.error()]).toEqual([posted, "Sold out."]);
  });
});

test("an accepted result is sent in place of the parent's value, and the parent hears of it", () => {
  const onChange = vi.fn();
  const result = readSpinButton({ n: "7" }, { name: "n" });
  const { container, wake } = serve(
    <SpinButton label="Amount" value={1} result={result} onChange={onChange} />,
  );
  expect(container.querySelector("input").value).toBe("7");
  wake();
  expect([screen.getByRole("spinbutton").value, onChange.mock.calls.map(([value]) => value)]).toEqual([
    "7",
    [7],
  ]);
});

test("a new result leaves a draft alone", async () => {
  const field = setup({ defaultValue: 1 });
  await field.enter("77");
  field.update({ result: { ok: true, value: 7, exact: "7" } });
  expect(field.posted()).toBe("77");
});

test("unreadable text is read again in a new format", async () => {
  const field = setup({ format: { style: "currency", currency: "USD" } });
  await field.enter("€5{Tab}");
  field.update({ format: { style: "currency", currency: "EUR" } });
  expect([field.posted(), field.error()]).toEqual(["5", ""]);
});

test("a number that a codec cannot write is refused, in the field and on the server", () => {
  const names = ["jan", "feb"];
  const codec = {
    format: (exact) => names[exact - 1].toUpperCase(),
    parse: (text) => ({ ok: true, exact: String(names.indexOf(text.toLowerCase()) + 1) }),
  };
  const field = setup({ codec, value: 1 });
  field.update({ value: 13 });
  expect([field.input.value, field.form.checkValidity()]).toEqual(["13", false]);
  expect(readSpinButton({ n: "13" }, { name: "n", codec, min: 1, max: 2 }).error).toBe("too-high");
});

test("the hook's input may be remounted while the bounds cross", () => {
  function Field({ max }) {
    const { root, input } = useSpinButton({ "aria-label": "Own", min: 1, max, defaultValue: 1 });
    return (
      <div {...root}>
        <input key={max} {...input} />
      </div>
    );
  }
  const { rerender } = render(<Field max={5} />);
  act(() => rerender(<Field max={0} />));
  expect(screen.getByRole("spinbutton").validationMessage).toBe(
    "This field cannot take a number at the moment.",
  );
});
