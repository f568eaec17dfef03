import { expect, test } from "vitest";
import { nameAt, postedRows } from "./posted-rows.ts";

const rowsIn = (query) => postedRows(new URLSearchParams(query), "a");

test("rows are in the order of their numbers, each with its own spelling", () => {
  expect(rowsIn("a[10][x]&a.9.x&a[10][y]&a[100].x")).toEqual([
    { index: 9, start: "a.9." },
    { index: 10, start: "a[10][" },
    { index: 100, start: "a[100]." },
  ]);
});

test.each(["a[-1][x]", "a[1e3][x]", "a[ 1][x]", "a[9007199254740993][x]", "a[__proto__][x]"])(
  "%s has no index",
  (name) => {
    expect(rowsIn(name)).toBe("bad-row");
  },
);

test.each([
  ["a[3][", "price[net]", "a[3][price][net]"],
  ["a[3][", "price.net", "a[3][price].net"],
  ["a.3.", "price.net", "a.3.price.net"],
])("in the row %s, %s is named %s", (start, key, name) => {
  expect(nameAt({ index: 3, start }, key)).toBe(name);
});
