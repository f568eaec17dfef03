import { expect, test } from "vitest";
import { rangeOf } from "./range.ts";

const state = { lower: "0.1", upper: "0.3", pageSize: "0", stepIncrement: "0.1" };

test.each([
  ["has the adjustment's bounds and step", {}, { min: "0.1", max: "0.3", step: "0.1" }],
  ["ends exactly a page before the upper bound", { pageSize: "0.1" }, { max: "0.2" }],
  ["never ends below its start", { pageSize: "5" }, { max: "0.1" }],
  ["has no grid for an increment of 0", { stepIncrement: "0" }, { step: undefined }],
  ["has a positive step", { stepIncrement: "-2" }, { step: "2" }],
])("a range %s", (_, change, range) => {
  expect(rangeOf({ ...state, ...change })).toMatchObject(range);
});
