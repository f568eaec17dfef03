import type { Key } from "../driver.ts";
import { boundsOf, type Field, type Move, PATIENCE_MS, quote } from "../field.ts";
import type { Reading } from "../in-page/reader.ts";
import { agrees, findMismatch } from "./sync.ts";

export function isOutOfRange(field: Field, reading: Reading): boolean {
  const value = field.valueOf(reading);
  const { min, max } = boundsOf(reading);
  if (value === undefined) return false;
  // A value worked out from a percentage carries the noise of a division.
  const noise = Math.abs(value) * Number.EPSILON;
  return value + noise < min || value - noise > max;
}

/** Judges whether the ARIA values followed a step, and returns the reading that they came to. */
export async function checkSync(field: Field, before: Reading, stepped: Reading): Promise<Reading> {
  // After typing, a field that went stale or ignored the text gives nothing sound to compare with.
  if (field.session.state !== "stepped" && !(field.isValueNowTrusted && agrees(before))) return stepped;
  if (!findMismatch(before, stepped)) return stepped;
  const patienceMs = field.hasBeenStale ? field.glanceMs : PATIENCE_MS;
  const after = await field.until((reading) => !findMismatch(before, reading), patienceMs);
  const mismatch = findMismatch(before, after);
  if (mismatch) {
    field.hasBeenStale = true;
    if (mismatch.attribute === "aria-valuenow") field.isValueNowTrusted = false;
    await field.fail("value-in-sync", mismatch.message);
  }
  return after;
}

/** Names the bound that a reading is beyond. */
export function boundPassed(field: Field, reading: Reading): string {
  const { min, max } = boundsOf(reading);
  return (field.valueOf(reading) as number) > max ? `maximum of ${max}` : `minimum of ${min}`;
}

/** Presses a key, and judges what must hold after any step: focus kept, values in sync, bounds respected. */
export async function step(field: Field, key: Key, waitMs?: number): Promise<Move> {
  const move = await field.press(key, waitMs);
  const { before } = move;
  if (!move.hasMoved) return move;
  let { after } = move;

  if (!after.hasFocus) after = await field.until(({ hasFocus }) => hasFocus, waitMs);
  if (!after.hasFocus) await field.fail("focus-kept", `The field loses focus when ${key} changes its value.`);
  after = await checkSync(field, before, after);

  const { min, max } = boundsOf(after);
  if (min <= max && !isOutOfRange(field, before) && isOutOfRange(field, after)) {
    after = await field.until((reading) => !isOutOfRange(field, reading));
    const message = `${key} went from ${quote(before.text)} to ${quote(after.text)}, past the ${boundPassed(field, after)}.`;
    if (isOutOfRange(field, after)) await field.fail("range-respected", message);
  }
  field.learn(after);
  return { ...move, after };
}
