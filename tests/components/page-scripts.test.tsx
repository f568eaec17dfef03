import { SpinButton } from "preact-spinbutton";
import { readForm, readSpinButton, renderSpinButton } from "preact-spinbutton/ssr";
import { describe, expect, test, vi } from "vitest";
import { fireEvent, render, screen } from "#framework";
import { serve, setup } from "../support/dom.tsx";

const messages = () => [...document.querySelectorAll(".spinbutton-error")].map((error) => error.textContent);

describe("what a page's script writes is posted", () => {
  test("the text, without an event", () => {
    const field = setup({ required: true });
    field.input.value = "9";
    expect(field.form.elements.n.value).toBe("9");
    field.form.checkValidity();
    expect([field.input.value, field.form.checkValidity()]).toEqual(["9", true]);
  });

  test("or refused, before any event", () => {
    const field = setup({ max: 10 });
    field.input.value = "999";
    expect(field.form.checkValidity()).toBe(false);
  });

  test.each([{}, { fallback: "text", locale: "de" }])(
    "stepUp and stepDown on either input, under %j",
    (props) => {
      const field = setup({ ...props, defaultValue: 1, step: "0.5", max: 3 });
      const named = field.form.elements.n;
      const steps = [
        () => named.stepUp(),
        () => field.input.stepDown(2),
        () => named.stepUp(99),
        () => named.stepUp(-1),
      ];
      expect([steps.map((step) => step() ?? named.valueAsNumber), field.changes()]).toEqual([
        [1.5, 0.5, 3, 2.5],
        [],
      ]);
    },
  );

  test.each([{}, { fallback: "text" }])(
    "the value attribute, until the field is edited, under %j",
    async (props) => {
      const field = setup({ ...props, defaultValue: 1 });
      field.form.elements.n.setAttribute("value", "5");
      await expect.poll(() => [field.input.value, field.posted()]).toEqual(["5", "5"]);
      await field.enter("7{Tab}");
      field.form.elements.n.setAttribute("value", "6");
      expect([field.form.elements.n.value, field.input.value]).toEqual(["7", "7"]);
    },
  );

  test.each(["-5", "5.", "1,2", "12abc"])(
    "but writing back what was read leaves the text %s",
    async (text) => {
      const field = setup();
      const named = field.form.elements.n;
      named.addEventListener("input", () =>
        Object.assign(named, { valueAsNumber: named.valueAsNumber }, { value: named.value }),
      );
      await field.enter(text);
      expect(field.input.value).toBe(text);
    },
  );

  test("valueAsNumber", () => {
    const field = setup({ defaultValue: 1 });
    field.form.elements.n.valueAsNumber = 9;
    expect([field.input.value, field.posted()]).toEqual(["9", "9"]);
  });

  test("a JavaScript number, where text would be read in German", () => {
    const field = setup({ locale: "de", fallback: "text" });
    field.form.elements.n.value = 1.234;
    expect(field.form.elements.n.value).toBe("01.234");
  });
});

test.each([
  ["7", "stepMismatch"],
  ["-5", "rangeUnderflow"],
  ["25", "rangeOverflow"],
  ["x", "badInput"],
  ["", "valueMissing"],
])("the validity of the named input names the cause for %j", async (text, cause) => {
  const field = setup({ min: 0, max: 20, step: 5, required: true, defaultValue: 5, fallback: "text" });
  await field.enter(text);
  const causes = Object.entries(field.form.elements.n.validity).flatMap(([name, isSet]) =>
    isSet ? name : [],
  );
  expect(causes).toEqual(["customError", cause]);
});

test("dirname stays on the input that is posted", () => {
  expect(setup({ fallback: "text", dirname: "n.dir" }).form.querySelector("[dirname]").name).toBe("n");
});

test("checkValidity on the named input brings up the message", () => {
  const field = setup({ required: true });
  expect([field.form.elements.n.checkValidity(), field.error()]).toEqual([false, "Enter a number."]);
});

test("a pattern for the phone's keypad does not refuse the field's own marks", () => {
  expect(setup({ pattern: "[0-9]*", defaultValue: 1234 }).form.checkValidity()).toBe(true);
});

test("a rule is asked again before the browser checks the form", async () => {
  let stock = 1;
  const field = setup({ defaultValue: 3, validate: (value) => value > stock && "Too many." });
  stock = 5;
  await field.user.click(screen.getByRole("button", { name: "Send" }));
  expect([field.error(), field.onSubmit.mock.calls.length]).toEqual(["", 1]);
});

test("under validateOn=submit, a submit without the browser's check brings up an untouched field's message", () => {
  const field = setup({ required: true, validateOn: "submit" });
  field.form.noValidate = true;
  field.form.requestSubmit();
  expect(field.error()).toBe("Enter a number.");
});

test.each(["ab", "ba"])(
  "the server's verdict goes if the other field was corrected before the script, in the order %s",
  (order) => {
    const validate = (value, { other }) => value >= other("a").value && "Too many.";
    const fields = { a: { label: "People" }, b: { label: "Children", validate } };
    const { results } = readForm({ a: "2", b: "5" }, fields);
    const { container, wake } = serve(
      <form>
        {[...order].map((name) => (
          <SpinButton key={name} name={name} {...fields[name]} result={results[name]} />
        ))}
      </form>,
    );
    container.querySelector("[name=a]").value = "9";
    wake();
    expect(messages()).toEqual(["", ""]);
  },
);

test("an error keeps its words when its markup goes", () => {
  const { rerender } = render(<SpinButton label="Seats" error={<b>Seats are gone.</b>} />);
  rerender(<SpinButton label="Seats" error="Seats are gone." />);
  expect(messages()).toEqual(["Seats are gone."]);
});

describe("where a dot may group thousands", () => {
  test.each([
    { locale: "de-AT", step: "0.01" },
    { locale: "fr", stepping: false },
  ])("6.000 is ambiguous under %j", (props) => {
    expect(readSpinButton({ n: "6.000" }, { name: "n", ...props }).error).toBe("ambiguous");
  });

  test("a text box that shows a result and is posted untouched gives that number", () => {
    const props = { name: "n", label: "Menge", locale: "de", stepping: false };
    const result = readSpinButton({ n: "1,234" }, props);
    const [, n] = / value="(.*?)"/.exec(renderSpinButton({ ...props, result }));
    expect(readSpinButton({ n }, props).exact).toBe("1.234");
  });

  test("the input that shows refused text again takes the locale's spelling", () => {
    const onChange = vi.fn();
    const props = { name: "n", label: "Menge", locale: "de", onChange };
    const { container, wake } = serve(
      <SpinButton {...props} result={readSpinButton({ n: "invalid:x" }, props)} />,
    );
    fireEvent.input(container.querySelector("input"), { target: { value: "7,5" } });
    wake();
    expect(onChange.mock.calls.map(([value]) => value)).toEqual([7.5]);
  });
});
