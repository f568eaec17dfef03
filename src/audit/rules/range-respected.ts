import { describeChange, type Field } from "../run/field.ts";
import { keysToward, typeValue } from "../run/travel.ts";
import type { Rule, Verdict } from "./rule.ts";

/** From the bound, and from just inside it, tries each way of passing it. */
async function pushAgainst(field: Field, bound: number, direction: number): Promise<unknown> {
  const [outward, inward] = [keysToward(direction), keysToward(-direction)];
  const pushed = await field.step(outward.arrow);
  if (field.boundPassed()) return;
  // A field that wraps has just shown that it respects the bound.
  if (pushed.hasMoved) return field.step(inward.arrow);

  const isInside = (await field.step(inward.arrow)).hasMoved;
  const paged = await field.step(outward.page);
  if (field.boundPassed()) return;
  if (isInside && !paged.hasMoved) await field.step(outward.arrow);

  // A field that only asks "am I at the bound yet?" overshoots when the bound lies between two steps.
  const { initial, stepSize = Number.NaN } = field;
  const start = field.valueOf(initial);
  const steps = Number((Math.abs(bound - start) / stepSize).toPrecision(9));
  if (!(steps % 1) || field.boundPassed(initial)) return;
  if (await typeValue(field, start + direction * Math.floor(steps) * stepSize))
    await field.step(outward.arrow);
}

async function checkBounds(field: Field, { fail }: Verdict, direction?: number): Promise<void> {
  const { min, max } = field.read();
  if (min > max) await fail(`The minimum of ${min} is above the maximum of ${max}.`);
  else if (direction && field.canStep) await pushAgainst(field, direction > 0 ? max : min, direction);
}

export const rangeRespected: Rule = {
  id: "range-respected",
  severity: "error",
  wcag: ["4.1.2"],
  summary: "Stepping stays within the declared bounds, and the bounds do not cross",
  fix: "Stop or wrap every step at the bounds, and declare a minimum that is not above the maximum.",
  checks: {
    rest: checkBounds,
    "at-min": (field, verdict) => checkBounds(field, verdict, -1),
    "at-max": (field, verdict) => checkBounds(field, verdict, 1),
  },
  watches: {
    async key(field, { fail, patienceMs }, move) {
      if (move.after.min > move.after.max || field.boundPassed(move.before)) return;
      const after = await field.until((later) => !field.boundPassed(later), patienceMs);
      const bound = field.boundPassed(after);
      if (bound) await fail(`${move.cause} went ${describeChange({ ...move, after })}, past the ${bound}.`);
    },
  },
};
