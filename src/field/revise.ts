import { readEntry } from "../core/codec.ts";
import { shift } from "../core/decimal.ts";
import { afterDigits, countDigits, DIGIT, decimalMarkOf, MINUS, type Span, spanOf } from "./digits.ts";
import type { ModelSettings } from "./settings.ts";

/** One edit of a text: the characters from `start` to `end` were replaced by `inserted`. */
export interface Edit {
  readonly previous: string;
  readonly start: number;
  readonly end: number;
  readonly inserted: string;
  /** For Backspace and Delete at a caret, as against a selection: which way they went. */
  readonly erases?: "backward" | "forward" | undefined;
}

export interface Revision {
  readonly text: string;
  readonly caret: number;
}

/** Stands for a group mark that is about to go, so that positions in the text hold until then. */
const GONE = "\0";

/** On which sides a text has a symbol, unit, sign or parenthesis where the field would print one. */
type Frame = [hasStart: boolean, hasEnd: boolean];

function frameOf(text: string, [from, to]: Span, { reader }: ModelSettings): Frame {
  const { exact } = readEntry(reader, text);
  const printed = exact ? reader.format(exact) : "";
  const [printedFrom = 0, printedTo = 0] = spanOf(printed) ?? [];
  return [from > 0 && printedFrom > 0, to < text.length && text[to] === printed[printedTo]];
}

/** Moves an edit in the frame, such as a 0 typed after `5%`, to the nearest digit. */
function ontoDigits(edit: Edit, [from, to]: Span, [hasStart, hasEnd]: Frame): Edit {
  const { previous, start, end, inserted, erases } = edit;
  // A typed minus takes the place of the plus that `signDisplay` prints.
  const plus = previous.slice(0, from).indexOf("+");
  if (plus >= 0 && start === end && start <= from && /^[-−]$/.test(inserted))
    return { ...edit, start: plus, end: plus + 1 };
  if (start === end && !inserted.replace(DIGIT, "").replace(/[.,٫]/, "")) {
    const caret = hasStart && start < from ? from : hasEnd && start > to ? to : start;
    return { ...edit, start: caret, end: caret };
  }
  if (MINUS.test(previous.slice(start, end))) return edit;
  // The minus is the number's first character, wherever it stands among symbols and direction marks.
  const minus = previous.slice(0, from).search(MINUS);
  if (erases === "forward" && !start && minus >= 0) return { ...edit, start: minus, end: minus + 1 };
  const characters = [...previous.slice(from, to)];
  if (erases === "backward" && hasEnd && end === previous.length)
    return { ...edit, start: to - (characters.pop() as string).length, end: to };
  if (erases === "forward" && hasStart && !start)
    return { ...edit, start: from, end: from + (characters[0] as string).length };
  return edit;
}

/**
 * What an edit should leave in the input, so that the text alone tells the number that the user means.
 * If the field grouped the previous text, those marks go: `1,23` would not read as 123.
 */
export function revise(given: Edit, isGrouped: boolean, settings: ModelSettings, regroups = false): Revision {
  const { previous, inserted } = given;
  const { group } = settings.reader;
  const span = group === undefined ? undefined : spanOf(previous, decimalMarkOf(settings.reader));
  const [from = 0, to = 0] = span ?? [];
  const frame = span && frameOf(previous, span, settings);
  let { start, end } = frame ? ontoDigits(given, span, frame) : given;
  // A mark that would only come back takes the digit beyond it along.
  if (regroups && isGrouped && previous.slice(start, end) === group) {
    if (given.erases === "backward") start--;
    if (given.erases === "forward") end++;
  }

  const number = previous.slice(from, to);
  const marked =
    previous.slice(0, from) +
    (isGrouped && group ? number.replaceAll(group, GONE) : number) +
    previous.slice(to);
  const kept = (first: number, last?: number): string => marked.slice(first, last).replaceAll(GONE, "");
  const [before, after] = [kept(0, start) + inserted, kept(end)];
  if (!frame?.includes(true) || inserted || countDigits(before + after))
    return { text: before + after, caret: before.length };

  // The symbol goes with the last digit. A minus and a decimal mark stay, as they would in a plain number.
  const rest = (MINUS.test(before + after) ? "-" : "") + kept(from, start);
  return { text: rest + kept(end, to), caret: rest.length };
}

/** Puts group marks among the whole digits, unless the user has typed marks or they would change the number. */
export function regroup(revision: Revision, { reader }: ModelSettings): Revision | undefined {
  const { text, caret } = revision;
  const mark = decimalMarkOf(reader);
  const { exact } = readEntry(reader, text);
  const [from, to] = spanOf(text, mark) ?? [];
  if (!mark || !exact || from === undefined) return;
  const whole = text.slice(from, to).split(mark)[0] as string;
  const digits = [...whole];
  if (countDigits(whole) !== digits.length || digits.length < 4 || digits.length > 300) return;

  const model = reader.format(shift("1".repeat(digits.length), -(reader.scale ?? 0)));
  const pattern = model.slice(...(spanOf(model) ?? [])).split(mark)[0] as string;
  const grouped =
    text.slice(0, from) +
    pattern.replace(DIGIT, () => digits.shift() ?? "") +
    text.slice(from + whole.length);
  if (readEntry(reader, grouped).exact !== exact) return;
  const isInWhole = caret > from && caret <= from + whole.length;
  if (isInWhole) return { text: grouped, caret: afterDigits(grouped, countDigits(text.slice(0, caret))) };
  return { text: grouped, caret: caret > from ? caret + grouped.length - text.length : caret };
}
