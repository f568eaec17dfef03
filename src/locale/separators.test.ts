import { expect, test } from "vitest";
import { readSeparators } from "./separators.ts";

const english = { decimal: ".", group: "," };
const french = { decimal: ",", group: " " };

test.each([
  ["1,234.5", english, ["1234.5"]],
  ["12,34,567", english, ["1234567"]],
  ["1.234,5", english, ["1234.5"]],
  ["0,125", english, ["0.125"]],
  ["0,125", { ...english, isPadded: true }, ["0125"]],
  ["10,0000", english, ["10.0000", "100000"]],
  ["1.234", french, ["1.234", "1234"]],
  ["1,23,4", english, []],
  ["1,234 567", english, []],
])("%s under %j can be %j", (body, marks, readings) => {
  expect([...new Set(readSeparators(body, "", marks))].sort()).toEqual(readings);
});

test("digits before an exponent are never grouped", () => {
  expect([...new Set(readSeparators("1,234", "E2", english))]).toEqual(["1.234E2"]);
});
