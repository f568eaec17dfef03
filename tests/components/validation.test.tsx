import userEvent from "@testing-library/user-event";
import { Entry, ErrorSummary, SpinButton, SpinButtonProvider, useSpinButton } from "preact-spinbutton";
import { readForm } from "preact-spinbutton/ssr";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { act, classed, createContext, createRef, render, screen, useContext } from "#framework";
import { serve, setup, uncaught } from "../support/dom.tsx";

const even = (value) => (value % 2 ? "{label} must be even." : undefined);
const errors = () =>
  [...document.querySelectorAll(".spinbutton-error")].map(({ textContent }) => textContent);

describe("validate", () => {
  test("runs after the built-in rules, and keeps a refused entry from onChange", async () => {
    const validate = vi.fn(even);
    const field = setup({ defaultValue: 2, max: 10, validate });
    await field.enter("11{Tab}");
    expect([field.error(), validate.mock.calls.flat().includes(11)]).toEqual(["Enter 10 or less.", false]);
    await field.enter("3{Tab}");
    expect([errors(), field.form.checkValidity(), field.changes()]).toEqual([
      ["Amount must be even."],
      false,
      [],
    ]);
    field.update({ validate: undefined });
    expect([errors(), field.changes()]).toEqual([[""], ["3"]]);
  });

  test("is asked again at a submit, as it may read more than the form", () => {
    let stock = 5;
    const field = setup({ defaultValue: 3, validate: (value) => value > stock && "Too many." });
    stock = 2;
    field.form.requestSubmit();
    expect([field.error(), field.onSubmit.mock.calls]).toEqual(["Too many.", []]);
  });

  test("runs for an empty field, whose message waits for a turn", () => {
    const field = setup({ validate: (value) => value === null && "Needed." });
    expect([field.error(), field.form.checkValidity(), field.error()]).toEqual(["", false, "Needed."]);
  });

  test.each([
    [() => JSON.parse("{"), /JSON/],
    [async () => "Too late.", /a message or nothing/],
    [(_, { other }) => other("nobody"), /name for other.*nobody/],
  ])("that fails (%#) refuses the entry, and is reported once", (validate, cause) => {
    const reported = [];
    const listener = (event) => reported.push(event.message) && event.preventDefault();
    addEventListener("error", listener);
    onTestFinished(() => removeEventListener("error", listener));
    const field = setup({ defaultValue: 1, validate });
    expect([field.error(), field.form.checkValidity()]).toEqual(["This number could not be checked.", false]);
    expect(reported).toEqual([expect.stringMatching(cause)]);
  });

  test("reads a field that comes after it, as empty while that is refused or disabled", async () => {
    const validate = (_, { other }) => `Saw ${other("b").exact}`;
    const form = (props) => (
      <form>
        <SpinButton label="Saw" name="a" defaultValue={1} validate={validate} />
        <SpinButton label="B" name="b" defaultValue={0.5} format={{ style: "percent" }} {...props} />
      </form>
    );
    const { rerender } = render(form());
    const seen = [errors()[0]];
    for (const props of [{ max: 0.2 }, {}, { disabled: true }]) {
      rerender(form(props));
      seen.push(errors()[0]);
    }
    expect(seen).toEqual(["Saw 0.5", "Saw null", "Saw 0.5", "Saw null"]);
  });
});

test("onValidityChange follows the committed entry, and the handle the text", async () => {
  const [onValidityChange, handleRef] = [vi.fn(), createRef()];
  const field = setup({ value: 1, max: 5, onValidityChange, handleRef });
  const refused = { valid: false, error: "too-high", message: "Enter 5 or less." };
  await field.enter("9");
  expect([handleRef.current.validity, onValidityChange.mock.calls]).toEqual([refused, []]);
  await field.user.tab();
  await field.enter("8{Tab}");
  await field.enter("2{Tab}");
  expect(onValidityChange.mock.calls.flat()).toEqual([refused, { valid: true, error: null, message: "" }]);
});

test.each([SpinButton, Entry])(
  "under keepError the error shows through edits, until it is taken away",
  async (Field) => {
    const field = setup({ error: "Sold out.", keepError: true }, Field);
    await field.enter("7{Tab}");
    expect([field.error(), field.input.ariaInvalid, field.form.checkValidity()]).toEqual([
      "Sold out.",
      "true",
      true,
    ]);
    field.update({ error: undefined });
    expect(field.error()).toBe("");
  },
);

