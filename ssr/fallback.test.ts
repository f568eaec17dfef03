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
    ["1234.567,8.9", "not-a-number"],
    ["6.00000", "ambiguous"],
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
    ["01.234", euros],
  ])("refuses %s in the same way when it is posted again without the script", (posted, rules) => {
    const props = { ...rules, ...text };
    const result = read(posted, props);
    const again = read(render({ ...props, result }).input.value, props);
    expect([result.ok, again.error, again.message]).toEqual([false, result.error, result.message]);
  });

  test("sends a labelled text input, and its rules in data-spinbutton", () => {
    const { root, input, stored } = render({ ...euros, ...text, max: 5000, defaultValue: "1234.5" });
    expect([input.type, input.value, input.inputMode]).toEqual(["text", "1234,50", "decimal"]);
    expect(root.querySelector("label").htmlFor).toBe(input.id);
    expect(input.getAttributeNames().filter((name) => /^(role|min|max|step|aria-value)/.test(name))).toEqual(
      [],
    );
    expect(root.querySelector(".spinbutton-unit").textContent).toBe("€");
    expect(stored).toMatchObject({ fallback: "text", locale: "de-DE", min: "0", max: "5000", step: "0.01" });
  });

  test("without a locale, holds what the script would post, and leaves the locale to lang", () => {
    const { input, stored } = render({ ...text, digits: 3, defaultValue: "1.234" });
    expect([input.value, stored.locale]).toEqual(["01.234", undefined]);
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
          const props = { ...text, locale, format, step: format.style === "percent" ? undefined : "0.001" };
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

const usd = { style: "currency", currency: "USD" };

describe("which input the server sends", () => {
  test.each([
    [{}, "number"],
    [{ locale: "en", min: 0, max: 10 }, "number"],
    [{ defaultValue: "1.5" }, "number"],
    [{ locale: "de", step: 1 }, "number"],
    [{ locale: "de", digits: 0 }, "number"],
    [{ step: 1, max: 10.5 }, "number"],
    [{ ...percent, step: "0.01" }, "number"],
    [{ locale: "de", format: { style: "currency", currency: "JPY" } }, "number"],
    [{ format: usd, step: 1 }, "number"],
    [{ locale: "de", step: 0.5, format: { minimumIntegerDigits: 2 } }, "number"],
    [{ step: 0.5, codec: "unregistered" }, "number"],
    [{ ...euros, fallback: "number" }, "number"],
    [{ step: 1, fallback: "text" }, "text"],
    [{ step: 1, stepping: false }, "text"],
    [{ step: 1, locale: "ar-EG" }, "text"],
    [{ step: 1, locale: "ar" }, "text"],
    [{ step: 1, locale: "hi-u-nu-deva" }, "text"],
    [{ step: 0.5 }, "text"],
    [{ step: 1, min: 0.5 }, "text"],
    [{ max: 0.5 }, "text"],
    [{ digits: 2 }, "text"],
    [{ format: usd }, "text"],
    [{ format: { maximumFractionDigits: 1 } }, "text"],
    [{ format: { minimumFractionDigits: 1 } }, "text"],
    [{ format: { style: "percent" }, step: "0.005" }, "text"],
    [{ locale: "de" }, "text"],
    [{ locale: "de", format: { notation: "compact" } }, "text"],
  ])("%j: %s", (props, type) => {
    const { input } = render(props);
    expect([input.type, input.getAttribute("role")]).toEqual([type, type === "number" ? "spinbutton" : null]);
  });

  test.each([
    [{ ...euros, stepping: false }, "1234.5", "1234,50"],
    [{ locale: "de" }, "1234", "1234"],
    [{ locale: "de" }, "-1.234", "-1,234"],
    [{ locale: "en", step: "0.001" }, "1.234", "1.234"],
    [{ step: "0.001" }, "-1.234", "-01.234"],
    [{ ...percent, step: "0.005" }, "0.075", "7,5"],
  ])("under %j, %s is written %s", (props, defaultValue, text) => {
    expect(render({ ...props, defaultValue }).input.value).toBe(text);
  });
});

describe("an entry that may be thousands", () => {
  test.each([
    ["2.000", { step: 1 }, "2 or 2000"],
    ["-1.500", { locale: "de", step: 1 }, "-1 or -1500"],
    ["6.000", { locale: "fr", step: 1 }, "6 or 6000"],
    ["1.250", { ...euros, fallback: "number" }, "1.25 or 1250"],
    ["6.000", { ...euros, fallback: "number", offStep: "snap" }, "6 or 6000"],
    // What a German browser's number input makes of 6.000,00.
    ["6.00000", { locale: "de", step: 1 }, "6 or 6000"],
    ["6.00000", euros, "6 or 6000"],
    ["1.234", { locale: "de" }, "1,234 or 1234"],
    ["1.250", { locale: "de", stepping: false }, "1,25 or 1250"],
    ["6.125", { ...euros, step: "0.001" }, "6,125 or 6125"],
    ["1.990", { locale: "de", format: usd }, "1,99 or 1990"],
    ["6.000", { locale: "fr", step: "0.01" }, "6 or 6\u202f000"],
    ["6.000", { locale: "pt-PT", step: "0.01" }, "6 or 6000"],
    ["1.234", { step: "0.001" }, "01.234 or 1234"],
    ["2,000", { step: "0.01" }, "2 or 2000"],
    [" $2,500 ", { format: usd }, "2.5 or 2500"],
    ["2,000", { step: 1 }, "2 or 2000"],
    ["1,500%", { format: { style: "percent" }, step: "0.005" }, "1.5 or 1500"],
  ])("%j under %j is refused, with spellings that pass: %s", (posted, rules, advice) => {
    const result = read(posted, rules);
    expect(result).toEqual({
      ok: false,
      error: "ambiguous",
      text: posted,
      message: `“${posted}” could mean two numbers. Write ${advice}.`,
    });
    expect(advice.split(" or ").map((spelling) => read(spelling, rules).ok)).toEqual([true, true]);
    const { input } = render({ ...rules, result });
    expect([input.type, input.value]).toEqual(["text", posted]);
  });

  test.each([
    ["1.234", {}, "1.234"],
    ["1.234", { locale: "de", fallback: "number" }, "1.234"],
    ["6.000", euros, "6000"],
    ["6.000", { locale: "de", fallback: "text" }, "6000"],
    ["6.000", { ...euros, locale: "en" }, "6"],
    ["2,000", { locale: "en", step: "0.01" }, "2000"],
    ["06.000", euros, "6"],
    ["0.500", euros, "0.5"],
    ["1234.567", { locale: "de" }, "1234.567"],
    ["1.2340", { locale: "de" }, "1.234"],
    ["12,50", { step: "0.01" }, "12.5"],
    ["٣", { locale: "ar", step: 1 }, "3"],
  ])("%j under %j is %s", (posted, rules, exact) => {
    expect(verdict(read(posted, rules))).toBe(exact);
  });

  test("is the field's own value where a cached number input held that", () => {
    expect(verdict(read("1.459", { ...euros, offStep: "snap", defaultValue: "1.459" }))).toBe("1.459");
    expect(verdict(read("1.459", { ...euros, defaultValue: "1.459" }))).toBe("off-step");
  });
});

test.each([
  ["1234", "en", "de", "1234"],
  ["1,234", "en", "de", "1234"],
  ["12.345", "en", "de", "12,345"],
  ["12,345", "de", "en", "12.345"],
  ["1234,567", "de", "en", "1234.567"],
  ["1,234", "en", "en", "1,234"],
])("%j, refused in %s and shown in %s, is still that number: %s", (posted, first, second, shown) => {
  const props = { fallback: "text", max: 10 };
  const result = JSON.parse(JSON.stringify(read(posted, { ...props, locale: first })));
  expect([result.error, render({ ...props, locale: second, result }).input.value]).toEqual([
    "too-high",
    shown,
  ]);
});

describe("a format's own rules", () => {
  const money = (currency, more) => ({ locale: "en", format: { style: "currency", currency }, ...more });
  const nickels = { format: { roundingIncrement: 5, minimumFractionDigits: 2, maximumFractionDigits: 2 } };

  test.each([
    ["12.5", money("JPY"), "too-precise"],
    ["1.999", money("EUR"), "too-precise"],
    ["1.999", money("KWD"), "1.999"],
    ["1.999", money("EUR", { digits: 3 }), "1.999"],
    ["1.999", money("EUR", { step: "0.001" }), "1.999"],
    ["450,000 ₫", money("VND", { locale: "vi" }), "ambiguous"],
    ["450,000 ₫", money("VND", { locale: "vi", digits: 0 }), "ambiguous"],
    ["450.000 ₫", money("VND", { locale: "vi" }), "450000"],
    ["Rp 72.500", money("IDR"), "ambiguous"],
    ["Rp 72.500", money("IDR", { digits: 2 }), "ambiguous"],
    ["2.500 €", money("EUR"), "ambiguous"],
    ["$1,500", money("USD", { locale: "de" }), "ambiguous"],
    ["€2.500", money("EUR"), "2.5"],
    ["KWD 2.000", money("KWD", { step: 1 }), "2"],
    ["1.03", nickels, "off-step"],
    ["1.05", nickels, "1.05"],
  ])("%j under %j is %s", (posted, rules, expected) => {
    expect(verdict(read(posted, rules))).toBe(expected);
  });

  test("a step that roundingIncrement does not allow is an error that names it", () => {
    expect(() => render({ ...nickels, step: 0.01 })).toThrow(
      /step must be a multiple of format.roundingIncrement/,
    );
  });
});
