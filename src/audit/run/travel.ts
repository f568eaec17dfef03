// Brings a field to a value.

import { toNumber, toTyped } from "../in-page/numbers.ts";
import type { Reading } from "../in-page/reader.ts";
import type { Key } from "./driver.ts";
import type { Field, Move } from "./field.ts";

/** Beyond most bounds that a field keeps to itself. */
export const HUGE = "999999999";
const MOST_PRESSES = 300;
const ROOM_STEPS = 6;

export function keysToward(direction: number): Record<"arrow" | "page" | "end", Key> {
  return direction > 0
    ? { arrow: "ArrowUp", page: "PageUp", end: "End" }
    : { arrow: "ArrowDown", page: "PageDown", end: "Home" };
}

function holds(field: Field, value: number, reading = field.read()): boolean {
  return toTyped(field.valueOf(reading)) === toTyped(value);
}

/** Types a value, with a decimal point and then with a comma. True if the field took it for that value. */
export async function typeValue(field: Field, value: number): Promise<boolean> {
  if (field.scale === undefined) return false;
  const typed = toTyped(value * field.scale);
  for (const text of new Set([typed, typed.replace(".", ",")])) {
    await field.enter(text, (reading) => holds(field, value, reading));
    if (holds(field, value)) return true;
  }
  return false;
}

/** Steps toward a value, by pages and then singly. True if the field got there, or as near as it goes. */
export async function stepToward(
  field: Field,
  target: number,
  press = (key: Key): Promise<Move> => field.press(key),
): Promise<boolean> {
  for (const size of ["page", "arrow"] as const) {
    for (let pressesLeft = MOST_PRESSES; field.valueOf() !== target; pressesLeft--) {
      const value = field.valueOf();
      if (Number.isNaN(value)) return false;
      if (!(await press(keysToward(target - value)[size])).hasMoved) break;
      if (field.boundPassed()) return true;
      const pressesNeeded = (target - field.valueOf()) / (field.valueOf() - value);
      if (pressesNeeded >= pressesLeft) return false;
      if (pressesNeeded >= 0) continue;
      // It overshot or wrapped.
      await press(keysToward(value - target)[size]);
      break;
    }
  }
  return true;
}

/** Brings the field to a value, by typing or else by keys. True if it is there. */
export async function goTo(field: Field, value: number): Promise<boolean> {
  if (holds(field, value)) return true;
  if (!(await field.tryFocus()).hasFocus) return false;
  if (!(await typeValue(field, value)) && field.canStep) await stepToward(field, value);
  return holds(field, value, await field.leave());
}

/** The distance of one step, and a value that lies on a step. */
export function gridOf(field: Field): { size: number; origin: number } {
  const { min, step } = field.read();
  const size = toNumber(step) ?? Number((field.stepSize ?? 1 / (field.scale ?? 1)).toPrecision(9));
  const initial = field.initial.isInvalid ? 0 : field.valueOf(field.initial) || 0;
  return { size, origin: Number.isFinite(min) ? min : initial };
}

/** Brings the field to a valid value with room for a few steps either way, as far as its range has that. */
export async function makeRoom(field: Field): Promise<Reading> {
  const { min, max, text, isInvalid } = field.read();
  const { size, origin } = gridOf(field);
  const margin = Math.min(ROOM_STEPS, Math.floor((max - min) / size / 2)) * size;
  const value = field.valueOf();
  if (Number.isNaN(value) && text !== "" && !isInvalid) return field.read();
  const roomy = Math.min(Math.max(Number.isNaN(value) ? size : value, min + margin), max - margin);
  if (roomy !== value || isInvalid)
    await goTo(field, Number((origin + Math.round((roomy - origin) / size) * size).toPrecision(12)));
  return field.read();
}

/** Steps up, or else down. True if the value moved. */
export async function stepAnyWay(field: Field): Promise<boolean> {
  return (await field.step("ArrowUp")).hasMoved || (await field.step("ArrowDown")).hasMoved;
}

/** Puts back the value that the field began with. True if that worked. */
export async function restore(field: Field): Promise<boolean> {
  const { initial } = field;
  const target = field.valueOf(initial);
  const isExact = Math.abs(target) <= Number.MAX_SAFE_INTEGER;
  const isRestored = (reading: Reading) =>
    reading.text === initial.text || (isExact && field.valueOf(reading) === target);
  if (isRestored(field.read()) || isRestored(await field.enter(initial.text, isRestored))) return true;
  if (!Number.isNaN(target) && field.canStep) await stepToward(field, target);
  if (!isRestored(await field.leave())) await field.enterSlowly(initial.text);
  return isRestored(await field.until(isRestored, field.glanceMs));
}
