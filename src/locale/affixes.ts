import { cached } from "./cache.ts";
import { fold } from "./fold.ts";

/** The text before and after the number. Some units have both: 時速 5 キロメートル. */
export type Affix = string[];

/** Between them these reach every plural category of every language. */
const PLURAL_SAMPLES = [0, 1, 2, 3, 6, 11, 21, 100, 1e6, 0.1, 1.5];
const NUMBER_PART = /integer|group|decimal|fraction/;
const SPELLINGS = [
  { currencyDisplay: "symbol", unitDisplay: "short" },
  { currencyDisplay: "narrowSymbol", unitDisplay: "narrow" },
  { currencyDisplay: "name", unitDisplay: "long" },
  { currencyDisplay: "code" },
] as const;
const unitsByLocale = new Map<string, Affix[]>();

/** English stands behind every locale, so that an unknown one never falls back to the machine's own. */
export function numberFormat(locale: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  return new Intl.NumberFormat([locale, "en"], options);
}

/** The text of each part of one type in a printed number. */
export function partsOf(formatter: Intl.NumberFormat, sample: number, wanted: string): string[] {
  return formatter.formatToParts(sample).flatMap(({ type, value }) => (type === wanted ? value : []));
}

export function affixOf(formatter: Intl.NumberFormat, sample: number): Affix {
  const pattern = formatter
    .formatToParts(sample)
    .map(({ type, value }) => (NUMBER_PART.test(type) ? "\0" : value));
  return pattern.join("").split(/\0+/);
}

/** Every spelling of a currency, unit or percent sign that `Intl` knows in the locale, folded. The symbol is first. */
export function affixesOf(
  locale: string,
  { style, currency, unit }: Intl.NumberFormatOptions,
  samples = PLURAL_SAMPLES,
): Affix[] {
  return SPELLINGS.flatMap((spelling) => {
    const formatter = numberFormat(locale, {
      style,
      currency,
      unit,
      ...spelling,
      minimumFractionDigits: 0,
      maximumFractionDigits: 1,
    });
    return samples.map((sample) => affixOf(formatter, sample).map((part) => fold(part)));
  });
}

/** The affixes of all units. `per` is the second half of a compound unit, as in MB/s. */
export function unitAffixes(locale: string, per = ""): Affix[] {
  return cached(unitsByLocale, locale + per, () =>
    Intl.supportedValuesOf("unit").flatMap((unit) =>
      affixesOf(locale, { style: "unit", unit: unit + per }, [5]),
    ),
  );
}
