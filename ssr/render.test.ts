import { execFileSync } from "node:child_process";
import { JSDOM } from "jsdom";
import { describe, expect, test } from "vitest";
import { clockTime, hexadecimal } from "../examples/codecs.ts";
import { registerCodec } from "../src/dom.ts";
import { readSpinButton, renderSpinButton } from "./index.ts";

function render(props) {
  const root = JSDOM.fragment(renderSpinButton({ label: "Price", name: "price", ...props })).firstChild;
  const input = root.querySelector("input");
  const attributes = Object.fromEntries([...input.attributes].map(({ name, value }) => [name, value]));
  const description = attributes["aria-describedby"]
    ?.split(" ")
    .map((id) => root.querySelector(`#${id}`).textContent);
  return { root, attributes, description, stored: JSON.parse(root.dataset.spinbutton) };
}

test("sends a labelled native input with its ARIA values and unit", () => {
  const format = { style: "currency", currency: "EUR" };
  const { root, attributes, description, stored } = render({
    min: 0,
    max: 5000,
    step: 1,
    defaultValue: "1234.00",
    locale: "de-DE",
    format,
  });
  expect(attributes).toMatchObject({
    id: root.querySelector("label").htmlFor,
    name: "price",
    type: "number",
    role: "spinbutton",
    value: "1234",
    min: "0",
    max: "5000",
    step: "1",
    "aria-valuenow": "1234",
    "aria-valuemin": "0",
    "aria-valuemax": "5000",
  });
  expect(description).toEqual(["€"]);
  expect(stored).toEqual({ v: 1, locale: "de-DE", format });
  expect(root.querySelectorAll("button[hidden][type=button][tabindex='-1']")).toHaveLength(2);
  expect(root.querySelector("[style],script")).toBeNull();
});

test("staticAria={false} leaves the role and values to the script", () => {
  expect(
    Object.keys(render({ staticAria: false, min: 0, defaultValue: 1 }).attributes).filter((name) =>
      /role|aria/.test(name),
    ),
  ).toEqual([]);
});

test("percentages travel as points", () => {
  expect(
    render({
      fallback: "number",
      format: { style: "percent" },
      min: 0,
      max: 1,
      step: 0.005,
      defaultValue: 0.075,
    }).attributes,
  ).toMatchObject({
    value: "7.5",
    max: "100",
    step: "0.5",
    "aria-valuenow": "7.5",
    "aria-valuemax": "100",
  });
});

test.each([
  [{}, "any", undefined],
  [{ step: 5, offStep: "snap" }, "any", "5"],
  [{ step: 5, defaultValue: 3 }, "any", "5"],
  [{ step: 5, defaultValue: 10 }, "5", undefined],
  [{ step: 5, min: 1, defaultValue: 3 }, "5", undefined],
])("under %j the native step is %s", (props, native, kept) => {
  const { attributes, stored } = render(props);
  expect([attributes.step, stored.step]).toEqual([native, kept]);
});

test.each([
  [{ min: 0, max: 9 }, "3"],
  [{ min: -1000, max: 9 }, "6"],
  [{ min: 0, max: 100, step: "0.01" }, "6"],
  [{ min: 0, max: 9, widthChars: 7 }, "7"],
  [{ min: 0, max: 1e9, maxWidthChars: 5 }, "5"],
  [{ defaultValue: "9007199254740993" }, "21"],
])("under %j the width is %s", (props, width) => {
  expect(render(props).root.dataset.width).toBe(width);
});

test("ids differ between calls with one name", () => {
  expect(render().attributes.id).not.toBe(render().attributes.id);
});

test("users' text stays text", () => {
  const text = `"'><img src=x>&amp;`;
  const result = readSpinButton({ price: `invalid:${text}` }, { name: "price" });
  const { root, attributes, stored } = render({
    label: text,
    description: text,
    placeholder: text,
    messages: { empty: text },
    result,
  });
  expect(root.querySelector("img")).toBeNull();
  expect([
    root.querySelector("label").textContent,
    attributes.placeholder,
    attributes.value,
    stored.text,
  ]).toEqual([text, text, text, text]);
});

describe("result", () => {
  const again = (text, rules) =>
    render({
      ...rules,
      defaultValue: 1,
      result: readSpinButton({ price: text }, { name: "price", ...rules }),
    });

  test("shows a refused number with its message", () => {
    const { attributes, description } = again("150", { max: 100 });
    expect([attributes.value, attributes["aria-invalid"], description]).toEqual([
      "150",
      "true",
      ["Enter 100 or less."],
    ]);
  });

  test("shows an accepted entry, an empty one too, in place of the default", () => {
    expect([again("7").attributes.value, again("").attributes.value]).toEqual(["7", undefined]);
  });

  test("shows unreadable text in an input that can hold it", () => {
    expect(again("invalid:12abc").attributes).toMatchObject({ type: "text", value: "12abc" });
  });

  test("quotes ambiguous text in the message, since the input would post it as a number", () => {
    const { attributes, description } = again("invalid:1.234", { locale: "fr", fallback: "number" });
    expect([attributes.value, description]).toEqual([undefined, [expect.stringContaining("“1.234”")]]);
  });
});

test("a codec is stored by its registered name", () => {
  registerCodec("hex", hexadecimal);
  expect([render({ codec: hexadecimal }).stored.codec, render({ codec: "later" }).stored.codec]).toEqual([
    "hex",
    "later",
  ]);
  expect(() => render({ codec: clockTime })).toThrow(/registerCodec/);
});

test.each([
  [{ min: 2, max: 1 }, "min"],
  [{ step: 0 }, "step"],
  [{ step: -1 }, "step"],
  [{ pageStep: 0 }, "pageStep"],
  [{ digits: 21 }, "digits"],
  [{ digits: 1.5 }, "digits"],
  [{ max: "many" }, "max"],
  [{ min: Number.NaN }, "min"],
  [{ min: Infinity }, "min"],
  [{ step: 0.01, digits: 1 }, "step"],
  [{ defaultValue: "1,5" }, "defaultValue"],
  [{ outOfRange: "wrap" }, "outOfRange"],
  [{ climbRate: -1 }, "climbRate"],
  [{ locale: "de_DE" }, "locale"],
])("%j throws a RangeError that names %s", (props, name) => {
  expect(() => render(props)).toThrow(
    expect.objectContaining({ name: "RangeError", message: expect.stringContaining(`${name} must be`) }),
  );
});

test.each([
  { min: 1, max: 1 },
  { min: 0, max: 1, step: 5 },
  { step: 0.01, digits: 1, offStep: "allow" },
])("%j is legal", (props) => {
  expect(render(props).attributes.name).toBe("price");
});

test("the server's own locale never shows", () => {
  const script = `import("./ssr/index.ts").then(({ renderSpinButton }) => console.log(new Intl.NumberFormat().format(0.5),
    renderSpinButton({ label: "Size", max: 1000.5, defaultValue: 2000, format: { style: "unit", unit: "liter", unitDisplay: "long" } })))`;
  const output = execFileSync(process.execPath, ["--import", "tsx", "-e", script], {
    env: { ...process.env, LC_ALL: "de_DE.UTF-8" },
    encoding: "utf8",
  });
  expect(output).toMatch(/^0,5 .*Enter 1,000.5 liters or less/);
});
