import { formatWith } from "../core/codec.ts";
import { type Decimal, fractionDigits, isFiniteDecimal, shift } from "../core/decimal.ts";
import type { TextOptions } from "../field/options.ts";
import type { Settings } from "../field/settings.ts";
import { cached } from "../locale/cache.ts";

/** The stylesheet has a rule for each width up to this one, since inline styles would break a strict CSP. */
const WIDEST = 40;
const NARROWEST = 3;
const OPEN_RANGE_WIDTH = 10;

/** The room that a text needs, in widths of a digit. Capitals, signs and other scripts run wider. */
export function charsOf(text: string): number {
  return Math.ceil(text.replace(/\p{Cf}/gu, "").length + text.replace(/[^\p{Lu}\p{Lo}%mw]/gu, "").length / 2);
}

/** The width for content of `chars` characters, within what the options allow. */
export function fitWidth(
  { autoWidth, widthChars, maxWidthChars = WIDEST }: TextOptions,
  chars: number,
): number {
  const wanted = autoWidth
    ? Math.max(chars, widthChars ?? NARROWEST)
    : (widthChars ?? Math.max(chars, NARROWEST));
  return Math.ceil(Math.min(wanted, maxWidthChars, WIDEST));
}

/** The room for the longer bound, or 0 if the range is open. */
function boundChars({ codec, min, max, digits, stepIncrement, wirePower }: Settings): number {
  const bounds = [min, max];
  const padding = digits ?? (fractionDigits(shift(stepIncrement, wirePower)) || undefined);
  return bounds.every(isFiniteDecimal)
    ? Math.max(...bounds.map((bound) => charsOf(codec.format(bound, padding))))
    : 0;
}

/** The width of the longest bound. An open range has room for its starting value at least. */
export function rangeWidth(options: TextOptions, settings: Settings, value: Decimal | null): number {
  const chars = cached(settings.memo, "width", () => boundChars(settings));
  if (chars && !options.autoWidth) return fitWidth(options, chars);
  const valueChars = value ? charsOf(formatWith(settings.codec, value, settings.digits)) : 0;
  return fitWidth(options, options.autoWidth ? valueChars : Math.max(valueChars, OPEN_RANGE_WIDTH));
}