test("an error with markup shows, keeps its context, clears on edit and comes back when it changes", async () => {
  const Prefix = createContext("Wrong");
  const Hidden = () => <b>{useContext(Prefix)}: </b>;
  const Field = ({ text, ...props }) => (
    <Prefix.Provider value="Error">
      <SpinButton
        {...props}
        error={
          text && (
            <>
              <Hidden />
              {text}
            </>
          )
        }
      />
    </Prefix.Provider>
  );
  const field = setup({ text: "Sold out." }, Field);
  const seen = [field.error()];
  await field.enter("7");
  for (const text of ["Sold out.", "Gone.", undefined]) {
    field.update({ text });
    seen.push([field.error(), field.form.querySelectorAll("b").length]);
  }
  expect(seen).toEqual(["Error: Sold out.", ["", 0], ["Error: Gone.", 1], ["", 0]]);
});

test("results that arrive in the page give each field the id that the summary links to, and the summary the focus", async () => {
  const fields = { seats: { label: "Seats", max: 5 }, "rows[0][q]": { label: "Rows", required: true } };
  const page = ({ results = {}, errors = [] } = {}) => (
    <form>
      <ErrorSummary errors={errors} />
      {Object.entries(fields).map(([name, props]) => (
        <SpinButton key={name} name={name} {...props} result={results[name]} />
      ))}
    </form>
  );
  const { rerender } = render(page());
  rerender(page(JSON.parse(JSON.stringify(readForm({ seats: "9", "rows[0][q]": "" }, fields)))));
  expect(document.activeElement).toBe(screen.getByRole("group", { name: "There is a problem" }));
  for (const [link, name] of [
    ["Enter 5 or less.", "Seats"],
    ["Enter a number.", "Rows"],
  ]) {
    await userEvent.click(screen.getByRole("link", { name: link }));
    expect(document.activeElement).toBe(screen.getByRole("spinbutton", { name }));
  }
});

test("a provider gives defaults on the server and in the page, and a field's own props win", () => {
  const { container, wake } = serve(
    <SpinButtonProvider locale="de" fallback="text" classes={{ input: "wide", up: "plus" }}>
      <SpinButtonProvider messages={{ increase: "Mehr {label}" }}>
        <SpinButton label="A" defaultValue={1234.5} classes={{ up: "more" }} />
        <SpinButton label="B" defaultValue={1234.5} locale="en" />
        <Entry label="C" defaultValue="x" />
      </SpinButtonProvider>
    </SpinButtonProvider>,
  );
  const shown = () =>
    [..."ABC"]
      .map((label) => screen.getByLabelText(label))
      .map(({ value, className }) => `${value} ${className}`);
  expect(shown()).toEqual(["1234,5 wide", "1234.5 wide", "x wide"]);
  wake();
  expect([shown(), screen.getByRole("button", { name: "Mehr A" }).className]).toEqual([
    ["1.234,5 wide", "1,234.5 wide", "x wide"],
    "spinbutton-up more",
  ]);
  expect(container.querySelector("[locale],[fallback]")).toBeNull();
});

describe("useSpinButton", () => {
  function Own({ hasInput = true, ...props }) {
    const parts = useSpinButton(props);
    return (
      <div {...parts.root} {...classed("group")} data-error={parts.validity.error}>
        <p {...parts.error} />
        {hasInput && (
          <input
            {...parts.input}
            {...classed(parts.showsError ? "input red" : "input")}
            data-testid="own"
            style={{ width: "5em" }}
          />
        )}
        {/* biome-ignore lint/a11y/noLabelWithoutControl: the part has `for`. */}
        <label {...parts.label}>Own</label>
        <button type="button" onClick={() => parts.handle.spin("pageForward")}>
          Page
        </button>
      </div>
    );
  }

  test("works with few parts in any order, and the visible input follows the author's attributes", async () => {
    const field = setup({ defaultValue: 1, max: 15 }, Own);
    await field.user.click(screen.getByText("Page"));
    expect([screen.getByTestId("own"), screen.getByLabelText("Own"), field.input.value]).toEqual([
      field.input,
      field.input,
      "11",
    ]);
    expect([field.input.style.width, field.form.elements.n.style.display]).toEqual(["5em", "none"]);
    await field.enter("99{Tab}");
    await act(() => {});
    expect([field.input.className, field.form.firstChild.dataset.error, errors()]).toEqual([
      "input red",
      "too-high",
      ["Own: Enter 15 or less."],
    ]);
    await field.enter("9{Tab}");
    await act(() => {});
    expect(field.input.className).toBe("input");
  });

  test("follows an input that goes and comes back", async () => {
    const field = setup({ defaultValue: 1234 }, Own);
    field.update({ hasInput: false });
    expect(field.form.querySelector("input")).toBeNull();
    field.update();
    expect([screen.getByRole("spinbutton", { name: "Own" }).value, field.posted()]).toEqual([
      "1,234",
      "1234",
    ]);
  });

  test("a prop that comes later reaches both inputs", () => {
    const field = setup({ defaultValue: 1 }, Own);
    field.update({ disabled: true });
    expect([field.posted(), field.input.disabled]).toEqual([null, true]);
  });

  test("a prop that is taken away leaves both inputs", () => {
    const field = setup({ defaultValue: 1, disabled: true, placeholder: "x" }, Own);
    field.update({ disabled: undefined, placeholder: undefined });
    field.update({ disabled: undefined, placeholder: undefined, max: 5 });
    expect([field.posted(), field.form.querySelector("[placeholder],:disabled")]).toEqual(["1", null]);
  });
});

