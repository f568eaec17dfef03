import { signal } from "@preact/signals-core";
import { Adjustment, Entry, SpinButton } from "preact-spinbutton";
import { readSpinButton } from "preact-spinbutton/ssr";
import { describe, expect, test, vi } from "vitest";
import { act, createRef, fireEvent, render, screen } from "#framework";
import { serve, setup, uncaught } from "../support/dom.tsx";

const fail = () => {
  throw new Error("faulty");
};
const postOf = (container) => [...new FormData(container.querySelector("form"))].join(" ");

test.each([
  ["a slot", { start: "From" }, ["From"]],
  ["a unit", { format: { style: "currency", currency: "GBP" } }, ["£"]],
])("%s that comes later stands before both inputs", (_, props, before) => {
  const field = setup({ locale: "en", defaultValue: 1, buttons: false });
  field.update(props);
  const order = [...field.input.parentNode.children].map((part) => part.textContent || part.localName);
  expect(order).toEqual([...before, "input", "input"]);
});

describe("a callback that throws is reported, and harms nothing else", () => {
  test.each(["onDraft", "onBeforeSpin", "onSpinEnd", "onActivate", "onEditingDone"])("%s", async (name) => {
    const errors = uncaught();
    const field = setup({ defaultValue: 1, [name]: fail });
    await field.press("{ArrowUp}{Enter}");
    expect([field.changes(), field.posted(), field.onSubmit.mock.calls.length, errors]).toEqual([
      ["2"],
      "2",
      1,
      ["faulty"],
    ]);
  });

  test("onChange on a reset, with another field after it", () => {
    const errors = uncaught();
    const { container } = render(
      <form>
        <SpinButton label="A" name="a" defaultValue={1} onChange={fail} />
        <SpinButton label="B" name="b" defaultValue={2} />
      </form>,
    );
    const form = container.firstChild;
    form.elements.a.value = form.elements.b.value = "8";
    form.reset();
    expect([screen.getByLabelText("B").value, postOf(container), errors]).toEqual([
      "2",
      "a,1 b,2",
      ["faulty"],
    ]);
  });

  test("a custom codec's parse, which refuses the text", async () => {
    const field = setup({ codec: { format: String, parse: fail } });
    await field.enter("5{Tab}");
    expect(field.form.elements.n.value).toBe("invalid:5");
  });
});

test("an action from a callback shows at once, and its events wait their turn", async () => {
  const handleRef = createRef();
  const log = [];
  const onChange = (value) => {
    log.push(`change ${value}`);
    if (value === 2) log.push(`moved ${handleRef.current.spin("stepForward")} to ${handleRef.current.value}`);
  };
  await setup({ defaultValue: 1, handleRef, onChange, onWrap: fail }).press("{ArrowUp}");
  expect(log).toEqual(["change 2", "moved true to 3", "change 3"]);
});

test("onChange reports the number that a listener of the adjustment has left", async () => {
  const adjustment = new Adjustment({ value: 5 });
  adjustment.on("value-changed", () => adjustment.value === 6 && Object.assign(adjustment, { value: 10 }));
  const field = setup({ adjustment });
  await field.press("{ArrowUp}");
  expect([field.input.value, field.changes()]).toEqual(["10", ["10"]]);
});

describe("after mount, a bad prop blocks the submit and says why, until it is put right", () => {
  test.each([
    [{ value: Number.NaN }, "invalid:NaN", /cannot be read/],
    [{ value: "6,0" }, "invalid:6,0", /cannot be read/],
    [{ max: Number.NaN }, "600", /max must be a finite/],
    [{ step: 0 }, "600", /step must be above 0/],
    [{ locale: "de_DE" }, "600", /locale must be/],
    [{ codec: "unheard of" }, "600", /registerCodec/],
    [{ min: 700, max: 0 }, "600", /cannot take a number/],
  ])("%j", (bad, posted, message) => {
    const field = setup({ value: 600 });
    field.update(bad);
    expect([field.form.elements.n.value, field.form.checkValidity(), field.error()]).toEqual([
      posted,
      false,
      expect.stringMatching(message),
    ]);
    field.update();
    expect([field.posted(), field.form.checkValidity(), field.error()]).toEqual(["600", true, ""]);
  });

  test("but an optional field may stay empty while its bounds cross", () => {
    const field = setup({ min: 1, max: 5 });
    field.update({ max: 0 });
    expect(field.form.checkValidity()).toBe(true);
  });
});

