import { JSDOM } from "jsdom";
import { describe, expect, test } from "vitest";
import { readSpinButton, readSpinButtons, renderSpinButton } from "./index.ts";

const euros = { locale: "de-DE", format: { style: "currency", currency: "EUR" }, min: 0, step: "0.01" };
const percent = { locale: "de-DE", format: { style: "percent" } };
const read = (text, rules) => readSpinButton({ n: text }, { name: "n", ...rules });
const verdict = (result) => result.error ?? result.exact;

function render(props) {
  const root = JSDOM.fragment(renderSpinButton({ label: "Preis", name: "n", ...props })).firstChild;
  return { root, input: root.querySelector("input"), stored: JSON.parse(root.dataset.spinbutton) };
}

describe('fallback="text"', () => {
  const text = { fallback: "text" };

  test.each([
    ["25000,5", euros, "25000.5"],
    ["2.000,75", euros, "2000.75"],
    [" 2 000,75 € ", euros, "2000.75"],
    ["6.000", euros, "6000"],
    ["6.000,00", { ...euros, max: 5000 }, "too-high"],
    ["7,5", percent, "0.075"],
    ["7,5 %", percent, "0.075"],
    ["1,234", { locale: "en" }, "1234"],
    ["1,234", { locale: "de" }, "1.234"],
    ["1.234", { locale: "fr" }, "ambiguous"],
    ["١٢٫٥", { locale: "ar-EG" }, "12.5"],
    ["  ", { required: true }, "required"],
  ])("reads %j, typed without the script, under %j as %s", (typed, rules, expected) => {
    expect(verdict(read(typed, { ...rules, ...text }))).toBe(expected);
  });

  test.each([
    ["plain:1.234", { locale: "de" }, "1.234"],
    ["plain:7.5", percent, "0.075"],
    ["plain:1.234", euros, "off-step"],
    ["plain:1,5", euros, "not-a-number"],
    ["invalid:12", euros, "not-a-number"],
    ["", euros, null],
  ])("reads the script's %j under %j as %s", (posted, rules, expected) => {
    expect(verdict(read(posted, { ...rules, ...text }))).toBe(expected);
  });

  test("tells the two kinds of text apart within one name", () => {
    const body = new URLSearchParams("n=1.234&n=plain:1.234&n=1,234");
    const results = readSpinButtons(body, { name: "n", locale: "de", ...text });
    expect(results.map(verdict)).toEqual(["1234", "1.234", "1.234"]);
  });

  test.each([
    ["10-15", "not-a-number"],
    ["24k", "not-a-number"],
    ["$5", "not-a-number"],
    ['"><b>', "not-a-number"],
    ["3.14159", "ambiguous"],
    ["6000,0", "too-high"],
  ])("refuses %j as %s, and shows it again as it was typed", (typed, error) => {
    const props = { ...euros, ...text, max: 5000 };
    // A number input would have changed the text before it was posted.
    expect(render(props).input.type).toBe("text");
    const result = read(typed, props);
    const { root, input } = render({ ...props, result });
    expect([result.error, input.value, input.getAttribute("aria-invalid")]).toEqual([error, typed, "true"]);
    expect(root.querySelector(".spinbutton-error").textContent).toBe(result.message);
  });

  test.each([
    ["plain:6000.5", { ...euros, max: 5000 }],
    ["plain:1.234", euros],
    ["plain:150.5", { ...percent, max: 1 }],
    ["invalid:12abc", euros],
    ["invalid:3.14159", euros],
  ])("refuses %s in the same way when it is posted again without the script", (posted, rules) => {
    const props = { ...rules, ...text };
    const result = read(posted, props);
    expect([result.ok, read(render({ ...props, result }).input.value, props)]).toEqual([false, result]);
  });

  test("sends a labelled text input, and its rules in data-spinbutton", () => {
    const { root, input, stored } = render({ ...euros, ...text, max: 5000, defaultValue: "1234.5" });
    expect([input.type, input.value, input.inputMode]).toEqual(["text", "1.234,50", "decimal"]);
    expect(root.querySelector("label").htmlFor).toBe(input.id);
    expect(input.getAttributeNames().filter((name) => /^(role|min|max|step|aria-value)/.test(name))).toEqual(
      [],
    );
    expect(root.querySelector(".spinbutton-unit").textContent).toBe("€");
    expect(stored).toMatchObject({ fallback: "text", locale: "de-DE", min: "0", max: "5000", step: "0.01" });
  });

  test("without a locale, tells the script to read English as the server does", () => {
    expect(render(text).stored.locale).toBe("en");
  });

  const formats = [
    {},
    { style: "percent" },
    { style: "currency", currency: "EUR" },
    { style: "currency", currency: "USD", currencySign: "accounting" },
    { style: "unit", unit: "kilogram" },
    { notation: "compact" },
  ];
  test.each(["en", "de", "de-CH", "fr", "es", "hi", "ar-EG", "fa", "he", "sv"])(
    "in %s, an untouched field posts its own value",
    (locale) => {
      for (const format of formats) {
        for (const exact of ["1.459", "1459", "-1234567.5", "0", "9007199254740993"]) {
          const props = { ...text, locale, format };
          const { type, value } = render({ ...props, defaultValue: exact }).input;
          expect([type, verdict(read(value, props))], value).toEqual(["text", exact]);
        }
      }
    },
  );

  test("a codec that is not registered is an error, since the text would be read as another number", () => {
    expect(() => read("10", { ...text, codec: "unregistered" })).toThrow(/registerCodec/);
    expect(() => render({ ...text, codec: "unregistered" })).toThrow(/registerCodec/);
  });
});

