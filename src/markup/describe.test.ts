import { expect, test } from "vitest";
import { resolve } from "../field/settings.ts";
import { describeInput, describeNumberInput, isUnitFirst } from "./describe.ts";

const inputOf = (props, entry) => describeNumberInput(props, resolve(props), { id: "q", entry }, {});

test("an input is described by its unit, its description, its error and then the author's elements", () => {
  const attributes = { "aria-describedby": "own" };
  expect(describeInput({ description: "D" }, { id: "q", hasError: true }, {}, attributes, "€")).toEqual({
    id: "q",
    "aria-describedby": "q-unit q-description q-error own",
    "aria-invalid": true,
  });
});

test("a number input is a spin button, and a text input does not claim to be one", () => {
  expect(inputOf({ min: 1, step: 1 }, { exact: "5" })).toMatchObject({
    type: "number",
    role: "spinbutton",
    min: "1",
  });
  const text = inputOf({ locale: "de", step: "0.5" }, { exact: "1234.5" });
  expect([text.type, text.defaultValue, text.role]).toEqual(["text", "1234,5", undefined]);
});

test("text that a number input cannot hold comes back in a text input", () => {
  const entry = { exact: null, text: "12abc", unreadable: "not-a-number" };
  expect(inputOf({ step: 1 }, entry)).toMatchObject({ type: "text", defaultValue: "12abc" });
});

test.each([
  ["en", true],
  ["de", false],
])("in %s the euro sign is first: %s", (locale, isFirst) => {
  expect(isUnitFirst(resolve({ locale, format: { style: "currency", currency: "EUR" } }))).toBe(isFirst);
});
