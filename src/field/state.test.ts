import { expect, test } from "vitest";
import { unreadable } from "../core/codec.ts";
import { resolve } from "./settings.ts";
import { assigned, currentOf, initialState, keyOf, nearestInt, textOf } from "./state.ts";

const RANGE = { min: 0, max: 2000 };

test("two entries have one key if they post the same", () => {
  const entries = [{ exact: "5" }, { exact: "5", text: "5.0" }, { exact: null }, unreadable("5")];
  expect(entries.map(keyOf)).toEqual(["5", "5", "", "?5"]);
});

test.each([
  [{ min: 3 }, undefined, "3"],
  [{ max: -3 }, undefined, "-3"],
  [{}, undefined, "0"],
  [{ min: 3 }, "7", "7"],
])(
  "under %j and an adjustment at %s, a first step from unreadable text starts at %s",
  (options, shared, start) => {
    expect(initialState({ exact: null }, resolve(options), shared).lastValid).toBe(start);
  },
);

test("a draft is posted as its commit would leave it", () => {
  const snapshot = { entry: { exact: "1" }, draft: { exact: "5000", text: "5000" } };
  const posted = (outOfRange) => currentOf(snapshot, resolve({ ...RANGE, outOfRange })).exact;
  expect([posted("report"), posted("clamp")]).toEqual(["5000", "2000"]);
});

test.each([
  ["a valid commit is printed", { entry: { exact: "1500", text: "1500" } }, "1,500"],
  ["a refused commit stays as it was typed", { entry: { exact: "5000", text: "5000" } }, "5000"],
  ["a draft stays as it was typed", { entry: { exact: "1" }, draft: { exact: "15", text: "15." } }, "15."],
])("%s", (_, snapshot, text) => {
  expect(textOf(snapshot, resolve(RANGE))).toBe(text);
});

test.each([
  [{ step: 0.1 }, 0.1 + 0.2, "0.3"],
  [{ step: 0.1 }, "0.30000000000000004", "0.30000000000000004"],
  [RANGE, 5000, "5000"],
  [{ ...RANGE, outOfRange: "clamp" }, 5000, "2000"],
  [RANGE, null, null],
])("under %j an assigned %j is %j", (options, value, exact) => {
  expect(assigned(value, resolve(options))).toEqual({ exact });
});

test("a tie between two whole numbers goes up", () => {
  expect(["2.5", "-2.5", "-2.6", null].map(nearestInt)).toEqual([3, -2, -3, null]);
});
