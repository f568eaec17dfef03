import type { Rule } from "./rule.ts";

export const focusKept: Rule = {
  id: "focus-kept",
  severity: "error",
  wcag: ["3.2.2"],
  summary: "Focus stays in the field after a step",
  fix: "Update the input in place instead of replacing, disabling or blurring it.",
  watches: {
    async key(field, { fail, patienceMs }, { cause }) {
      if ((await field.until(({ hasFocus }) => hasFocus, patienceMs)).hasFocus) return;
      await fail(`The field loses focus when ${cause} changes its value.`);
    },
  },
};
