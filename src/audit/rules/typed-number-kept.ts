// Numbers here are as the field shows them: 15 for 15%, whatever its value is.
import { closest } from "../in-page/dom.ts";
import { numbersIn, toNumber, toTyped } from "../in-page/numbers.ts";
import type { Reading } from "../in-page/reader.ts";
import { type Field, quote, Unavailable, VALIDATION_PATIENCE_MS } from "../run/field.ts";
import { goTo, gridOf } from "../run/travel.ts";
import type { Rule, Verdict } from "./rule.ts";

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

function rangeOf(field: Field, scale: number): Range {
  const { min, max } = field.read();
  const { size, origin } = gridOf(field);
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

/** What is wrong with the reading that a typed sample has led to, as the rest of "… was typed and …". */
function findProblem(
  field: Field,
  { text, meanings }: Sample,
  range: Range,
  before: Reading,
): string | undefined {
  const reading = field.read();
  const isRefused = reading.isInvalid || field.hasOwnMessage(reading);
  if (reading.text !== "" && reading.carried === "" && before.carried && !isRefused) {
    return "would be posted as empty, and no error is shown";
  }
  if (reading.text === text ? isRefused : reading.text === before.text) return undefined;

  // A field may round to its nearest step, and clamp what is out of range.
  const isMeant = (held: number) =>
    meanings.some((meant) => {
      const offStep = Math.abs(tidy((meant - range.origin) / range.step) % 1) > 0;
      const slack = (offStep ? range.step / 2 : 0) + Math.abs(meant) * 1e-9;
      return Math.abs(held - meant) <= slack || held === Math.min(Math.max(meant, range.min), range.max);
    });
  // A field that refuses an entry may keep its last value, but must not show another number than was typed.
  const held =
    isRefused && reading.control !== "number"
      ? [numbersIn(reading.text)]
      : heldNumbers(field, reading, field.scale as number);
  const [stranger] = held.find((numbers) => numbers.length > 0 && !numbers.some(isMeant)) ?? [];
  return stranger === undefined ? undefined : `became ${toTyped(stranger)}`;
}

/** Types a sample over the value `from`. False after a fault. */
async function trySample(
  field: Field,
  { fail }: Verdict,
  sample: Sample,
  range: Range,
  from: number,
): Promise<boolean> {
  const isNative = field.initial.control === "number";
  await goTo(field, from);
  const before = field.read();
  const problem = () => findProblem(field, sample, range, before);
  // The verdict waits a moment even for a field that looks right, since it may rewrite its text once it is left.
  await field.enter(sample.text, () => false);
  if (!problem()) return true;

  // The old text may have stayed, or come back between two quick keys. That is no fault of the parser.
  await goTo(field, from);
  field.listen();
  if (!(await field.enterSlowly(sample.text))) throw new Unavailable("it could not be emptied before typing");
  await field.until(() => false, field.glanceMs);
  const { text } = await field.until(() => !problem(), isNative ? field.glanceMs : VALIDATION_PATIENCE_MS);
  if (!problem() || (text === sample.text && field.hasAnnounced())) return true;
  const message = `${quote(sample.text)} was typed and ${problem()}.`;
  if (isNative)
    await fail(`${message} The browser does the reading, by its own language.`, { severity: "warning" });
  else await fail(message);
  return false;
}

/** The mark that groups digits in this field, by the field's own text or else by the page's language. */
function groupMarkOf(field: Field, keptDecimalMarks: string[]): string | undefined {
  const own = /\d([.,])\d{3}(?!\d)/.exec(field.read().text)?.[1];
  if (own && !keptDecimalMarks.includes(own)) return own;
  try {
    const language = closest(field.widget.input, "[lang]")?.getAttribute("lang") ?? "";
    const parts = new Intl.NumberFormat(language).formatToParts(12345.6);
    const mark = (wanted: string) => parts.find(({ type }) => type === wanted)?.value ?? "";
    // The field may have another locale than its page, so the page counts only if the field writes fractions its way.
    return keptDecimalMarks.includes(mark("decimal")) ? mark("group") : undefined;
  } catch {
    // The page names no language, or no valid one.
    return undefined;
  }
}

async function checkTyping(field: Field, verdict: Verdict): Promise<void> {
  const { session, scale } = field;
  const { lock, control } = field.read();
  if (lock || control === "custom" || control === "choice") return;
  if (scale === undefined) return verdict.skip("the field has a notation of its own");
  if (control === "number" && !session.driver.screen) {
    return verdict.skip("only a browser knows how it reads a native number input");
  }
  const range = rangeOf(field, scale);
  const [fraction, thousands] = [fractionIn(range), thousandsIn(range)];
  if (fraction === undefined) return verdict.skip("the range leaves no room for a fraction");
  session.log.reached(field.info.id, "typed");

  // Going back to the earlier value counts as a refusal, so that value must not be a likely misreading.
  const neutral = range.origin + Math.ceil((fraction + 1 - range.origin) / range.step) * range.step;
  const keptDecimalMarks: string[] = [];
  for (const mark of MARKS) {
    const sample = { text: toTyped(fraction).replace(".", mark), meanings: [fraction] };
    if (!(await trySample(field, verdict, sample, range, Math.min(neutral, range.max) / scale))) return;
    const { text, isInvalid } = field.read();
    if (!isInvalid && numbersIn(text).includes(fraction))
      keptDecimalMarks.push(...MARKS.filter((shown) => text.includes(shown)));
  }
  if (thousands === undefined || !(await goTo(field, thousands / scale))) return;
  for (const sample of groupedSamples(thousands, groupMarkOf(field, keptDecimalMarks))) {
    if (!(await trySample(field, verdict, sample, range, thousands / scale))) return;
  }
}

export const typedNumberKept: Rule = {
  id: "typed-number-kept",
  severity: "error",
  wcag: [],
  summary: "A number typed with a comma, a dot or group marks is read as meant, or visibly refused",
  fix: "Parse the whole text by the page's locale, and show an error for text that does not fit it.",
  strictChecks: { typed: checkTyping },
};
