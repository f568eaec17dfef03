import { describeChange } from "../run/field.ts";
import { keysToward } from "../run/travel.ts";
import type { Rule } from "./rule.ts";

export const lockedValue: Rule = {
  id: "locked-value",
  severity: "error",
  wcag: ["4.1.2"],
  summary: "Keys do not change a disabled or read-only field",
  fix: "Ignore the step keys while the field is disabled or read-only, or do not declare it so.",
  checks: {
    async focused(field, { fail }) {
      const { lock } = field.initial;
      if (!lock || !(await field.tryFocus()).hasFocus) return;
      for (const direction of [1, -1]) {
        const move = await field.press(keysToward(direction).arrow);
        if (!move.hasMoved || field.valueOf(move.before) === field.valueOf(move.after)) continue;
        await fail(`The field is ${lock}, but ${move.cause} changed it ${describeChange(move)}.`);
        return field.press(keysToward(-direction).arrow);
      }
    },
  },
};