describe("useSpinButton does what the component does", () => {
  function Own({ own, ...props }) {
    const { root, input, up } = useSpinButton({ ...props, "aria-label": "Amount" });
    return (
      <div {...root}>
        <input {...input} {...own} />
        <button {...up} />
      </div>
    );
  }

  test("without buttons", () => {
    const field = setup({ buttons: false }, Own);
    expect(field.form.querySelector(".spinbutton-up").hidden).toBe(true);
    field.update({ buttons: true });
    expect(field.form.querySelector(".spinbutton-up").hidden).toBe(false);
  });

  test.each([{}, { fallback: "text" }])(
    "with bounds and a step on the author's input, under %j",
    async (props) => {
      const field = setup({ ...props, defaultValue: 6, own: { min: 4, step: 2 } }, Own);
      await field.press("{ArrowDown}{ArrowDown}");
      expect([field.posted(), field.input.ariaValueMin]).toEqual(["4", "4"]);
      field.update({ own: { min: 10, step: 2 } });
      expect(field.input.validationMessage).toBe("Enter 10 or more.");
      field.update({ own: { step: 2 } });
      await field.press("{ArrowDown}");
      expect([field.posted(), field.input.ariaValueMin]).toEqual(["2", null]);
    },
  );
});

test("a kept error shows beside the field's own refusal", async () => {
  const field = setup({ max: 5, error: "Sold out.", keepError: true });
  await field.enter("9{Tab}");
  expect(field.error()).toBe("Sold out.Amount: Enter 5 or less.");
  await field.enter("4{Tab}");
  expect(field.error()).toBe("Sold out.");
});

test("a verdict that has been met does not come back when an error comes and goes", () => {
  const { n: result } = readForm({ n: "150" }, { n: { max: 100 } }).results;
  const field = setup({ max: 100, result });
  const messages = [{}, { error: "Try later." }, {}].map(
    (more) => field.update({ max: 200, ...more }) ?? field.error(),
  );
  expect(messages).toEqual(["", "Try later.", ""]);
});

test("setCustomValidity inside the rule is kept", async () => {
  const handleRef = createRef();
  const validate = (value) => void handleRef.current?.setCustomValidity(value === 13 ? "Unlucky." : "");
  const field = setup({ handleRef, validate });
  await field.enter("13{Tab}");
  expect([field.error(), field.form.checkValidity()]).toEqual(["Unlucky.", false]);
  await field.enter("14{Tab}");
  expect([field.error(), field.form.checkValidity()]).toEqual(["", true]);
});

test.each([
  ["both", []],
  ["the one that is read", ["b"]],
])("a rule that reads another field raises no error at the unmounting of %s", async (_, left) => {
  const errors = uncaught();
  const rules = {
    a: undefined,
    b: (value, { other }) => value > (other("a").value ?? Infinity) && "Too many.",
  };
  const form = (names) => (
    <form>
      {names.map((name) => (
        <SpinButton key={name} label={name} name={name} defaultValue={1} validate={rules[name]} />
      ))}
    </form>
  );
  const { rerender } = render(form(["a", "b"]));
  await userEvent.type(screen.getByLabelText("b"), "2");
  rerender(form(left));
  await userEvent.tab();
  expect([errors, document.forms[0].checkValidity()]).toEqual([[], true]);
});
