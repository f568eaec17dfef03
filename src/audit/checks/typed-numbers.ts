// The rule `typed-number-kept`. Numbers here are as the field shows them: 15 for 15%, whatever its value is.
import { boundsOf, type Field, quote } from "../field.ts";
import type { Reading } from "../in-page/reader.ts";
import { numbersIn, toNumber, toTyped } from "../numbers.ts";
import { hasAnnounced, hasOwnMessage, VALIDATION_PATIENCE_MS } from "./entry.ts";
import { goTo, gridOf } from "./travel.ts";

const RULE = "typed-number-kept";
const MARKS = [".", ","];
/** Read as a fraction, 1,734 rounds to 2 and is cut to 1, so the two can be told apart. */
const THOUSANDS = 1734;

interface Range {
  min: number;
  max: number;
  step: number;
  origin: number;
}

interface Sample {
  text: string;
  /** What a person could mean by it. */
  meanings: number[];
}

/** Without the noise of binary arithmetic, which grows with the distance from the first step. */
const tidy = (value: number) => Number(Math.abs(value) < 1e-6 ? toTyped(value) : value.toFixed(9));

function rangeOf(field: Field, reading: Reading, scale: number): Range {
  const { min, max } = boundsOf(reading);
  const { size, origin } = gridOf(field, reading);
  return { min: min * scale, max: max * scale, step: tidy(size * scale), origin: origin * scale };
}

/**
 * A number in range with a fraction, such as 1.7. It is small, so that it is likely to be in range too when its mark
 * is dropped, and lies on a step if the field has fractional ones. Three decimals would look like a group.
 */
function fractionIn({ min, max, step, origin }: Range): number | undefined {
  const starts = [1, 0, Math.ceil(min), Math.floor(max) - 1, Math.floor(min)].filter(Number.isFinite);
  const plain = starts.flatMap((whole) =>
    [0.7, 0.5, 0.07].map((part) => tidy(whole + (whole < 0 ? 1 - part : part))),
  );
  const onSteps =
    step < 1 ? plain.map((value) => tidy(origin + Math.round((value - origin) / step) * step)) : [];
  return [...onSteps, ...plain].find(
    (value) => value >= min && value <= max && /\.(\d\d?|\d{4,})$/.test(toTyped(value)),
  );
}

/** A whole number in range that has a group of thousands. */
function thousandsIn({ min, max, step, origin }: Range): number | undefined {
  return [THOUSANDS, Math.ceil(min) + THOUSANDS, Math.ceil(min), Math.floor(max), -THOUSANDS]
    .map((value) => tidy(origin + Math.round((value - origin) / step) * step))
    .find((value) => value >= min && value <= max && Number.isSafeInteger(value) && Math.abs(value) >= 1000);
}

/** Ways to write a whole number with group marks. Where `mark` is known to group, it cannot begin a fraction. */
function groupedSamples(value: number, knownMark: string | undefined): Sample[] {
  const grouped = (mark: string) => value.toLocaleString("en-US").replaceAll(",", mark);
  const alone = MARKS.map((mark) => {
    const mayBeFraction = mark !== knownMark && Math.abs(value) < 1e6;
    return { text: grouped(mark), meanings: mayBeFraction ? [value, value / 1000] : [value] };
  });
  const unmistakable = [`${grouped(",")}.00`, `${grouped(".")},00`, grouped(" ")];
  return [...alone, ...unmistakable.map((text) => ({ text, meanings: [value] }))];
}

/** The numbers that the field says it holds. Each is a list, since a text may have two readings. */
function heldNumbers(field: Field, reading: Reading, scale: number): number[][] {
  const { initial } = field;
  const isCarrierPlain = initial.text === "" || toNumber(initial.carried) === field.valueOf(initial);
  const declared = [
    field.isValueNowTrusted ? reading.valueNow : null,
    isCarrierPlain ? reading.carried : null,
  ]
    .flatMap((text) => toNumber(text) ?? [])
    .map((value) => [value * scale]);
  // A text may be rounded or abbreviated, so it counts only where nothing else tells.
  if (declared.length > 0) return declared;
  if (reading.control === "number") return reading.text === "" ? [] : [[Number(reading.text)]];
  return [numbersIn(reading.text)].filter((numbers) => numbers.length > 0);
}

