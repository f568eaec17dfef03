import { type Decimal, MAX_TEXT_LENGTH } from "../core/decimal.ts";
import type { Affix } from "./affixes.ts";
import { amountReader, markAffix, type Reader } from "./amount.ts";
import { fold, upper } from "./fold.ts";
import type { Marks } from "./separators.ts";
import { spellingReader } from "./spellings.ts";
import { SIGN_BEFORE_CENTS, SIGN_BEFORE_FOREIGN_CENTS } from "./tolerances.ts";

/** What the field itself prints. */
export interface Symbols extends Marks {
  readonly digits: string[];
  readonly affix: Affix;
}

/** The numbers that a text could mean: none, one, or two if it is ambiguous. `null` for an empty text. */
export type Parser = (text: string) => Decimal[] | null;

export function createParser(
  locale: string,
  format: Intl.NumberFormatOptions,
  symbols: Symbols,
  abbreviations?: string,
): Parser {
  const marks = {
    decimal: fold(symbols.decimal),
    group: fold(symbols.group) || " ",
    isPadded: (format.minimumIntegerDigits ?? 1) > 3 && format.useGrouping !== false,
  };
  const currency = format.style === "currency" ? upper(format.currency as string) : "";
  const readAmount = amountReader(marks, currency);
  const printed = symbols.affix.map((part) => fold(part));
  let readAnySpelling: Reader | undefined;

  return (typed) => {
    if (typed.length > MAX_TEXT_LENGTH) return [];
    const text = fold(typed, symbols.digits)
      .replace(/^"(.*)"$/s, "$1")
      // A space keeps the dot from being taken for that of an abbreviation.
      .replace(marks.decimal === "." ? SIGN_BEFORE_CENTS : SIGN_BEFORE_FOREIGN_CENTS, "$1 ")
      .trim();
    if (!text) return null;
    // Bare digits and the field's own output are read without the many formatters that other spellings need.
    const values = readAmount(
      markAffix(
        text,
        printed.filter((part) => text.includes(part)),
      ),
    );
    if (values.length === 1) return values;
    readAnySpelling ??= spellingReader(locale, format, currency, marks.decimal, readAmount, abbreviations);
    return readAnySpelling(text);
  };
}
