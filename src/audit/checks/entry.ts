import { boundsOf, type Field, PATIENCE_MS, quote, Unavailable } from "../field.ts";
import type { Reading } from "../in-page/reader.ts";
import { numbersIn, toNumber, toTyped } from "../numbers.ts";
import { isOutOfRange } from "./step.ts";

/** A number input takes these characters, and no locale reads them as a number. */
const UNREADABLE = "1e-";
/** Beyond most bounds that a field keeps to itself. */
export const HUGE = "999999999";
/** Validation is often debounced. */
export const VALIDATION_PATIENCE_MS = 1200;

/** Whole numbers beyond each bound: without marks, they mean the same in every locale. */
function beyondBounds(field: Field, reading: Reading): number[] {
  const { min, max } = boundsOf(reading);
  const scale = field.scale ?? 1;
  const distance = (bound: number) => Math.max(1, (field.stepSize ?? 1) * scale, Math.abs(bound) * 1e-9);
  if (min > max) return [];
  return [Math.ceil(max * scale + distance(max)), Math.floor(min * scale - distance(min))].filter(
    Number.isFinite,
  );
}

export function hasOwnMessage(field: Field, { errorMessage, description }: Reading): boolean {
  return errorMessage !== "" || (description !== "" && !field.hints.has(description));
}

/** Whether a live region has words that it lacked when it held `earlier`. */
export async function hasAnnounced(field: Field, earlier: string[], reading: Reading): Promise<boolean> {
  const news = await field.announcements();
  for (const text of earlier) if (news.includes(text)) news.splice(news.indexOf(text), 1);
  return news.some((text) => /\p{L}/u.test(text.replace(reading.text, "")));
}

/** Enters a number that is out of range. True if the field lets it stand. */
async function enterOutOfRange(field: Field, entry: number, isAlone: boolean): Promise<boolean> {
  const stands = (reading: Reading) =>
    numbersIn(reading.text).includes(entry) &&
    (field.scale !== undefined || reading.isInvalid || isOutOfRange(field, reading));
  const isExposed = (reading: Reading) => reading.isInvalid && hasOwnMessage(field, reading);

  const earlier = await field.announcements();
  const whileTyping = (await field.type(toTyped(entry))) ? await field.read() : undefined;
  const hasReacted = (reading: Reading) => !stands(reading) || isExposed(reading);
  let reading = await field.until(hasReacted, field.glanceMs, await field.leave());
  const isAnnounced = (reading: Reading) => hasAnnounced(field, earlier, reading);
  if (!(reading.isInvalid && !hasOwnMessage(field, reading) && (await isAnnounced(reading)))) {
    // A field may keep its message until the user tries to submit.
    if (reading.isInvalid && !hasReacted(reading)) await field.session.driver.probe.checkValidity(field.id);
    reading = await field.until(hasReacted, VALIDATION_PATIENCE_MS, reading);
  }

  if (!stands(reading)) {
    if (!whileTyping?.isMarkedInvalid) return false;
    // The field corrects the entry when it is left, so its invalid look exists only while it has focus.
    await field.type(toTyped(entry));
    await field.session.inspect([field]);
    await field.leave();
    return false;
  }
  const hasMessage = hasOwnMessage(field, reading) || (await isAnnounced(reading));
  if (reading.isInvalid && hasMessage) return true;
  // Another field may have put the very same message into a live region that they share.
  if (reading.isInvalid && !isAlone && earlier.some(Boolean)) throw new Unavailable("its message is unclear");
  const lacks = [
    !reading.isInvalid && "no invalid state",
    !hasMessage && "no message tied to the field or announced",
  ];
  const message = `The out-of-range entry ${quote(reading.text)} stands with ${lacks.filter(Boolean).join(" and ")}.`;
  await field.fail("error-exposed", message);
  return true;
}

/** The state "invalid". */
export async function visitInvalid(field: Field, isAlone: boolean): Promise<boolean> {
  const reading = await field.read();
  if (reading.control === "custom") return false;
  // The minimum comes first, so that a field with both bounds is judged at each and ends above the maximum.
  const entries = beyondBounds(field, reading).reverse();
  if (entries.length === 0) field.cannotJudge("error-exposed", "the field declares no range");
  let stands = false;
  for (const entry of entries) {
    const { validText } = field;
    // A message that is already showing would not be news.
    if (stands && validText !== undefined) await field.enter(validText, ({ isInvalid }) => !isInvalid);
    stands = await enterOutOfRange(field, entry, isAlone);
    if (stands && !(await field.read()).isInvalid) break;
  }
  if (stands) return true;
  if (entries.length > 0 && field.scale === undefined) {
    field.cannotJudge("error-exposed", "the field has a notation of its own");
  }
  for (const text of entries.length === 0 ? [UNREADABLE, HUGE] : [UNREADABLE]) {
    if ((await field.enter(text, ({ isInvalid }) => isInvalid)).isInvalid) return true;
  }
  return false;
}

/** The state "empty". */
export async function visitEmpty(field: Field): Promise<boolean> {
  if (!(await field.type(""))) return false;
  // Zero is how many fields say "nothing".
  const keepsValue = ({ text, valueNow }: Reading) => text === "" && !!toNumber(valueNow);
  const left = await field.until(({ text }) => text !== "", field.glanceMs, await field.leave());
  const reading = await field.until(
    (later) => !keepsValue(later) || !field.isValueNowTrusted,
    PATIENCE_MS,
    left,
  );
  if (keepsValue(reading) && field.isValueNowTrusted) {
    await field.fail(
      "empty-value-now",
      `The field is empty, but aria-valuenow is ${quote(reading.valueNow)}.`,
    );
  }
  return reading.text === "";
}
