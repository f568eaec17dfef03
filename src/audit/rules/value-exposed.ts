import { type Field, PATIENCE_MS, quote } from "../run/field.ts";
import { HUGE, keysToward, makeRoom } from "../run/travel.ts";
import type { Rule } from "./rule.ts";

/** Whether the field stops at a bound in this direction, although it declares none. */
async function hasSecretBound(field: Field, direction: number): Promise<boolean> {
  for (const entry of direction > 0 ? [HUGE] : [`-${HUGE}`, "0"]) {
    const earlier = field.read();
    const entered = await field.enter(entry, () => false);
    if (entered.isInvalid || entered.text === "" || entered.text === earlier.text) continue;
    const outward = await field.press(keysToward(direction).arrow, PATIENCE_MS);
    if (!outward.hasMoved && (await field.press(keysToward(-direction).arrow)).hasMoved) return true;
  }
  return false;
}

export const valueExposed: Rule = {
  id: "value-exposed",
  severity: "warning",
  wcag: ["4.1.2"],
  summary: "The field tells assistive technology its value and its bounds",
  fix: 'Set role="spinbutton" and aria-valuenow, and aria-valuemin and aria-valuemax where it has bounds.',
  strictChecks: {
    async stepped(field, { fail }) {
      if (!field.widget.element.matches("[role~=spinbutton], input[type=number]:not([role])")) {
        return fail(
          "The field is a plain text box to assistive technology, which is told no value and no bounds.",
        );
      }
      const isOperable = field.canStep && !field.initial.lock;
      const reading = isOperable ? await makeRoom(field) : field.read();
      if (reading.control === "number") return;
      if (reading.text !== "" && !reading.isInvalid && reading.valueNow === null && !reading.valueText) {
        return fail(
          `The field shows ${quote(reading.text)}, but has neither aria-valuenow nor aria-valuetext.`,
        );
      }
      for (const side of isOperable ? (["min", "max"] as const) : []) {
        if (Number.isFinite(reading[side]) || !(await hasSecretBound(field, side === "max" ? 1 : -1)))
          continue;
        return fail(`The field stops at a ${side}imum, but has no aria-value${side} that says so.`);
      }
    },
  },
};
