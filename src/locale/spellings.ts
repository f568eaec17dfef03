import { type Decimal, shift } from "../core/decimal.ts";
import { type Affix, affixesOf, numberFormat, partsOf, unitAffixes } from "./affixes.ts";
import { MARK, markAffix, type Reader } from "./amount.ts";
import { magnitudesOf } from "./compact.ts";
import { fold, upper } from "./fold.ts";
import { ABBREVIATIONS } from "./tolerances.ts";

/** Gives a reader of folded text that knows every spelling of the format's affix, exponent and compact words. */
export function spellingReader(
  locale: string,
  format: Intl.NumberFormatOptions,
  currency: string,
  decimal: string,
  readAmount: Reader,
  abbreviations = ABBREVIATIONS[currency] ?? "",
): Reader {
  const { style, unit = "", notation, numberingSystem } = format;
  const locales = [locale, "en", "en-001"];
  const byLocale = locales.map((tag) => affixesOf(tag, format));
  const names = byLocale.flat(2).join("\n");
  // People shorten `Swiss francs` and `degrees Celsius` to one word, but half of `miles per hour` is another unit.
  const isShortened = currency || /°[CF]\n/.test(names);
  // That word is the first or the last. The `US` of `US dollars` is too short to count.
  const words = abbreviations.split(" ").concat((isShortened && names.match(/°|^\S{3,}|\S+$/gm)) || []);
  // A currency may have its code beside it, `$5 USD`, or the region that starts the code, `US$5`.
  const affixes = [...byLocale.flat(), [], ...words.map((word) => [word])].flatMap((affix) =>
    affix.join("") && currency ? [affix, [currency, ...affix], [currency.slice(0, 2), ...affix]] : [affix],
  );
  const magnitudes = notation === "compact" ? magnitudesOf(locale) : [];
  const scientific = numberFormat(locale, { notation: "scientific", numberingSystem });
  const exponentMark = upper(fold(partsOf(scientific, 1, "exponentSeparator").join("")));

  // `12€50` is written where the symbol follows the number, with exactly the currency's fraction digits.
  const isSymbolLast = currency && affixes[0]?.[1];
  const cents =
    isSymbolLast && numberFormat(locale, { style, currency }).resolvedOptions().maximumFractionDigits;
  const symbolAsMark = cents && new RegExp(`^([^${decimal}]*\\d)a(?=\\d{${cents}}[ )-]*$)`);

  /** Whether the text names another unit, case included: `MB` is no `Mb`, and a German `m` is no English month. */
  function isRivalUnit(text: string, found: Affix): boolean {
    const isWritten = (affix: Affix): boolean =>
      upper(affix.join("")) === upper(found.join("")) && affix.every((part) => text.includes(part));
    for (const [index, tag] of locales.entries()) {
      if (byLocale[index]?.some(isWritten)) break;
      if (unitAffixes(tag, /-per-.*/.exec(unit)?.[0]).some(isWritten)) return true;
    }
    return false;
  }

  function read(text: string): Decimal[] {
    const upperText = upper(text);
    for (const affix of affixes) {
      if (!affix.every((part) => upperText.includes(upper(part)))) continue;
      const marked = markAffix(text, affix).replace(exponentMark, "E");
      const values = readAmount(symbolAsMark ? marked.replace(symbolAsMark, `$1${decimal}`) : marked);
      if (values.length) return style === "unit" && !isShortened && isRivalUnit(text, affix) ? [] : values;
    }
    return [];
  }

  return (text) => {
    const scaled = magnitudes.flatMap(([pattern, power]) =>
      pattern.test(text)
        ? read(text.replace(pattern, `${MARK}$1${MARK}`)).map((value) => shift(value, power))
        : [],
    );
    return [...new Set([...read(text), ...scaled])];
  };
}
