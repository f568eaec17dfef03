import { boundsOf, type Field, quote } from "../field.ts";
import { shows } from "../numbers.ts";
import { isOutOfRange, step } from "./step.ts";
import { keysToward, stepToward, typeValue } from "./travel.ts";

/** Returns the bounds. */
export async function checkBoundsOrder(field: Field): Promise<{ min: number; max: number }> {
  const { min, max } = boundsOf(await field.read());
  if (min > max) await field.fail("range-respected", `The minimum of ${min} is above the maximum of ${max}.`);
  return { min, max };
}

async function reach(field: Field, bound: number, direction: number): Promise<boolean> {
  if (await typeValue(field, bound)) return true;
  const { validText } = field;
  const { text: shown, isInvalid } = await field.read();
  if (field.canStep && !isInvalid && shows(shown, bound)) {
    // Some fields take note of typed text only when they next step.
    await step(field, keysToward(-direction).arrow);
  } else if (validText !== undefined && shown !== validText) {
    await field.enter(validText, ({ text }) => text === validText);
  }
  if (!field.canStep) return false;
  await step(field, keysToward(direction).end);
  return stepToward(field, bound, (key) => step(field, key));
}

/** From the bound, and from just inside it, tries each way of passing it. */
async function pushAgainst(field: Field, bound: number, direction: number): Promise<void> {
  const [outward, inward] = [keysToward(direction), keysToward(-direction)];
  const pushed = await step(field, outward.arrow);
  if (isOutOfRange(field, pushed.after)) return;
  // A field that wraps has just shown that it respects the bound.
  if (pushed.hasMoved) return void (await step(field, inward.arrow));

  const isInside = (await step(field, inward.arrow)).hasMoved;
  const paged = await step(field, outward.page);
  if (isOutOfRange(field, paged.after)) return;
  if (isInside && !paged.hasMoved) await step(field, outward.arrow);

  // A field that only asks "am I at the bound yet?" overshoots when the bound lies between two steps.
  const start = field.valueOf(field.initial);
  if (start === undefined || field.stepSize === undefined) return;
  const steps = Number((Math.abs(bound - start) / field.stepSize).toPrecision(9));
  if (Number.isInteger(steps) || isOutOfRange(field, field.initial)) return;
  if (await typeValue(field, start + direction * Math.floor(steps) * field.stepSize)) {
    await step(field, outward.arrow);
  }
}

/** The states "at-min" and "at-max". */
export async function visitBound(field: Field, side: "min" | "max"): Promise<boolean> {
  const bounds = await checkBoundsOrder(field);
  const [bound, direction] = [bounds[side], side === "max" ? 1 : -1];
  if (!Number.isFinite(bounds.min) && !Number.isFinite(bounds.max)) {
    field.cannotJudge("range-respected", "the field declares no bounds");
  }
  if (!Number.isFinite(bound) || bounds.min > bounds.max) return false;

  const isThere = await reach(field, bound, direction);
  if (!isThere) field.cannotJudge("range-respected", `neither typing nor stepping reached the ${side}imum`);
  else if (field.canStep) await pushAgainst(field, bound, direction);
  const reading = (await field.leave()) ?? (await field.read());
  if (!isThere) return false;

  const { lowest } = field;
  if (side === "min") field.lowest = reading;
  else if (field.canStep && lowest?.valueText && lowest.text !== reading.text) {
    const { valueText } = await field.until((later) => later.valueText !== lowest.valueText);
    const message = `aria-valuetext is ${quote(valueText)} both at ${quote(lowest.text)} and at ${quote(reading.text)}.`;
    if (valueText === lowest.valueText) await field.fail("value-in-sync", message);
  }
  return true;
}
