import { formatWith, type NumberEntry, readEntry, unreadable } from "../core/codec.ts";
import {
  type Decimal,
  isFiniteDecimal,
  type Numeric,
  readDecimal,
  round,
  shift,
  toDecimal,
} from "../core/decimal.ts";
import { decimalMarkOf, spanOf } from "../field/digits.ts";
import { THOUSANDS_OR_FRACTION } from "../field/prices.ts";
import { type Settings, withoutNoise } from "../field/settings.ts";
import { cached } from "../locale/cache.ts";
import { fold } from "../locale/fold.ts";

/** Goes before unreadable text in a post, so that no server takes it for a number. */
export const INVALID = "invalid:";
/** Goes before a plain decimal that the field's own notation would read as another number. */
export const PLAIN = "plain:";

const PLAIN_DECIMAL = /^-?\d+(\.\d+)?$/;
/** The one shape that is both a plain decimal and a number with thousands. */
const DOUBTFUL = /^-?[1-9]\d{0,2}\.\d{3}$/;
/** What a German browser's number input makes of `6.000,00`. The script writes no trailing zero. */
const GROUPED_WITH_CENTS = /^-?[1-9]\d{0,2}\.\d{3,}0$/;

/** A number as a native input holds and posts it. There is none for empty, or for an open bound. */
export function toWire(exact: Decimal | null | undefined, power: number): string | undefined {
  return exact && isFiniteDecimal(exact) ? shift(exact, power) : undefined;
}

/** Reads any HTML number, or nothing. */
export function readWire(text: string, power: number): NumberEntry {
  const number = readDecimal(text);
  const exact = number && power ? readDecimal(shift(number, -power)) : number;
  return exact || !text ? { exact: exact ?? null } : unreadable(text);
}

/** Whether the server's input holds only text in the field's own notation, and never a bare plain decimal. */
function postsText({ asksForText, hasOwnNotation }: Settings): boolean {
  return asksForText && hasOwnNotation;
}

/** Whether every reader takes the text as a plain decimal. Under a padded format, `01.234` may be thousands too. */
export function isPlain(text: string, settings: Settings): boolean {
  const isPadded = settings.hasOwnNotation && settings.sendsTextInput && settings.codec.group;
  return (
    !postsText(settings) &&
    PLAIN_DECIMAL.test(text) &&
    !DOUBTFUL.test(isPadded ? text.replace(/\b0+(?=\d+\.)/, "") : text)
  );
}

/** A plain decimal in the spelling that no reader doubts. */
export function beyondDoubt(wire: string, settings: Settings): string {
  if (!wire || isPlain(wire, settings)) return wire;
  const padded = wire.replace(/\d/, "0$&");
  return isPlain(padded, settings) ? padded : PLAIN + wire;
}

/** Refuses text that may be `fraction` or a thousand times that, and spells each so that the server takes it. */
function ambiguous(text: string, fraction: Decimal, settings: Settings): NumberEntry {
  const { sendsTextInput, hasLocale, reader } = settings;
  const allowed = Math.min(settings.wireDigits, text.length);
  const mark = sendsTextInput && hasLocale && decimalMarkOf(reader);
  const spell = (wire: Decimal): string => (mark ? wire.replace(".", mark) : beyondDoubt(wire, settings));
  const spellings = {
    first: spell(round(fraction, shift("1", -allowed), "trunc")),
    second: spell(shift(fraction, 3)),
  };
  return { ...unreadable(text, "ambiguous"), spellings };
}

/** Refuses what the server cannot tell from thousands, although the script might. */
export function asThousands(text: string, settings: Settings): NumberEntry | undefined {
  const { sendsTextInput, asksForText, hasLocale, groupsWithDot, codec, wirePower } = settings;
  if (postsText(settings) || codec.group === undefined) return;
  const isTooPrecise = settings.wireDigits < 3;
  const refuse = (fraction = text): NumberEntry =>
    ambiguous(text, readDecimal(fraction) as Decimal, settings);
  if (groupsWithDot && isTooPrecise && GROUPED_WITH_CENTS.test(text) && readDecimal(text)) return refuse();
  if (isPlain(text, settings)) return;
  if (PLAIN_DECIMAL.test(text) && readDecimal(text)) {
    if (!sendsTextInput) return isTooPrecise ? refuse() : undefined;
    // A cached number input, or a program, may have sent it.
    const mayBePlain = !asksForText && (settings.takesThreeDigits || settings.hasOwnNotation);
    if (groupsWithDot && mayBePlain) return refuse();
  }
  if (hasLocale || !THOUSANDS_OR_FRACTION.test(fold(text))) return;
  const { exact } = readEntry(settings.reader, fold(text).replace(/(\d)[.,]/, "$1"));
  return exact ? refuse(shift(exact, wirePower - 3)) : undefined;
}

/** What the script posted with a prefix. */
export function readMarked(posted: string, settings: Settings): NumberEntry | undefined {
  if (posted.startsWith(PLAIN)) return readWire(posted.slice(PLAIN.length), settings.wirePower);
  if (!posted.startsWith(INVALID)) return;
  // The field refused this text. It is read again only to tell the user why, never to accept it.
  const text = posted.slice(INVALID.length);
  const entry = readEntry(settings.reader, text);
  return entry.unreadable ? entry : (asThousands(text, settings) ?? unreadable(text));
}

