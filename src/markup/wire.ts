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
import { spanOf } from "../field/digits.ts";
import { type Settings, wireDigitsOf, withoutNoise } from "../field/settings.ts";
import { createCodec, type LocaleCodec } from "../locale/codec.ts";

/** Goes before unreadable text in a post, so that no server takes it for a number. */
export const INVALID = "invalid:";
/** Goes before the script's plain decimal where a post would otherwise hold the locale's text. */
export const PLAIN = "plain:";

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

/** Austrians group only their prices with a dot, and then type other numbers that way too. */
function groupsWithDot({ group, locale }: LocaleCodec): boolean {
  return (
    group === "." || (!!locale && createCodec(locale, { style: "currency", currency: "EUR" }).group === ".")
  );
}

/**
 * A native input takes a dot for the decimal mark, even where people group thousands with it. So `6.000` is refused
 * there, unless the field allows that many fraction digits. A text box refuses it always, as it takes `6,000` too.
 */
export function asThousands(text: string, settings: Settings): NumberEntry | undefined {
  const { codec, postsText, sendsTextInput } = settings;
  const digits = /^-?0*[1-9]\d*\.(\d{3,})$/.exec(text)?.[1]?.length;
  if (!digits || postsText) return;
  const isDoubtful = sendsTextInput && readEntry(settings.reader, text).unreadable === "ambiguous";
  if (!isDoubtful && !groupsWithDot(codec)) return;
  const allowed = Math.min(wireDigitsOf(settings), digits);
  const exact = (allowed < digits || sendsTextInput) && readDecimal(text);
  if (!exact) return;
  // Cut to what the field allows, and spelled so that the input takes them in any browser language.
  const spell = (number: Decimal): string => (sendsTextInput ? number.replace(".", ",") : number);
  const spellings = {
    first: spell(round(exact, shift("1", -allowed), "trunc")),
    second: spell(shift(exact, 3)),
  };
  return { ...unreadable(text, "ambiguous"), spellings };
}

/** What the server's input holds, when a person has typed it there. */
export function readTyped(text: string, settings: Settings): NumberEntry {
  if (settings.postsText) return readEntry(settings.reader, text);
  const entry = asThousands(text, settings) ?? readWire(text, settings.wirePower);
  // A text box lets people write as they do in their locale.
  return entry.unreadable === "not-a-number" && settings.sendsTextInput
    ? readEntry(settings.reader, text)
    : entry;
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

/** Whether the server would read a plain decimal as the locale's text, or doubt it. */
function isLocalised(wire: string, settings: Settings): boolean {
  return settings.postsText || (settings.sendsTextInput && !!asThousands(wire, settings));
}

/** What the script posts for an entry. */
export function toPost({ exact, unreadable, text }: NumberEntry, settings: Settings): string {
  if (unreadable) return INVALID + text;
  const wire = toWire(exact, settings.wirePower) ?? "";
  return wire && isLocalised(wire, settings) ? PLAIN + wire : wire;
}

/** What the server's input holds for an entry. Text has every digit, and no unit, since that stands beside it. */
export function toNative({ exact, unreadable, text }: NumberEntry, settings: Settings): string | undefined {
  const wire = toWire(exact, settings.wirePower);
  if (!isLocalised(wire ?? "", settings)) return wire;
  if (exact === null) return unreadable && text;
  const { reader, digits } = settings;
  const printed = formatWith(reader, exact, digits);
  const bare = (exact[0] === "-" ? "-" : "") + printed.slice(...(spanOf(printed) ?? []));
  return reader.unit && readEntry(reader, bare).exact === exact ? bare : printed;
}

/** A value that a program passed in. It may be a post, as form libraries hand those back. */
export function toEntry(value: Numeric | null | undefined, name: string, settings: Settings): NumberEntry {
  if (value === undefined || value === null || value === "") return { exact: null };
  const marked = typeof value === "string" ? readMarked(value, settings) : undefined;
  return marked ?? { exact: withoutNoise(value, toDecimal(value, name), settings) };
}