test.each([
  [{ value: 0.1 + 0.2, step: 0.1 }, "0.3", true],
  [{ defaultValue: 0.1 + 0.2 - 0.3, step: 0.1 }, "0", true],
  [{ value: 1000.1 - 1000, step: 0.01 }, "0.1", true],
  [{ value: 1.1 * 3, digits: 2 }, "3.3", true],
  [{ value: 0.8, max: 0.7 + 0.1, min: 0.1 * 3, step: 0.1 }, "0.8", true],
  [{ value: String(0.1 + 0.2), step: 0.1 }, "0.30000000000000004", false],
  [{ value: 4.999999999, step: 1 }, "4.999999999", false],
  [{ value: 0.1 + 0.2 }, "0.30000000000000004", true],
])("rounding noise: %j posts %s", (props, posted, isValid) => {
  const field = setup(props);
  expect([field.posted(), field.form.checkValidity()]).toEqual([posted, isValid]);
});

test.each(["defaultValue", "value"])("a post that comes back as %s is shown again, refused", (prop) => {
  const field = setup({ [prop]: "invalid:12abc" });
  field.update();
  expect([field.input.value, field.form.elements.n.value, field.form.checkValidity()]).toEqual([
    "12abc",
    "invalid:12abc",
    false,
  ]);
});

test("a value that a script assigns reaches a signal, and is taken back under a plain value", async () => {
  const value = signal(1);
  const { container } = render(
    <form>
      <SpinButton label="A" name="a" value={value} />
      <SpinButton label="B" name="b" value={1} />
    </form>,
  );
  await act(() => {
    for (const name of "ab") container.firstChild.elements[name].value = 9;
  });
  expect([value.value, postOf(container)]).toEqual([9, "a,9 b,1"]);
});

test("any prop may be a signal", async () => {
  const [disabled, max, label] = [signal(false), signal(9), signal("Seats")];
  const field = setup({ defaultValue: 5, disabled, max, label });
  expect(field.posted()).toBe("5");
  await act(() => {
    max.value = 4;
    label.value = "Guests";
  });
  expect(field.error()).toBe("Guests: Enter 4 or less.");
  await act(() => {
    disabled.value = true;
  });
  expect(field.posted()).toBeNull();
});

test("a field in a slot is its own", () => {
  const field = setup({
    defaultValue: 5,
    start: <Entry aria-label="Code" name="b" defaultValue="x" clearable />,
  });
  expect([...new FormData(field.form)].join(" ")).toBe("b,x n,5");
  expect(screen.getByRole("spinbutton", { name: "Amount" }).value).toBe("5");
});

test("fields that still wait for their takeover follow a changed prop at once", () => {
  const form = (value) => (
    <form>
      {Array.from({ length: 80 }, (_, index) => (
        <SpinButton key={index} aria-label="Amount" name="n" value={value} />
      ))}
    </form>
  );
  const { container, rerender } = render(form(1));
  rerender(form(2));
  expect(new Set(new FormData(container.firstChild).values())).toEqual(new Set(["2"]));
});

test("a render with equal props writes nothing, and the latest callback is the one that is called", async () => {
  const props = () => ({
    defaultValue: 1,
    format: { style: "percent" },
    classes: { up: "plus" },
    onBlur: vi.fn(),
    onChange: vi.fn(),
  });
  const field = setup(props());
  const observer = new MutationObserver(() => {});
  observer.observe(field.form, { subtree: true, attributes: true, childList: true, characterData: true });
  const latest = props();
  field.update(latest);
  expect(observer.takeRecords()).toEqual([]);
  await field.press("{ArrowUp}{Tab}");
  expect([latest.onChange.mock.calls.length, latest.onBlur.mock.calls.length]).toEqual([1, 1]);
});

test.each([
  ["onLostPointerCapture", "lostpointercapture"],
  ["onGotPointerCaptureCapture", "gotpointercapture"],
  ["onKeyUpCapture", "keyup"],
])("%s hears %s", (prop, type) => {
  const listener = vi.fn();
  fireEvent(setup({ [prop]: listener }).input, new Event(type));
  expect(listener).toHaveBeenCalledOnce();
});

test("required, spelled as an attribute, means the same to the field and the server", () => {
  const props = { name: "n", required: "", step: null, digits: null };
  expect([setup(props).form.checkValidity(), readSpinButton({ n: "" }, props).error]).toEqual([
    false,
    "required",
  ]);
});

test("the handle has the documented members and no others", () => {
  const handleRef = createRef();
  serve(<SpinButton label="Amount" handleRef={handleRef} />).wake();
  expect(Object.keys(handleRef.current).sort().join(" ")).toBe(
    "exact focus select setCustomValidity spin update validity value valueAsInt",
  );
});

test("a German text box marks the one kind of number that its server would take for thousands", async () => {
  const field = setup({ locale: "de", stepping: false });
  const posts = [];
  for (const text of ["1,234", "1.234", "1,25"]) {
    await field.enter(text);
    posts.push(field.form.elements.n.value);
  }
  expect(posts).toEqual(["01.234", "1234", "1.25"]);
});
