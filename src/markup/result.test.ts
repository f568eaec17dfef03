import { expect, test } from "vitest";
import { resolve } from "../field/settings.ts";
import { refusedEntry } from "./result.ts";

const GERMAN = resolve({ locale: "de", fallback: "text" });

test.each([
  ["text that was unreadable stays so", { error: "not-a-number", text: "1,5" }, null, "1,5"],
  ["a number keeps its spelling", { error: "too-high", text: "1,50" }, "1.5", "1,50"],
  [
    "a number from another locale keeps its value",
    { error: "too-high", text: "1,234", readAs: "1234" },
    "1234",
    undefined,
  ],
])("%s", (_, result, exact, text) => {
  const entry = refusedEntry({ ok: false, message: "", ...result }, GERMAN);
  expect([entry.exact, entry.text]).toEqual([exact, text]);
});
