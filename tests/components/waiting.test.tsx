import { signal } from "@preact/signals-core";
import { SpinButton, useSpinButton } from "preact-spinbutton";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { act, createRef, render } from "#framework";
import { hideViewport } from "../engines/in-page/viewport.ts";
import { serve, setup, uncaught } from "../support/dom.tsx";

let look: () => void;
beforeEach(() => {
  look = hideViewport();
});
afterEach(() => void Reflect.deleteProperty(globalThis, "IntersectionObserver"));

const enhancedCount = () => document.querySelectorAll("[data-enhanced]").length;
const fields = (count, page = "") =>
  Array.from({ length: count }, (_, index) => <SpinButton key={page + index} label="Amount" />);

test("the first 50 fields are taken over at once, and the others when they come into view", () => {
  render(<form>{fields(60)}</form>);
  expect(enhancedCount()).toBe(50);
  look();
  expect(enhancedCount()).toBe(60);
});

test("a short page that replaces a long one does not wait", () => {
  const { rerender } = render(<form>{fields(60)}</form>);
  rerender(<form>{fields(50, "next")}</form>);
  expect(enhancedCount()).toBe(50);
});

function Hooked({ bound, ...props }) {
  const { root, input } = useSpinButton(props);
  return (
    <div {...root}>
      <input {...input} {...bound} />
    </div>
  );
}

describe.each([
  ["SpinButton", SpinButton],
  ["useSpinButton", Hooked],
])("a field of %s that waits ends as an eager one, after", (_, Field) => {
  const CASES = {
    "another default": ({ update }) => update({ defaultValue: 9 }),
    "a lower bound": ({ update }) => update({ max: 1 }),
    "a value": ({ update }) => update({ value: 2.125 }),
    // The server may still read the post in German, where 1.234 is a thousand.
    "another locale": ({ update }) => update({ locale: "en" }),
    "another name": ({ update, form }) => [update({ name: "m" }), new FormData(form).get("m")],
    "an error": ({ update }) => update({ error: "No." }),
    "a new value attribute": ({ form }) => form.elements.n.setAttribute("value", "5"),
    "a script's write": ({ form }) => Object.assign(form.elements.n, { value: "2.125" }).value,
    "a script's step": ({ form }) => form.elements.n.stepUp(),
    "a script's message": ({ form }) => form.elements.n.setCustomValidity("No."),
    "a reset": ({ form }) => form.reset(),
  };

  async function outcomeOf(activation, change) {
    const field = setup({ activation, locale: "de", defaultValue: 1.234 }, Field);
    expect(enhancedCount()).toBe(activation === "eager" ? 1 : 0);
    const result = change(field);
    await new Promise((resolve) => setTimeout(resolve));
    const { form } = field;
    const before = [result, form.checkValidity(), field.posted()];
    look();
    const after = [form.querySelector("input").value, form.textContent, field.posted(), field.changes()];
    await field.unmount();
    return [before, after];
  }

  test.each(Object.entries(CASES))("%s", async (_, change) => {
    expect(await outcomeOf("visible", change)).toEqual(await outcomeOf("eager", change));
  });
});

test("a field that waits follows its signal", async () => {
  const value = signal(1);
  const field = setup({ activation: "visible", value });
  await act(() => {
    value.value = 2;
  });
  expect([field.form.querySelector("input").value, field.posted()]).toEqual(["2", "2"]);
});

test("a bound on the author's own input refuses the entry at once", () => {
  const field = setup({ activation: "visible", locale: "de", defaultValue: 7.5, bound: { max: 5 } }, Hooked);
  expect(field.form.checkValidity()).toBe(false);
});

test("a field whose native input would refuse a valid entry does not wait", () => {
  const field = setup({ activation: "visible", locale: "de", defaultValue: 7.5, pattern: "[0-9]*" });
  expect(field.form.checkValidity()).toBe(true);
});

test("a rule reads a field that waits", () => {
  const validate = vi.fn((_, { other }) => `a is ${other("a").exact}`);
  render(
    <form>
      <SpinButton label="A" name="a" activation="visible" defaultValue={3} />
      <SpinButton label="B" name="b" defaultValue={4} validate={validate} />
    </form>,
  );
  expect(validate).toHaveLastReturnedWith("a is 3");
});

test("cached HTML with another number does not wait", () => {
  const field = (defaultValue) => <SpinButton label="A" activation="visible" defaultValue={defaultValue} />;
  serve(field(1)).wake(field(2));
  expect(document.querySelector("input").value).toBe("2");
});

test("the handle of a field that went while it waited still tells its value", async () => {
  const errors = uncaught();
  const handleRef = createRef();
  const field = setup({ activation: "visible", defaultValue: 3, handleRef });
  const handle = handleRef.current;
  await field.unmount();
  expect([handle.value, handle.validity.valid, handle.spin("stepForward"), errors]).toEqual([
    3,
    true,
    false,
    [],
  ]);
});
