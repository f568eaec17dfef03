import { expect, test } from "vitest";
import { createCodec, printf } from "../core.ts";
import { explain } from "./explain.ts";
import german from "./messages/de.ts";

const RULES = { min: "-Infinity", max: "5" };
const dollars = createCodec("en", { style: "currency", currency: "USD" });
const kilograms = (locale) => createCodec(locale, { style: "unit", unit: "kilogram" });
const PLAIN = "This cannot be read as a number.";

function refusal(text, codec = dollars, messages = undefined) {
  expect(codec.parse(text)).toEqual({ ok: false, error: "not-a-number" });
  return explain("not-a-number", { exact: null, text }, { ...RULES, codec }, { messages, label: "" });
}

test.each([
  ["€12", "€", dollars],
  ["-CA$1,200.50", "CA$", dollars],
  ["$12 cad", "cad", dollars],
  ["12,50 zł", "zł", dollars],
  ["Rs. 500", "Rs", dollars],
  ["12％", "%", dollars],
  ["$12", "$", createCodec("en")],
  ["5 pounds", "pounds", kilograms("en")],
  ["500 г", "г", kilograms("ru")],
  ["5 lb", "lb", kilograms("ru")],
  ["5 lb", "lb", printf("%d kg")],
])("%s is refused for its %s", (text, unit, codec) => {
  expect(refusal(text, codec)).toBe(`This field does not take the currency or unit “${unit}”.`);
});

test.each(["100; 200", "$1.50; $2.50; $3", "100\t200", "１００；２００"])("%j is several numbers", (text) => {
  expect(refusal(text)).toBe("Enter only one number.");
});

test.each([
  ["past the limit on text", "1; ".repeat(400)],
  ["past the largest number", "9".repeat(400)],
])("text %s is too long", (_, text) => {
  expect(refusal(text)).toBe("This is too long to be read as a number.");
});

test.each(["12abc", "abc", "x", "12x", "5k", "4,4,4.5", "€", "$12$", "1$5", "12;", "Total; 12"])(
  "%s has no known cause",
  (text) => {
    expect(refusal(text)).toBe(PLAIN);
  },
);

test("letters are not taken for a unit under a custom codec", () => {
  expect(refusal("12g", { parse: () => ({ ok: false, error: "not-a-number" }), format: String })).toBe(PLAIN);
});

test("an author's general refusal comes before a precise English one", () => {
  expect(refusal("1; 2", dollars, { "not-a-number": "No: {text}" })).toBe("No: 1; 2");
  expect(refusal("1; 2", dollars, german)).toBe(german.several);
  expect(refusal("1; 2", dollars, { required: "Needed" })).toBe("Enter only one number.");
});

test("the label fills its place in any message", () => {
  const messages = { "too-high": "{label} must be {max} or less" };
  const message = explain(
    "too-high",
    { exact: "9" },
    { ...RULES, codec: dollars },
    { messages, label: "Price" },
  );
  expect(message).toBe("Price must be $5.00 or less");
});
