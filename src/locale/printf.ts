import type { Codec } from "../core/codec.ts";
import { MAX_TEXT_LENGTH, refuse } from "../core/decimal.ts";
import { createCodec } from "./codec.ts";
import { fold } from "./fold.ts";

const TEXT = "((?:[^%]|%%)*)";
const PATTERN = new RegExp(`^${TEXT}%([+0']*)([1-9]\\d?)?(?:[di]|(?:\\.(\\d\\d?))?(f))${TEXT}$`);

/**
 * A codec for a C format with one `%d`, `%i` or `%f`, any text around it, and `%%` for a percent sign.
 * The flags are `+` (always sign), `'` (group) and `0` with a width (pad with zeros).
 */
export function printf(pattern: string, locale = "en"): Codec {
  const match =
    PATTERN.exec(pattern) ?? refuse("pattern", "text around one %d or %f, such as %.2f kg", pattern);
  const [, before = "", flags = "", width = 0, precision = 6, isFloat, after = ""] = match;
  const digits = isFloat ? +precision : 0;
  if (digits > 20) refuse("pattern", "for at most 20 fraction digits", pattern);
  const [prefix, suffix] = [before.replaceAll("%%", "%"), after.replaceAll("%%", "%")];
  // Taking such text off again could change a number that was typed without it.
  if ([prefix, suffix].some((text) => /^[\d\s.,'()+-]*[\d.,'()+-]\s*$/.test(fold(text)))) {
    refuse("pattern", "free of text that could be part of the number", pattern);
  }

  const numbers = (isSigned: boolean): Codec => {
    const wholeWidth = flags.includes("0") ? +width - (digits && digits + 1) - Number(isSigned) : 1;
    if (wholeWidth > 21) refuse("pattern", "for at most 21 padded digits", pattern);
    return createCodec(locale, {
      signDisplay: flags.includes("+") ? "always" : "auto",
      useGrouping: flags.includes("'"),
      minimumIntegerDigits: Math.max(wholeWidth, 1),
      minimumFractionDigits: digits,
    });
  };
  const positive = numbers(flags.includes("+"));
  const negative = numbers(true);

  /** The text around the number may be left out, and is matched in any case. */
  function peel(typed: string): string {
    if (typed.length > MAX_TEXT_LENGTH) return typed;
    const clean = (text: string): string => fold(text).toLowerCase();
    const [start, end] = [clean(prefix), clean(suffix)];
    let text = clean(typed);
    if (text.startsWith(start)) text = text.slice(start.length);
    if (text.endsWith(end)) text = text.slice(0, text.length - end.length);
    // The pattern's text alone is not an empty field.
    return text.trim() ? text : typed;
  }

  return {
    ...positive,
    format: (exact, padTo) =>
      prefix + (exact.startsWith("-") ? negative : positive).format(exact, padTo) + suffix,
    parse: (text) => positive.parse(peel(text)),
    readings: (text) => positive.readings?.(peel(text)) ?? [],
    digits,
    unit: `${prefix.trim()} ${suffix.trim()}`.trim(),
  };
}
