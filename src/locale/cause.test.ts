import { expect, test } from "vitest";
import { plainCodec } from "../core/codec.ts";
import { findCause } from "./cause.ts";
import { createCodec } from "./codec.ts";

const euros = createCodec("en", { style: "currency", currency: "EUR" });

test.each([
  ["$5", ["other-unit", "$"]],
  ["5 usd", ["other-unit", "usd"]],
  ["5 kg.", ["other-unit", "kg"]],
  ["5; 6", ["several"]],
  ["€1.2.3", []],
  ["5 apples", []],
  ["kg", []],
])("in a field for euros, %j has the cause %j", (text, cause) => {
  expect(findCause(text, euros)).toEqual(cause);
});

test("text is too long by its characters or by its digits", () => {
  expect(["x".repeat(1001), "9".repeat(309)].flatMap((text) => findCause(text, euros))).toEqual([
    "too-long",
    "too-long",
  ]);
});

test("letters are no unit to a custom codec", () => {
  expect(findCause("5 kg", plainCodec)).toEqual([]);
});
