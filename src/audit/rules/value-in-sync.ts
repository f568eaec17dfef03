import { numbersIn, scaleBetween, shapeOf, toNumber } from "../in-page/numbers.ts";
import type { Reading } from "../in-page/reader.ts";
import { type Field, type Move, quote } from "../run/field.ts";
import type { Rule, Verdict } from "./rule.ts";

interface Mismatch {
  attribute: "aria-valuenow" | "aria-valuetext";
  message: string;
}

type Values = Pick<Reading, "text" | "valueNow" | "valueText" | "control">;

/** Whether `aria-valuenow` is the number that is shown. */
function agrees({ text, valueNow }: Values): boolean {
  const value = toNumber(valueNow);
  return value !== undefined && scaleBetween(value, text) !== undefined;
}

function speaksText({ text, valueText }: Values): boolean {
  if (!valueText || !text) return false;
  const spoken = numbersIn(valueText);
  if (spoken.length === 0 || numbersIn(text).length === 0) return valueText.split(text).length > 1;
  return spoken.some((number) => scaleBetween(number, text) !== undefined);
}

function isValueNowWrong(before: Values, after: Values): boolean {
  if (after.valueNow === null) {
    // An input exposes its own text. Any other element has only these attributes to do it with.
    return before.valueNow !== null ? after.text !== "" : after.control === "custom" && !after.valueText;
  }
  // A field may draw its value, or show it in another element.
  if (after.text === "" || agrees(after)) return false;
  if (after.valueNow === before.valueNow) return after.text !== before.text;
  if (numbersIn(after.text).length === 0) return false;
  const keptNotation = agrees(before) && shapeOf(before.text) === shapeOf(after.text);
  // With aria-valuetext the text may be in any notation. Without, aria-valuenow is what is read out.
  return keptNotation || (!after.valueText && shapeOf(after.text) === "#");
}

function isValueTextWrong(before: Values, after: Values): boolean {
  if (!after.valueText || after.text === before.text || speaksText(after)) return false;
  // A word such as "low" may rightly cover several values, so only a text that used to match can go wrong.
  if (!speaksText(before)) return false;
  return numbersIn(after.text).length === 0
    ? after.valueText === before.valueText
    : shapeOf(after.valueText) === shapeOf(before.valueText ?? "") &&
        shapeOf(after.text) === shapeOf(before.text);
}

/** How the ARIA values fell out of step with the text between two readings, if they did. */
export function findMismatch(before: Values, after: Values): Mismatch | undefined {
  const describe = (attribute: Mismatch["attribute"], value: string | null) => ({
    attribute,
    message: `After a step the field shows ${quote(after.text)}, but ${attribute} is ${quote(value)}.`,
  });
  if (isValueNowWrong(before, after)) return describe("aria-valuenow", after.valueNow);
  if (isValueTextWrong(before, after)) return describe("aria-valuetext", after.valueText);
  return undefined;
}

const atMinimum = new WeakMap<Field, Reading>();

async function checkStep(field: Field, { fail, patienceMs }: Verdict, { before }: Move): Promise<void> {
  // After typing, a field that went stale or ignored the text gives nothing sound to compare with.
  if (field.session.state !== "stepped" && !(field.isValueNowTrusted && agrees(before))) return;
  const mismatch = findMismatch(
    before,
    await field.until((later) => !findMismatch(before, later), patienceMs),
  );
  if (!mismatch) return;
  if (mismatch.attribute === "aria-valuenow") field.isValueNowTrusted = false;
  await fail(mismatch.message);
}

/** One word such as "low" may cover several values, but not the whole range. */
async function checkEnds(field: Field, { fail, patienceMs }: Verdict): Promise<void> {
  const reading = field.read();
  if (field.valueOf() === reading.min) atMinimum.set(field, reading);
  const lowest = atMinimum.get(field);
  const isHighest = field.valueOf() + (field.stepSize ?? 0) > reading.max;
  if (!isHighest || !lowest?.valueText || lowest.text === reading.text) return;
  const { valueText } = await field.until((later) => later.valueText !== lowest.valueText, patienceMs);
  if (valueText !== lowest.valueText) return;
  await fail(
    `aria-valuetext is ${quote(valueText)} both at ${quote(lowest.text)} and at ${quote(reading.text)}.`,
  );
}

/** A field that corrects or takes back an entry must do so in aria-valuenow too. */
async function checkCorrection(field: Field, { fail }: Verdict, { cause, before }: Move): Promise<void> {
  if (!field.isValueNowTrusted || !agrees(before)) return;
  const isWrong = (reading: Reading) =>
    reading.valueNow !== null &&
    reading.text !== cause &&
    shapeOf(reading.text) === shapeOf(before.text) &&
    !reading.isInvalid &&
    !agrees(reading);
  const reading = await field.until((later) => !isWrong(later));
  if (!isWrong(reading)) return;
  field.isValueNowTrusted = false;
  await fail(
    `After ${quote(cause)} was typed the field shows ${quote(reading.text)}, but aria-valuenow is ${quote(reading.valueNow)}.`,
  );
}

export const valueInSync: Rule = {
  id: "value-in-sync",
  severity: "error",
  wcag: ["4.1.2"],
  summary: "After a step or a correction, aria-valuenow and aria-valuetext match what is shown",
  fix: "Update aria-valuenow and aria-valuetext wherever the shown value is updated.",
  checks: { stepped: (field, { skip }) => field.canStep || skip("no key changed the value") },
  watches: {
    async key(field, verdict, move) {
      await checkStep(field, verdict, move);
      await checkEnds(field, verdict);
    },
    click: checkStep,
    entry: checkCorrection,
  },
};
