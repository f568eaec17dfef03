import { type Decimal, fractionDigits, isFiniteDecimal } from "../core/decimal.ts";
import type { Rules } from "../core/rules.ts";
import { createCodec } from "../locale/codec.ts";
import { decimalMarkOf } from "./digits.ts";
import type { SpinOptions } from "./options.ts";

/** Which input the server sends for a field, and how the server reads what that posts. */
export interface Fallback {
  /** How many fraction digits a valid number can have on the wire. */
  readonly wireDigits: number;
  /** Whether the server's input is a text input, which has no steps. */
  readonly sendsTextInput: boolean;
  /** Whether that is the author's own choice, so that no number input ever stood in its place. */
  readonly asksForText: boolean;
  /** Whether the field's text can look like another plain decimal, as that of a codec or a padded format can. */
  readonly hasOwnNotation: boolean;
  /** Without a `locale`, the server cannot know the page's language. */
  readonly hasLocale: boolean;
  /** Whether people in that locale group thousands with a dot. */
  readonly groupsWithDot: boolean;
  /** Whether a number input would have let three fraction digits through. */
  readonly takesThreeDigits: boolean;
}

function wireDigitsOf({ step, min, origin = "0", offStep, precision }: Rules, power: number): number {
  const onGrid =
    step && offStep !== "allow" ? Math.max(...[step, min, origin].map(fractionDigits)) : Infinity;
  return Math.max(Math.min(onGrid, precision ?? Infinity) - power, 0);
}

/** A number input drops the keys that the browser's language does not expect, so it is sent only where none is needed. */
function needsText({ locale, format, stepping }: SpinOptions, rules: Rules, power: number): boolean {
  const codec = createCodec(locale ?? "en", format ?? undefined);
  const one = codec.format(power ? "0.01" : "1");
  // `Intl` gives Arabic without a region Latin digits, but Arabic keyboards type their own.
  if (stepping === false || !one.includes("1") || locale === "ar") return true;
  if (!wireDigitsOf(rules, power)) return false;
  const isFraction = (number: Decimal | undefined): boolean =>
    !!number && isFiniteDecimal(number) && fractionDigits(number) > power;
  const takesFractions =
    rules.precision !== undefined || one.includes("0") || [rules.step, rules.min, rules.max].some(isFraction);
  return takesFractions || decimalMarkOf(codec.full ?? codec) !== ".";
}

/** Austrians group only their prices with a dot, and then type other numbers that way too. */
function groupsWithDot(locale: string): boolean {
  return [{}, { style: "currency", currency: "EUR" } as const].some(
    (format) => createCodec(locale, format).group === ".",
  );
}

/** Only the options decide, never the value or `lang`, so that the server and the script agree. */
export function fallbackOf(options: SpinOptions, rules: Rules, power: number): Fallback {
  const { fallback, stepping, locale, codec, format } = options;
  const hasOwnNotation = !!codec || (format?.minimumIntegerDigits ?? 1) > 1;
  const asksForText = fallback === "text";
  const wireDigits = wireDigitsOf(rules, power);
  return {
    wireDigits,
    sendsTextInput:
      asksForText || (fallback || hasOwnNotation ? stepping === false : needsText(options, rules, power)),
    asksForText,
    hasOwnNotation,
    hasLocale: !!locale,
    groupsWithDot: !!locale && !codec && groupsWithDot(locale),
    takesThreeDigits: wireDigits > 2 || (options.step ?? options.digits ?? null) === null,
  };
}