/** Types a sample and leaves the field. Returns the reading that it comes to, or nothing after a fault. */
async function trySample(
  field: Field,
  { text, meanings }: Sample,
  range: Range,
): Promise<Reading | undefined> {
  const scale = field.scale as number;
  const before = await field.read();
  const earlier = await field.announcements();
  // A field may round to its nearest step, and clamp what is out of range.
  const isMeant = (held: number) =>
    meanings.some((meant) => {
      const offStep = Math.abs(tidy((meant - range.origin) / range.step) % 1) > 0;
      const slack = (offStep ? range.step / 2 : 0) + Math.abs(meant) * 1e-9;
      return Math.abs(held - meant) <= slack || held === Math.min(Math.max(meant, range.min), range.max);
    });
  const isReverted = (reading: Reading) => reading.text === before.text && reading.text !== text;
  const strangerIn = (reading: Reading) => {
    const isRefused = reading.isInvalid || hasOwnMessage(field, reading);
    if (isReverted(reading) || (isRefused && reading.text === text)) return undefined;
    // A field that refuses an entry may keep its last value, but must not show another number than was typed.
    const held =
      isRefused && reading.control !== "number"
        ? [numbersIn(reading.text)]
        : heldNumbers(field, reading, scale);
    return held.find((numbers) => numbers.length > 0 && !numbers.some(isMeant))?.[0];
  };
  const isDropped = (reading: Reading) =>
    reading.text !== "" &&
    reading.carried === "" &&
    !!before.carried &&
    !reading.isInvalid &&
    !hasOwnMessage(field, reading);
  const isSound = (reading: Reading) => strangerIn(reading) === undefined && !isDropped(reading);

  // The verdict waits a moment even for a field that looks right, since it may rewrite its text once it is left.
  await field.enter(text, () => false);
  const reading = await field.until(
    isSound,
    field.initial.control === "number" ? field.glanceMs : VALIDATION_PATIENCE_MS,
  );
  if (isSound(reading) || (reading.text === text && (await hasAnnounced(field, earlier, reading))))
    return reading;

  const stranger = strangerIn(reading);
  const outcome =
    stranger === undefined
      ? "would be posted as empty, and no error is shown"
      : `became ${toTyped(stranger)}`;
  const isNative = reading.control === "number";
  const message = `${quote(text)} was typed and ${outcome}.${isNative ? " The browser does the reading, by its own language." : ""}`;
  await field.fail(RULE, message, isNative ? { severity: "warning" } : {});
  return undefined;
}

/** The mark that groups digits in this field, by the field's own text or else by the page's language. */
async function groupMarkOf(
  field: Field,
  whole: string,
  keptDecimalMarks: string[],
): Promise<string | undefined> {
  const own = /\d([.,])\d{3}(?!\d)/.exec(whole)?.[1];
  if (own && !keptDecimalMarks.includes(own)) return own;
  // The field may have another locale than its page, so the page counts only if the field writes fractions its way.
  const marks = await field.session.driver.probe.languageMarks(field.id);
  return marks && keptDecimalMarks.includes(marks.decimal) ? marks.group : undefined;
}

export async function checkTypedNumbers(field: Field): Promise<void> {
  const { session, scale } = field;
  const start = await field.read();
  if (start.lock || start.control === "custom" || start.control === "choice") return;
  if (scale === undefined) return field.cannotJudge(RULE, "the field has a notation of its own");
  if (start.control === "number" && !session.driver.screen) {
    return field.cannotJudge(RULE, "only a browser knows how it reads a native number input");
  }
  const range = rangeOf(field, start, scale);
  const [fraction, thousands] = [fractionIn(range), thousandsIn(range)];
  if (fraction === undefined) return field.cannotJudge(RULE, "the range leaves no room for a fraction");
  session.recorder.reached(field.info, "typed");

  const keptDecimalMarks: string[] = [];
  for (const mark of MARKS) {
    // Going back to the earlier value counts as a refusal, so that value must not be a likely misreading.
    const neutral = range.origin + Math.ceil((fraction + 1 - range.origin) / range.step) * range.step;
    await goTo(field, Math.min(neutral, range.max) / scale);
    const reading = await trySample(
      field,
      { text: toTyped(fraction).replace(".", mark), meanings: [fraction] },
      range,
    );
    if (!reading) return;
    const isKept = !reading.isInvalid && numbersIn(reading.text).includes(fraction);
    if (isKept) keptDecimalMarks.push(...MARKS.filter((shown) => reading.text.includes(shown)));
  }
  if (thousands === undefined || !(await goTo(field, thousands / scale))) return;
  const knownMark = await groupMarkOf(field, (await field.read()).text, keptDecimalMarks);
  for (const sample of groupedSamples(thousands, knownMark)) {
    await goTo(field, thousands / scale);
    if (!(await trySample(field, sample, range))) return;
  }
}
