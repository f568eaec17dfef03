import { affixOf, numberFormat, partsOf } from "./affixes.ts";
import { fold } from "./fold.ts";
import { CASELESS_MAGNITUDE } from "./tolerances.ts";

/** Matches a number, as group 1, with a word such as `M`, `Mio` or `万`, which stands for the power of ten. */
export type Magnitude = [pattern: RegExp, power: number];

/** The largest power of ten that a language has a word for, in Japanese. */
const MAX_POWER = 16;
/** With the powers of ten, these reach every plural form of a word. */
const MULTIPLES = [1, 1.5, 2, 5];

/** The last dot of `Mio.` may be left out, and is read like that of any abbreviation. */
function toPattern(word: string): string {
  return fold(word)
    .replace(/\.$/, "")
    .replace(/[.()*+?]/g, "\\$&");
}

/** Every word of the locale's compact notation, short or long. A word may stand for two powers, as in Bengali. */
export function magnitudesOf(locale: string): Magnitude[] {
  const found = new Map<string, Magnitude>();
  for (const compactDisplay of ["short", "long"] as const) {
    const formatter = numberFormat(locale, { notation: "compact", compactDisplay });
    for (let exponent = 0; exponent <= MAX_POWER; exponent++) {
      for (const sample of MULTIPLES.map((multiple) => multiple * 10 ** exponent)) {
        const [before, after] = affixOf(formatter, sample).map(toPattern);
        const power = exponent + 1 - fold(partsOf(formatter, sample, "integer").join("")).length;
        // French and Italian print a thousand as "mille", with no number to match.
        if (!power || after === undefined) continue;
        const flags = CASELESS_MAGNITUDE.test(before + after) ? "i" : "";
        const pattern = new RegExp(`${before}([ +-]*\\d(?:.*\\d)?) ?${after}`, flags);
        found.set(`${pattern}${power}`, [pattern, power]);
      }
    }
  }
  return [...found.values()];
}
