import { boundsOf, type Field, PATIENCE_MS, quote } from "../field.ts";
import type { Reading } from "../in-page/reader.ts";
import { toNumber, toTyped } from "../numbers.ts";
import { isOutOfRange, step } from "./step.ts";

type Arrow = "ArrowUp" | "ArrowDown";

/** Gives each key a turn at which it can move, from any start: empty, at a bound or beyond one. */
const TRIALS: Arrow[] = ["ArrowUp", "ArrowDown", "ArrowUp", "ArrowDown", "ArrowDown", "ArrowUp"];

/** Whether the field says that it has no room in this direction. */
function isAtEnd(field: Field, reading: Reading, key: Arrow): boolean {
  const value = field.valueOf(reading) ?? Number.NaN;
  const { min, max } = boundsOf(reading);
  return key === "ArrowUp" ? reading.isStopped.up || value >= max : reading.isStopped.down || value <= min;
}

export function hasOneValue(reading: Reading): boolean {
  const { min, max } = boundsOf(reading);
  const step = toNumber(reading.step) ?? (reading.control === "number" && reading.step === null ? 1 : 0);
  return min >= max || step > max - min || (reading.isStopped.up && reading.isStopped.down);
}

/** The arrow keys that never changed the value. */
async function findDeadKeys(field: Field): Promise<Arrow[]> {
  const dead = new Set(TRIALS);
  const waitedFor = new Set<Arrow>();
  let reading = await field.read();
  for (const key of TRIALS) {
    const isExpected = !isAtEnd(field, reading, key) && !waitedFor.has(key);
    const { before, after, hasMoved } = await step(field, key, isExpected ? PATIENCE_MS : undefined);
    reading = after;
    if (hasMoved) {
      dead.delete(key);
      field.canStep = true;
      const distance = Math.abs((field.valueOf(after) ?? Number.NaN) - (field.valueOf(before) ?? Number.NaN));
      if (distance > 0) field.stepSize = Math.min(distance, field.stepSize ?? Infinity);
    } else if (isExpected) waitedFor.add(key);
    if (dead.size === 0) break;
  }
  return [...dead];
}

/** Leaves the field on another value than it began with. Up may lower it once, by wrapping, but not twice. */
async function stepAway(field: Field): Promise<void> {
  const lowers = ({ before, after }: { before: Reading; after: Reading }) =>
    !isOutOfRange(field, before) &&
    (field.valueOf(after) ?? Number.NaN) < (field.valueOf(before) ?? Number.NaN);
  const first = await step(field, "ArrowUp");
  if (!first.hasMoved) await step(field, "ArrowDown");
  else if (lowers(first) && lowers(await step(field, "ArrowUp"))) {
    const message = `Up lowers the value, from ${quote(first.before.text)} to ${quote(first.after.text)}.`;
    await field.fail("keyboard-step", message);
  }
}

export async function checkCarrier(field: Field, start: Reading): Promise<void> {
  const isStale = (reading: Reading) =>
    reading.carried !== null &&
    reading.carried === start.carried &&
    field.valueOf(reading) !== field.valueOf(start) &&
    !reading.isInvalid;
  const reading = await field.until((reading) => !isStale(reading));
  if (!isStale(reading)) return;
  const message = `The field shows ${quote(reading.text)}, but its hidden input still holds ${quote(reading.carried)}.`;
  await field.fail("posted-value", message);
}

/** The state "stepped". */
export async function visitStepped(field: Field): Promise<boolean> {
  let start = await field.focus();
  let dead = await findDeadKeys(field);
  if (dead.length > 0 && (start.isInvalid || start.text === "") && !hasOneValue(start)) {
    // A field may refuse to step from no value, or from text that it cannot read.
    const { min, max } = boundsOf(start);
    await field.enter(
      toTyped(Math.min(Math.max(1, min), max) * (field.scale ?? 1)),
      ({ isInvalid }) => !isInvalid,
    );
    start = await field.focus();
    dead = await findDeadKeys(field);
  }
  const reading = await field.read();
  if (dead.length > 0 && hasOneValue(reading)) {
    field.cannotJudge("keyboard-step", "the range leaves no room for a step");
  } else if (dead.length > 0) {
    const keys = dead.length > 1 ? "Up and Down do" : `${dead[0]?.replace("Arrow", "")} does`;
    await field.fail("keyboard-step", `${keys} not change the value ${quote(reading.text)}.`);
  }
  if (field.canStep) await stepAway(field);
  else field.cannotJudge("value-in-sync", "no key changed the value");
  await field.leave();
  if (field.canStep) await checkCarrier(field, start);
  return field.canStep;
}

/** A disabled or read-only field must not step. */
export async function checkLocked(field: Field): Promise<void> {
  if (!(await field.tryFocus()).hasFocus) return;
  for (const [key, undo] of [
    ["ArrowUp", "ArrowDown"],
    ["ArrowDown", "ArrowUp"],
  ] as const) {
    const { before, after, hasMoved } = await field.press(key);
    if (!hasMoved || field.valueOf(before) === (field.valueOf(after) ?? Number.NaN)) continue;
    const change = `from ${quote(before.text)} to ${quote(after.text)}`;
    await field.fail("locked-value", `The field is ${before.lock}, but ${key} changed it ${change}.`);
    await field.press(undo);
    break;
  }
  await field.leave();
}
