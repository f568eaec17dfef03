import type { Codec } from "../core/codec.ts";

/** A digit of any numbering system. Unicode files the Chinese ones as letters. */
export const DIGIT = /[\p{Nd}〇一二三四五六七八九]/gu;
export const MINUS = /[-−]/;

export type Span = [from: number, to: number];

export function countDigits(text: string): number {
  return text.match(DIGIT)?.length ?? 0;
}

/** Where the number in a text starts and ends, with a decimal mark at its edge but without its sign or unit. */
export function spanOf(text: string, decimalMark?: string): Span | undefined {
  const digits = [...text.matchAll(DIGIT)];
  const [first, last] = [digits[0], digits.at(-1)];
  if (!first || !last) return;
  const to = last.index + last[0].length;
  if (!decimalMark) return [first.index, to];
  return [first.index - +(text[first.index - 1] === decimalMark), to + +(text[to] === decimalMark)];
}

/** The decimal mark of a codec that writes digits. A custom codec, such as one for months, has none. */
export function decimalMarkOf(codec: Codec): string | undefined {
  if (codec.group === undefined) return;
  const sample = codec.format("1.125");
  return sample
    .slice(...(spanOf(sample) ?? []))
    .replace(DIGIT, "")
    .replaceAll(codec.group, "")[0];
}

/** The position behind `count` digits of a text. */
export function afterDigits(text: string, count: number): number {
  const digits = [...text.matchAll(DIGIT)];
  const digit = digits[Math.min(count, digits.length) - 1];
  return digit ? digit.index + digit[0].length : (digits[0]?.index ?? text.length);
}

/**
 * Where the caret goes when a number's text is rewritten: to the same digit, counted from the decimal mark.
 * At the end of the digits it stays at their end.
 */
export function carriedCaret(
  old: string,
  caret: number,
  oldMark: string,
  text: string,
  mark: string,
): number {
  const wholeDigits = (number: string, point: string): number =>
    countDigits(number.slice(...(spanOf(number, point) ?? [])).split(point)[0] as string);
  if (!countDigits(old.slice(caret))) {
    const end = afterDigits(text, Infinity);
    return end + +(text[end] === mark);
  }
  const position = afterDigits(
    text,
    countDigits(old.slice(0, caret)) - wholeDigits(old, oldMark) + wholeDigits(text, mark),
  );
  return position + +(old[caret - 1] === oldMark && text[position] === mark);
}
