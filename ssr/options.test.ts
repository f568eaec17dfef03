import { h } from "preact";
import { describe, expect, test } from "vitest";
import { readSpinButton, renderSpinButton, spinButtonSchema } from "./index.ts";

const read = (text, rules) => readSpinButton({ n: text }, { name: "n", ...rules });
const render = (props) => renderSpinButton({ name: "n", id: "n-field", label: "Price", ...props });

describe("one read leaves the next alone", () => {
  test.each([
    ["false", false],
    ["null", null],
    ["0", 0],
    ["undefined", undefined],
  ])("required: %j, then %j", (first, second) => {
    // A bound of its own, so that no other test has read with these options.
    const max = 700 + first.length;
    expect(read("", { max, required: first }).error).toBe("required");
    expect(read("", { max, required: second }).ok).toBe(true);
  });

  test("a bound with floating-point noise, as a number and then as a string", () => {
    expect(read("0.3", { step: "0.1", min: 0.1 + 0.2 }).ok).toBe(true);
    expect(read("0.3", { step: "0.1", min: String(0.1 + 0.2) }).error).toBe("too-low");
  });
});

describe("options as templates and databases spell them", () => {
  test('required: "" is on, for rendering and reading alike', () => {
    expect(render({ required: "" })).toMatch(/<input[^>]* required/);
    expect(read("", { required: "" }).error).toBe("required");
  });

  test('disabled: "" is on, for rendering and reading alike', () => {
    expect(render({ disabled: "" })).toMatch(/<input[^>]* disabled/);
    expect(readSpinButton({}, { name: "n", disabled: "" }).ok).toBe(true);
  });

  test.each([
    ...["step", "pageStep", "min", "max", "digits", "format", "locale", "messages", "codec", "required"],
    ...["outOfRange", "offStep", "validate", "fallback", "stepping", "adjustment", "climbRate", "result"],
  ])("%s: null is absent", (name) => {
    expect(read("-1.25", { [name]: null }).exact).toBe("-1.25");
    expect(render({ [name]: null })).toBe(render());
  });
});

describe("a schema without a name", () => {
  const validate = (input) => spinButtonSchema({ min: 1 })["~standard"].validate(input);

  test("accepts a lone entry", () => {
    expect(validate("7.50")).toEqual({ value: { value: 7.5, exact: "7.5" } });
  });

  test.each([
    ["0", /1 or more/],
    ["invalid:x", /cannot be read/],
    [undefined, /no entry/],
    [["1", "2"], /more than one/],
    [7, /not text/],
    [{ a: "1" }, /not text/],
    [{ getAll: "1" }, /not text/],
  ])("gives %j a verdict", (input, message) => {
    expect(validate(input).issues).toEqual([{ message: expect.stringMatching(message), path: [] }]);
  });
});

describe("a huge entry is cut in the message, as in the result", () => {
  const messages = { "not-a-number": "<{text}>" };

  test.each([
    ["letters", "x", 1000],
    ["emoji", "😀", 500],
    ["letters with two accents", "e\u0323\u0302", 333],
    ["flags", "🇩🇪", 250],
    ["joined emoji", "👩‍👩‍👧", 125],
  ])("between whole %s", (_, character, count) => {
    const result = read(`invalid:${character.repeat(1_000_000)}`, { messages });
    expect([result.text, result.message]).toEqual([`${character.repeat(count)}…`, `<${result.text}>`]);
  });

  test("also where the limit falls inside an emoji", () => {
    expect(read(`x${"😀".repeat(500_000)}`, { messages }).message).toBe(`<x${"😀".repeat(499)}…>`);
  });
});

describe("{label}", () => {
  test.each([
    ["too-high", "11", { max: 10 }],
    ["too-low", "1", { min: 2 }],
    ["required", "", { required: true }],
    ["not-a-number", "invalid:x", {}],
    ["ambiguous", "invalid:1.234", { locale: "fr" }],
    ["off-step", "1.5", { step: 1 }],
    ["too-precise", "1.55", { digits: 1 }],
    ["repeated", ["1", "2"], {}],
  ])("is the label in %s", (key, text, rules) => {
    expect(read(text, { ...rules, label: "Age", messages: { [key]: "{label}!" } }).message).toBe("Age!");
  });

  test.each([
    [{ label: h("b", null, "Your ", h("i", null, "age")) }, "Your age"],
    [{ "aria-label": "Age" }, "Age"],
    [{}, "n"],
    [{ label: "$& {max}" }, "$& {max}"],
  ])("of field %# is %s", (props, label) => {
    const messages = { "too-high": "{label} must be {max} or less" };
    expect(read("11", { ...props, max: 10, messages }).message).toBe(`${label} must be 10 or less`);
  });
});
