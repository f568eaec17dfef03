import { expect, test } from "vitest";
import { fallbackOf } from "./fallback.ts";

const OPEN = { min: "-Infinity", max: "Infinity" };
const fallback = (options, rules = {}, power = 0) => fallbackOf(options, { ...OPEN, ...rules }, power);

test.each([
  ["says nothing", {}, {}, false],
  ["takes whole numbers, in German", { locale: "de" }, { step: "1" }, false],
  ["has a fractional step", {}, { step: "0.5" }, true],
  ["has a fractional bound", {}, { min: "0.5" }, true],
  ["has digits", {}, { precision: 2 }, true],
  ["has a decimal comma", { locale: "de" }, {}, true],
  ["has other digits", { locale: "ar-EG" }, { step: "1" }, true],
  ["does not step", { stepping: false }, { step: "1" }, true],
  ["pads with zeros", { format: { minimumIntegerDigits: 2 } }, { step: "0.5" }, false],
  ["asks for a number input", { fallback: "number" }, { step: "0.5" }, false],
  ["asks for a text input", { fallback: "text" }, { step: "1" }, true],
])("a field that %s", (_, options, rules, sendsTextInput) => {
  expect(fallback(options, rules).sendsTextInput).toBe(sendsTextInput);
});

test.each([
  [{}, 0, Infinity],
  [{ step: "0.25" }, 0, 2],
  [{ step: "1", min: "0.5" }, 0, 1],
  [{ step: "1", offStep: "allow", precision: 3 }, 0, 3],
  [{ step: "0.01" }, 2, 0],
])("under %j, shifted by %d, a post has %d fraction digits", (rules, power, digits) => {
  expect(fallback({}, rules, power).wireDigits).toBe(digits);
});

test("Austrians group with a dot, although only their prices are printed so", () => {
  const locales = ["de-AT", "de", "fr", "en", undefined];
  expect(locales.filter((locale) => fallback({ locale }).groupsWithDot)).toEqual(["de-AT", "de"]);
});
