import { LOOKALIKES } from "./tolerances.ts";

const INVISIBLE = /\p{Cf}/gu;
const DASH = /[\u2010-\u2014\u2212]/;
const SMALL_OR_FULL_WIDTH = /[\ufe50-\ufe6b\uff01-\uff5e\uffe0-\uffe6]/;
const DIGIT = /\p{Nd}/u;

/** Unicode lays out every set of decimal digits as a run from 0 to 9. */
function digitValue(digit: string): number {
  let value = 0;
  while (DIGIT.test(String.fromCodePoint((digit.codePointAt(0) as number) - value - 1))) value++;
  return value % 10;
}

/**
 * Maps the many ways to type a character to one, and trims. `digits` adds a locale's own, from 0 to 9.
 * Blanket normalisation would be wrong: it turns `10²` into 102.
 */
export function fold(text: string, digits: string[] = []): string {
  return text
    .replace(INVISIBLE, "")
    .replace(/[^\0-~]/gu, (character) => {
      if (digits.includes(character)) return String(digits.indexOf(character));
      if (DIGIT.test(character)) return String(digitValue(character));
      const usual = SMALL_OR_FULL_WIDTH.test(character) ? character.normalize("NFKC") : character;
      return LOOKALIKES[usual] ?? usual.replace(DASH, "-").replace(/\p{Zs}/u, " ");
    })
    .trim();
}

/** Upper case, in which the Turkish `İ` is the `I` that a typed `i` becomes. */
export function upper(text: string): string {
  return text.toUpperCase().replaceAll("İ", "I");
}
