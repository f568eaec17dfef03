import { type Codec, pad, type Reading } from "../core/codec.ts";
import { type Decimal, readDecimal, refuse, shift, toDecimal } from "../core/decimal.ts";
import { affixOf, numberFormat, partsOf } from "./affixes.ts";
import { cached } from "./cache.ts";
import { createParser, type Parser, type Symbols } from "./parser.ts";

/** The most that `Intl` takes on every supported runtime. */
const MAX_FRACTION_DIGITS = 20;
/** A decimal of this many digits survives a double. */
const SAFE_DIGITS = 15;
const codecs = new Map<string, Codec>();

/** What `createCodec` really gives. The locale lets a refusal recognise the name of another unit. */
export interface LocaleCodec extends Codec {
  readonly locale?: string;
}

/**
 * A codec for a locale and an `Intl.NumberFormat` style. `abbreviations` are those of the currency, with spaces between them.
 * Equal arguments share one codec.
 */
export function createCodec(
  locale: string,
  format: Intl.NumberFormatOptions = {},
  abbreviations?: string,
): Codec {
  return cached(codecs, locale + JSON.stringify(format) + abbreviations, () =>
    buildCodec(locale, { ...format }, abbreviations),
  );
}

function symbolsOf(formatter: Intl.NumberFormat, scale: number): Symbols {
  const text = (type: string): string[] => partsOf(formatter, +shift("9876543210", -scale), type);
  return {
    decimal: text("decimal")[0] ?? ".",
    group: text("group")[0] ?? "",
    digits: [...text("integer").join("")].reverse(),
    affix: affixOf(formatter, 5),
  };
}

/**
 * Whether a number's text reads back depends on its shape alone, with two exceptions: some plurals spell out
 * 1 and 2, and before Firefox 116 `Intl` rounds a long number through a double.
 */
function shapeOf(exact: Decimal): string {
  return exact.length < 3 || exact.length > SAFE_DIGITS ? exact : exact.replace(/[1-9]/g, "9");
}

function buildCodec(locale: string, format: Intl.NumberFormatOptions, abbreviations?: string): LocaleCodec {
  try {
    Intl.getCanonicalLocales(locale);
  } catch {
    refuse("locale", "a language tag such as de-DE", locale);
  }
  const { notation = "standard", maximumSignificantDigits, maximumFractionDigits, ...lossless } = format;
  const { style, currency, currencyDisplay, unit, unitDisplay, numberingSystem } = format;
  const asked = numberFormat(locale, format);
  // Marks can differ by style: Austrian prices group with a dot, other numbers with a space.
  const plain = numberFormat(locale, {
    style,
    currency,
    currencyDisplay,
    unit,
    unitDisplay,
    numberingSystem,
    minimumFractionDigits: 1,
  });
  const isLossy = notation === "compact" || maximumSignificantDigits !== undefined;
  const scale = style === "percent" ? 2 : 0;
  const symbols = symbolsOf(plain, scale);
  const defaultDigits = asked.resolvedOptions().minimumFractionDigits ?? 0;
  const formatters: Intl.NumberFormat[] = [];
  const readableShapes = new Map<string, boolean>();
  let parser: Parser | undefined;

  function readings(text: string): Decimal[] | null {
    parser ??= createParser(locale, format, symbols, abbreviations);
    return parser(text)?.flatMap((value) => readDecimal(shift(value, -scale)) ?? []) ?? null;
  }

  function parse(text: string): Reading {
    const [exact, another] = readings(text) ?? [null];
    if (exact === undefined) return { ok: false, error: "not-a-number" };
    return another ? { ok: false, error: "ambiguous" } : { ok: true, exact };
  }

  function print(value: Decimal, digits = defaultDigits): string {
    const exact = toDecimal(value, "value");
    if (isLossy) return asked.format(exact as Intl.StringNumericLiteral);
    formatters[digits] ??= numberFormat(locale, {
      ...format,
      roundingIncrement: 1,
      minimumFractionDigits: Math.min(digits, MAX_FRACTION_DIGITS),
      maximumFractionDigits: MAX_FRACTION_DIGITS,
    });
    const text = formatters[digits].format(exact as Intl.StringNumericLiteral);
    const readsBack = cached(
      readableShapes,
      `${digits} ${shapeOf(exact)}`,
      () => String(readings(text)) === exact,
    );
    return readsBack ? text : pad(shift(exact, scale), digits).replace(".", () => symbols.decimal);
  }

  const reader = { parse, readings: (text: string) => readings(text) ?? [] };
  return {
    ...reader,
    format: print,
    digits: isLossy || notation !== "standard" ? undefined : maximumFractionDigits,
    scale,
    group: symbols.group,
    unit: symbols.affix.join(" ").trim(),
    locale,
    // The full form prints every digit, and still reads the short one.
    full: isLossy ? { ...createCodec(locale, lossless), ...reader } : undefined,
  };
}