/** Reads the text in the server's input as the script does: a plain decimal first, and the rest in the locale. */
export function readHeld(text: string, settings: Settings): NumberEntry {
  const { sendsTextInput, hasOwnNotation, reader, wirePower } = settings;
  const wire = readWire(text, wirePower);
  const isWire = sendsTextInput ? isPlain(text, settings) : hasOwnNotation || !wire.unreadable;
  return readMarked(text, settings) ?? (isWire ? wire : readEntry(reader, text));
}

/** Reads one entry of a post. */
export function readPost(posted: string, settings: Settings): NumberEntry {
  return readMarked(posted, settings) ?? asThousands(posted, settings) ?? readHeld(posted, settings);
}

/** Reads text that a program wrote, in which a dot is the decimal mark. */
export function readWritten(text: string, settings: Settings): NumberEntry {
  const wire = readWire(text, settings.wirePower);
  const isWire = !postsText(settings) && !(wire.unreadable && settings.sendsTextInput);
  return readMarked(text, settings) ?? (isWire ? wire : readEntry(settings.reader, text));
}

/** Reads the `value` attribute. Under `fallback="text"` a server may have grouped its digits. */
export function readSent(text: string, settings: Settings): NumberEntry {
  // Most are what `toNative` writes, which is far quicker to confirm than to parse.
  const guess = readWire(text.replace(",", "."), settings.wirePower);
  if (guess.exact && !settings.hasOwnNotation && toNative(guess, settings) === text) return guess;
  return (settings.asksForText ? readHeld : readWritten)(text, settings);
}

/** Reads the text of a refused post. What the server could not tell from thousands stays refused until it is edited. */
export function readShown(text: string, settings: Settings): NumberEntry {
  return asThousands(text, settings) ?? readEntry(settings.reader, text);
}

/** What the script posts for an entry. It has to suit the server under each of the `other` settings too. */
export function toPost(
  { exact, unreadable, text }: NumberEntry,
  settings: Settings,
  other = settings,
): string {
  if (unreadable) return INVALID + text;
  const wire = toWire(exact, settings.wirePower) ?? "";
  const misreads = (each: Settings): boolean =>
    !isPlain(wire, each) && (postsText(each) || readPost(wire, each).exact !== exact);
  const strictest = [other, settings].find(misreads);
  return strictest ? beyondDoubt(wire, strictest) : wire;
}

/** A number for a text input: with every digit, but no group marks and no unit. */
function spell(exact: Decimal, settings: Settings): string {
  const { hasLocale, hasOwnNotation, reader, digits, wirePower } = settings;
  const wire = shift(exact, wirePower);
  if (!postsText(settings) && (!hasLocale || (hasOwnNotation && isPlain(wire, settings))))
    return toPost({ exact }, settings);
  const printed = formatWith(reader, exact, digits);
  const number = (exact[0] === "-" ? "-" : "") + printed.slice(...(spanOf(printed) ?? []));
  const spellings = hasOwnNotation
    ? [reader.unit ? number : printed, printed]
    : [number.replaceAll(reader.group ?? "", "")];
  const readsBack = (spelling: string): boolean => readPost(spelling, settings).exact === exact;
  return spellings.find(readsBack) ?? (postsText(settings) ? printed : beyondDoubt(wire, settings));
}

/** What the server's input holds for an entry. */
export function toNative({ exact, unreadable, text }: NumberEntry, settings: Settings): string | undefined {
  if (!settings.sendsTextInput) return toWire(exact, settings.wirePower);
  if (!exact) return unreadable && text;
  if (settings.hasOwnNotation) return spell(exact, settings);
  // Numbers of one shape, such as 12.5 and 98.7, are spelled alike. So a column needs `Intl` and the parser only a few times.
  const wire = shift(exact, settings.wirePower);
  const shape = wire.replace(/[1-9]/g, "1");
  const model = cached(settings.memo, shape, () => spell(shift(shape, -settings.wirePower), settings));
  const marked = (number: string): string => number.replace(".", model.charAt(number.indexOf(".")));
  // Mostly only the mark differs, and zeros follow. But a locale may have digits of its own.
  return model.startsWith(marked(shape)) ? marked(wire) + model.slice(shape.length) : spell(exact, settings);
}

/** What the hidden input holds. Back may restore it to a page in another locale, so a number is beyond doubt. */
export function toCarried(entry: NumberEntry, settings: Settings): string {
  const { exact, unreadable, text = "" } = entry;
  if (!unreadable) return beyondDoubt(toWire(exact, settings.wirePower) ?? "", settings);
  // A number input cannot hold such text, and the form's entries then have to be corrected, which is slow.
  return settings.sendsTextInput ? INVALID + text : "";
}

/** A value that a program passed in. It may be a post, as form libraries hand those back. */
export function toEntry(value: Numeric | null | undefined, name: string, settings: Settings): NumberEntry {
  if (value === undefined || value === null || value === "") return { exact: null };
  const marked = typeof value === "string" ? readMarked(value, settings) : undefined;
  return marked ?? { exact: withoutNoise(value, toDecimal(value, name), settings) };
}
