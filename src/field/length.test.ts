import { expect, test } from "vitest";
import { countedLength } from "./length.ts";
import { resolve } from "./settings.ts";

const DOLLARS = resolve({ locale: "en", format: { style: "currency", currency: "USD" } });

test.each([
  ["$1,234.00", 4],
  ["-1234.5", 7],
  ["abc", 3],
])("%s counts as %d characters", (text, length) => {
  expect(countedLength(text, DOLLARS)).toBe(length);
});
