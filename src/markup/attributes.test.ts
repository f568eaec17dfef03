import { expect, test } from "vitest";
import { plainCodec } from "../core/codec.ts";
import { resolve } from "../field/settings.ts";
import { inputMode, joinWords, nativeStep, valueAria } from "./attributes.ts";

test.each([
  [{}, "3", "any"],
  [{ step: 2 }, "4", "2"],
  [{ step: 2 }, null, "2"],
  [{ step: 2 }, "3", "any"],
  [{ step: 2, min: 0 }, "3", "2"],
  [{ step: 2, offStep: "snap" }, "4", "any"],
  [{ step: "0.005", format: { style: "percent" } }, null, "0.5"],
])("%j with the value %s has the native step %s", (options, value, step) => {
  expect(nativeStep(resolve(options), value)).toBe(step);
});

test.each([
  [{ min: 0, step: 1 }, "numeric"],
  [{ min: 0, step: "0.01", format: { style: "percent" } }, "numeric"],
  [{ min: 0 }, "decimal"],
  [{ min: -1, step: 1 }, "text"],
  [{ min: 0, step: 1, codec: plainCodec }, "text"],
])("%j gets the %s keyboard", (options, mode) => {
  expect(inputMode(resolve(options))).toBe(mode);
});

test("the ARIA values are as posted, and an open bound has none", () => {
  expect(valueAria("0.075", { min: "0", max: "Infinity" }, 2)).toEqual({
    "aria-valuenow": "7.5",
    "aria-valuemin": "0",
  });
});

test("a list of no words is no attribute", () => {
  expect([joinWords("a", false, "", "b"), joinWords(undefined)]).toEqual(["a b", undefined]);
});
