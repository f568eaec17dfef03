import { MAX_TEXT_LENGTH } from "../core/decimal.ts";
import { affixOf, numberFormat, unitAffixes } from "./affixes.ts";
import { cached } from "./cache.ts";
import type { LocaleCodec } from "./codec.ts";
import { fold } from "./fold.ts";
import type { Cause } from "./message-keys.ts";

/** More whole digits than the largest double has. */
const TOO_MANY_DIGITS = /\d{309}/;
/** Pasted cells arrive joined by semicolons. */
const SEVERAL = /\d\D*[;\t\n]\D*\d/;
/** Words and signs beside a number, without the dot of an abbreviation. */
const WORDS = /[^\d\s.,:=()+-]+([ .]+[^\d\s.,:=()+-]+)*/g;
const namesByLocale = new Map<string, string[]>();

/** Every unit, and every currency's code and symbol. */
function namesIn(locale: string): string[] {
  return cached(namesByLocale, locale, () => {
    const currencies = Intl.supportedValuesOf("currency").map((currency) => [
      currency,
      currency.toLowerCase(),
      ...affixOf(numberFormat(locale, { style: "currency", currency, currencyDisplay: "narrowSymbol" }), 5),
    ]);
    return [...currencies, ...unitAffixes(locale), ...unitAffixes("en")]
      .flat()
      .map((name) => fold(name).replace(/\.$/, ""));
  });
}

/** Why a codec cannot read a text, where that can be known, and the currency or unit that is to blame. */
export function findCause(typed: string, codec: LocaleCodec): [cause?: Cause, unit?: string] {
  if (typed.length > MAX_TEXT_LENGTH || TOO_MANY_DIGITS.test(typed)) return ["too-long"];
  const text = fold(typed);
  if (SEVERAL.test(text)) return ["several"];
  const { locale } = codec;
  // Letters may mean anything to a custom codec, which has no locale.
  if (!locale || !/\d/.test(text)) return [];
  const isUnit = (words: string): boolean => /\p{Sc}/u.test(words) || namesIn(locale).includes(words);
  const unit = text.match(WORDS)?.find((words) => isUnit(words) && !codec.parse(`1 ${words}`).ok);
  return unit ? ["other-unit", unit] : [];
}