describe("a number input's post that may be thousands", () => {
  // A German browser posts a typed 6.000,00 as 6.00000.
  test.each([
    ["6.000", euros],
    ["6.00000", euros],
    ["2.00075", euros],
    ["-1.500", { locale: "de", step: 1 }],
    ["12.345", { locale: "pt-BR", digits: 2 }],
    ["12.000", { locale: "es", format: { maximumFractionDigits: 0 } }],
    ["1.500", { ...percent, step: "0.005" }],
    ["6.000", { ...euros, offStep: "snap", outOfRange: "clamp" }],
  ])("%s is ambiguous under %j", (posted, rules) => {
    expect(read(posted, rules)).toMatchObject({ error: "ambiguous", text: posted });
  });

  test.each([
    ["6.00", euros, "6"],
    ["0.500", euros, "0.5"],
    ["6000", euros, "6000"],
    ["6.000", { ...euros, locale: "en" }, "6"],
    ["6.000", { ...euros, locale: "fr" }, "6"],
    ["6.125", { ...euros, step: "0.001" }, "6.125"],
    ["6.125", { locale: "de" }, "6.125"],
  ])("%s is clear under %j", (posted, rules, exact) => {
    expect(verdict(read(posted, rules))).toBe(exact);
  });

  test.each([
    ["6.000", "Write 6 or 6000."],
    ["2.00075", "Write 2 or 2000.75."],
    ["1.250", "Write 1.25 or 1250."],
  ])("the message for %s spells each reading as a number input takes it", (posted, advice) => {
    expect(read(posted, euros).message).toBe(`“${posted}” could mean two numbers. ${advice}`);
  });

  test("comes back in the input, so that an optional field is not just posted empty next", () => {
    const { root, input } = render({ ...euros, result: read("6.000", euros) });
    expect([input.value, root.textContent]).toEqual(["6.000", expect.stringContaining("“6.000”")]);
  });

  test("is accepted unchanged where it is the field's own value", () => {
    expect(verdict(read("1.459", { ...euros, offStep: "snap", defaultValue: "1.459" }))).toBe("1.459");
  });
});

describe("stepping={false}", () => {
  const props = { ...euros, stepping: false };

  test("sends a text box that holds the plain decimal, and no buttons", () => {
    const { root, input } = render({ ...props, defaultValue: "1234.5" });
    expect([input.type, input.value, root.querySelector("button,[role]")]).toEqual(["text", "1234.5", null]);
  });

  test.each([
    ["1234.5", "1234.5"],
    ["1.234,5", "1234.5"],
    ["6.000", "ambiguous"],
    ["24k", "not-a-number"],
  ])("reads %s as %s", (posted, expected) => {
    expect(verdict(read(posted, props))).toBe(expected);
  });
});

test.each([
  ["1.250", { error: "ambiguous", message: expect.stringMatching(/1,25 or 1250/) }],
  ["1,25", { exact: "1.25" }],
  ["1.25", { exact: "1.25" }],
  ["plain:1.234", { exact: "1.234" }],
])("a German text box that allows any digits reads %s as %j", (n, result) => {
  expect(readSpinButton({ n }, { name: "n", locale: "de", stepping: false })).toMatchObject(result);
});
