import type { Key } from "../driver.ts";
import { boundsOf, type Field, type Move } from "../field.ts";
import type { Reading } from "../in-page/reader.ts";
import { toNumber, toTyped } from "../numbers.ts";
import { isOutOfRange } from "./step.ts";

const MOST_PRESSES = 300;
const ROOM_STEPS = 6;

export function keysToward(direction: number) {
  return direction > 0
    ? ({ arrow: "ArrowUp", page: "PageUp", end: "End" } as const)
    : ({ arrow: "ArrowDown", page: "PageDown", end: "Home" } as const);
}

/** Types a value, with a decimal point and then with a comma. True if the field took it for that value. */
export async function typeValue(field: Field, value: number): Promise<boolean> {
  if (field.scale === undefined) return false;
  const typed = toTyped(value * field.scale);
  const isThere = (reading: Reading) => toTyped(field.valueOf(reading) ?? Number.NaN) === toTyped(value);
  for (const text of new Set([typed, typed.replace(".", ",")])) {
    if (isThere(await field.enter(text, isThere))) return true;
  }
  return false;
}

/** Steps toward a value, by pages and then singly. True if the field got there, or as near as it goes. */
export async function stepToward(
  field: Field,
  target: number,
  press: (key: Key) => Promise<Move>,
): Promise<boolean> {
  let value = field.valueOf(await field.read());
  for (const size of ["page", "arrow"] as const) {
    for (let pressesLeft = MOST_PRESSES; value !== target; pressesLeft--) {
      if (value === undefined) return false;
      const direction = Math.sign(target - value);
      const { after, hasMoved } = await press(keysToward(direction)[size]);
      if (!hasMoved) break;
      if (isOutOfRange(field, after)) return true;
      const next = field.valueOf(after) ?? Number.NaN;
      const pressesNeeded = (target - next) / (next - value);
      if (pressesNeeded >= pressesLeft) return false;
      value = next;
      if (pressesNeeded >= 0) continue;
      // It overshot or wrapped.
      value = field.valueOf((await press(keysToward(-direction)[size])).after);
      break;
    }
  }
  return true;
}

/** Brings the field to a value, by typing or else by keys. True if it is there. */
export async function goTo(field: Field, value: number): Promise<boolean> {
  const isThere = async () => toTyped(field.valueOf(await field.read()) ?? Number.NaN) === toTyped(value);
  if (await isThere()) return true;
  if (!(await field.tryFocus()).hasFocus) return false;
  if (!(await typeValue(field, value)) && field.canStep)
    await stepToward(field, value, (key) => field.press(key));
  await field.leave();
  return isThere();
}

/** The distance of one step, and a value that lies on a step. */
export function gridOf(field: Field, reading: Reading): { size: number; origin: number } {
  const { min } = boundsOf(reading);
  const size = toNumber(reading.step) ?? Number((field.stepSize ?? 1 / (field.scale ?? 1)).toPrecision(9));
  const initial = field.initial.isInvalid ? undefined : field.valueOf(field.initial);
  return { size, origin: Number.isFinite(min) ? min : (initial ?? 0) };
}

/** Brings the field to a valid value with room for a few steps either way, as far as its range has that. */
export async function makeRoom(field: Field): Promise<Reading> {
  const reading = await field.read();
  const { min, max } = boundsOf(reading);
  const { size, origin } = gridOf(field, reading);
  const margin = Math.min(ROOM_STEPS, Math.floor((max - min) / size / 2)) * size;
  const value = field.valueOf(reading);
  if (value === undefined && reading.text !== "" && !reading.isInvalid) return reading;
  const roomy = Math.min(Math.max(value ?? size, min + margin), max - margin);
  if (roomy !== value || reading.isInvalid)
    await goTo(field, Number((origin + Math.round((roomy - origin) / size) * size).toPrecision(12)));
  return field.read();
}

/** Puts back the value that the field began with. True if that worked. */
export async function restore(field: Field): Promise<boolean> {
  const { initial } = field;
  const target = field.valueOf(initial);
  const isExact = target !== undefined && Math.abs(target) <= Number.MAX_SAFE_INTEGER;
  const isRestored = (reading: Reading) =>
    reading.text === initial.text || (isExact && field.valueOf(reading) === target);
  if (isRestored(await field.read()) || isRestored(await field.enter(initial.text, isRestored))) return true;
  if (target !== undefined && field.canStep) await stepToward(field, target, (key) => field.press(key));
  await field.leave();
  return isRestored(await field.until(isRestored, field.glanceMs));
}
