import { expect, test } from "vitest";
import { compareShown } from "./numbers.ts";

test.each([
  ["9,007,199,254,740,993", "9,007,199,254,740,992", 1],
  ["-9007199254740993", "-9007199254740992", -1],
  ["0.100000000000000001", "0.1", 1],
  ["4", "5", -1],
  ["5.00", "5", 0],
  ["1,234", "1234", 0],
  ["June", "May", Number.NaN],
])("%s against %s is %d", (text, other, order) => {
  expect(compareShown(text, other)).toBe(order);
});
