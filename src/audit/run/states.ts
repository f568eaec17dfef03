// How a field gets into each state that takes editing. The rules then judge it there.

import { numbersIn, shows, toTyped } from "../in-page/numbers.ts";
import type { Reading } from "../in-page/reader.ts";
import { type Field, PATIENCE_MS, VALIDATION_PATIENCE_MS } from "./field.ts";
import { inspect } from "./inspect.ts";
import { judge, skip } from "./judge.ts";
import { HUGE, keysToward, stepToward, typeValue } from "./travel.ts";

/** Gives each key a turn at which it can move, from any start: empty, at a bound or beyond one. */
const TRIAL_DIRECTIONS = [1, -1, 1, -1, -1, 1];
/** A number input takes these characters, and no locale reads them as a number. */
const UNREADABLE = "1e-";

async function tryArrows(field: Field): Promise<void> {
  const waitedFor = new Set<number>();
  for (const direction of TRIAL_DIRECTIONS) {
    const key = keysToward(direction).arrow;
    const isExpected = !field.isAtEnd(direction) && !waitedFor.has(direction);
    const { before, after, hasMoved } = await field.step(key, isExpected ? PATIENCE_MS : undefined);
    if (hasMoved) {
      field.deadKeys.delete(key);
      const distance = Math.abs(field.valueOf(after) - field.valueOf(before));
      if (distance > 0) field.stepSize = Math.min(distance, field.stepSize ?? Infinity);
    } else if (isExpected) waitedFor.add(direction);
    if (field.deadKeys.size === 0) return;
  }
}

async function stepped(field: Field): Promise<boolean> {
  const { isInvalid, text, min, max } = await field.focus();
  await tryArrows(field);
  if (field.deadKeys.size > 0 && (isInvalid || text === "") && !field.hasOneValue()) {
    // A field may refuse to step from no value, or from text that it cannot read.
    const start = Math.min(Math.max(1, min), max) * (field.scale ?? 1);
    await field.enter(toTyped(start), (reading) => !reading.isInvalid);
    await tryArrows(field);
  }
  await judge(field);
  await field.leave();
  return field.canStep;
}

async function reach(field: Field, bound: number, direction: number): Promise<boolean> {
  if (await typeValue(field, bound)) return true;
  const { validText } = field;
  const { text: shown, isInvalid } = field.read();
  if (field.canStep && !isInvalid && shows(shown, bound)) {
    // Some fields take note of typed text only when they next step.
    await field.step(keysToward(-direction).arrow);
  } else if (validText !== undefined && shown !== validText) {
    await field.enter(validText, ({ text }) => text === validText);
  }
  if (!field.canStep) return false;
  await field.step(keysToward(direction).end);
  return stepToward(field, bound, (key) => field.step(key));
}

async function atBound(field: Field, side: "min" | "max"): Promise<boolean> {
  const { min, max, [side]: bound } = field.read();
  if (!Number.isFinite(min) && !Number.isFinite(max)) skip(field, "the field declares no bounds");
  if (min > max) await judge(field);
  if (!Number.isFinite(bound) || min > max) return false;
  const isThere = await reach(field, bound, side === "max" ? 1 : -1);
  if (isThere) await judge(field);
  else skip(field, `neither typing nor stepping reached the ${side}imum`);
  await field.leave();
  return isThere;
}

/** Whole numbers below and above the range: without marks, they mean the same in every locale. */
function beyondBounds(field: Field): number[] {
  const { min, max } = field.read();
  const scale = field.scale ?? 1;
  const distance = (bound: number) => Math.max(1, (field.stepSize ?? 1) * scale, Math.abs(bound) * 1e-9);
  const entries = [Math.floor(min * scale - distance(min)), Math.ceil(max * scale + distance(max))];
  return min > max ? [] : entries.filter(Number.isFinite);
}

/** Enters text that the field should not take, and has the rules judge what it makes of it. */
async function enterBadText(field: Field, text: string): Promise<Reading> {
  const before = field.read();
  const after = await field.enter(text, ({ isInvalid }) => isInvalid);
  await field.judgeMove("entry", { cause: text, before, after, hasMoved: after.text !== before.text });
  return field.read();
}

/** Enters a number that is out of range, and waits for a correction or a message. True if the number stands. */
async function enterOutOfRange(field: Field, entry: number): Promise<boolean> {
  const stands = (reading: Reading) =>
    numbersIn(reading.text).includes(entry) &&
    (field.scale !== undefined || reading.isInvalid || !!field.boundPassed(reading));
  const hasReacted = (reading: Reading) =>
    !stands(reading) || (reading.isInvalid && (field.hasOwnMessage(reading) || field.hasAnnounced()));

  const before = field.read();
  field.listen();
  const wasMarked = (await field.type(toTyped(entry))) && field.read().isMarkedInvalid;
  await field.leave();
  const first = await field.until(hasReacted, field.glanceMs);
  // A field may keep its message until the user tries to submit. This fires the same event, and sends nothing.
  if (first.isInvalid && !hasReacted(first)) (field.widget.input as HTMLInputElement).checkValidity?.();
  const after = await field.until(hasReacted, VALIDATION_PATIENCE_MS);
  if (stands(after)) return true;

  await field.judgeMove("entry", { cause: toTyped(entry), before, after, hasMoved: true });
  if (wasMarked) {
    // The field corrects the entry when it is left, so its invalid look exists only while it has focus.
    await field.type(toTyped(entry));
    await inspect(field.session, [field]);
    await field.leave();
  }
  return false;
}

async function invalid(field: Field): Promise<boolean> {
  const { control } = field.read();
  if (control === "custom") return false;
  if (control !== "number") await enterBadText(field, "xyz");
  const entries = beyondBounds(field);
  if (entries.length === 0) skip(field, "the field declares no range");
  let stands = false;
  for (const entry of entries) {
    // A message that is already showing would not be news.
    if (field.read().isInvalid) await field.enter(field.validText ?? "", ({ isInvalid }) => !isInvalid);
    stands = await enterOutOfRange(field, entry);
    if (stands) await judge(field);
    if (stands && !field.read().isInvalid) break;
  }
  if (entries.length > 0 && !stands && field.scale === undefined)
    skip(field, "the field has a notation of its own");
  if (stands || field.read().isInvalid) return true;
  if ((await enterBadText(field, UNREADABLE)).isInvalid) return true;
  return entries.length === 0 && (await enterBadText(field, HUGE)).isInvalid;
}

async function empty(field: Field): Promise<boolean> {
  const { control, isInvalid, min, max } = field.read();
  if (control === "custom" || control === "choice") return false;
  // Only a field that held a number other than zero shows whether it forgets that number.
  if (isInvalid || !field.valueOf()) {
    const number = [1, -1].map((near) => Math.min(Math.max(near, min), max)).find(Boolean) ?? 1;
    if (!(await typeValue(field, number)) && field.validText) await field.enter(field.validText, () => true);
  }
  const { text } = await field.enter("", (reading) => reading.text !== "");
  if (text === "") await judge(field);
  return text === "";
}

/** In the order of the audit. Each is false if the field has no such state. */
export const EDITED_STATES = {
  stepped,
  "at-min": (field: Field) => atBound(field, "min"),
  "at-max": (field: Field) => atBound(field, "max"),
  invalid,
  empty,
};
