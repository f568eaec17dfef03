import { expect, test } from "vitest";
import { regroup, revise } from "./revise.ts";
import { resolve } from "./settings.ts";

const PLAIN = resolve({ locale: "en" });
const DOLLARS = resolve({ locale: "en", format: { style: "currency", currency: "USD" } });
const PERCENT = resolve({ locale: "en", format: { style: "percent" } });
const withCaret = ({ text, caret }) => `${text.slice(0, caret)}|${text.slice(caret)}`;

test.each([
  [PLAIN, "1,234", { start: 4, end: 5, inserted: "", erases: "backward" }, "123|"],
  [PLAIN, "1,234", { start: 5, end: 5, inserted: "5" }, "12345|"],
  [PERCENT, "5%", { start: 2, end: 2, inserted: "0" }, "50|%"],
  [DOLLARS, "$5", { start: 1, end: 2, inserted: "", erases: "backward" }, "|"],
])("an edit acts on the number (case %#)", (settings, previous, edit, expected) => {
  expect(withCaret(revise({ previous, ...edit }, true, settings))).toBe(expected);
});

test("regrouping keeps the caret, and leaves the user's own marks alone", () => {
  expect(withCaret(regroup({ text: "12345", caret: 3 }, PLAIN))).toBe("12,3|45");
  expect(regroup({ text: "12,345", caret: 6 }, PLAIN)).toBeUndefined();
});
