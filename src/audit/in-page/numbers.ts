// The audit cannot know a field's locale or notation, so it asks what a text could mean, never what it means.

const NUMBER = /\d+(?:[.,'\u2019\u066b\u066c\s]\d+)*/g;
const INVISIBLE = /\p{Cf}/gu;
const NEGATIVE = /^[^\d]*[-\u2212\u2013]|[-\u2212]\s*$|^\(.*\)$/;
const CJK_DIGITS = "〇一二三四五六七八九";

/** How a value can relate to its text: as it is, as a percentage or per mille, or stored in hundredths. */
const SCALES = [1, 100, 1000, 0.01];

/** An attribute's value as a number, if it is one. */
export function toNumber(text: string | null): number | undefined {
  return text?.trim() && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** Unicode keeps each script's ten digits in a row, from zero up. */
function digitValue(digit: string): number {
  const code = digit.codePointAt(0) as number;
  let first = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return (code - first) % 10;
}

function normalise(text: string): string {
  return text
    .replace(INVISIBLE, "")
    .replace(/\p{Nd}/gu, (digit) => String(digitValue(digit)))
    .replace(new RegExp(`[${CJK_DIGITS}]`, "g"), (digit) => String(CJK_DIGITS.indexOf(digit)))
    .replace(/^([^\p{L}\d]*)([.,]\d)/u, "$10$2")
    .trim();
}

interface Meaning {
  value: number;
  /** The worth of the last digit shown. */
  unit: number;
}

/** What a text with exactly one number in it could mean: "1,234" is 1234 or 1.234. */
function meaningsOf(text: string): Meaning[] {
  const plain = normalise(text);
  if (/^-?[\d.]+e[-+]?\d+$/i.test(plain)) return [{ value: Number(plain), unit: 0 }];
  const [number, ...others] = plain.match(NUMBER) ?? [];
  if (!number || others.length > 0) return [];
  const sign = NEGATIVE.test(plain) ? -1 : 1;
  const digitsOf = (part: string) => part.replace(/\D/g, "");
  const whole = { value: sign * Number(digitsOf(number)), unit: 1 };
  const [, before = "", mark = "", fraction = ""] = /^(.*)([.,\u066b])(\d+)$/.exec(number) ?? [];
  if (!mark || before.includes(mark)) return [whole];
  const decimal = { value: sign * Number(`${digitsOf(before)}.${fraction}`), unit: 10 ** -fraction.length };
  return fraction.length === 3 && /^[1-9]\d{0,2}$/.test(before) ? [decimal, whole] : [decimal];
}

export function numbersIn(text: string): number[] {
  return meaningsOf(text).map(({ value }) => value);
}

/** Whether the text is `value`, as far as its digits go. */
export function shows(text: string, value: number): boolean {
  return meaningsOf(text).some(
    (meaning) => Math.abs(meaning.value - value) <= meaning.unit / 2 + Math.abs(value) * 1e-12,
  );
}

/** The factor from `value` to the number in `text`, such as 100 from 0.15 to "15%". */
export function scaleBetween(value: number, text: string): number | undefined {
  // At another scale, any small value would pass for a shown zero.
  const scales = numbersIn(text).includes(0) ? [1] : SCALES;
  return scales.find((scale) => shows(text, value * scale));
}

/** 1, 0 or -1 as the number in `text` is above, at or below that in `other`, to the last digit. NaN if unclear. */
export function compareShown(text: string, other: string): number {
  const [numbers, others] = [numbersIn(text), numbersIn(other)];
  const [value = Number.NaN, otherValue = Number.NaN] = [numbers[0], others[0]];
  if (!numbers.some((number) => others.includes(number))) return Math.sign(value - otherValue);
  // Beyond 15 digits, two texts can read as the same number. Zeros at the end may be padding.
  const digitsOf = (shown: string) =>
    normalise(shown)
      .replace(/\D/g, "")
      .replace(/^0+|0+$/g, "");
  return Math.sign(value) * digitsOf(text).localeCompare(digitsOf(other)) || 0;
}

/** The text around the number. While it stays the same, so does the notation: "59 s" and "1 min" differ. */
export function shapeOf(text: string): string {
  return normalise(text)
    .replace(NUMBER, "#")
    .replace(/[-\u2212+()]/g, "");
}

const WHOLE = new Intl.NumberFormat("en-US", { useGrouping: false, maximumFractionDigits: 0 });
const FRACTION = new Intl.NumberFormat("en-US", { useGrouping: false, maximumSignificantDigits: 15 });

/** A number as it can be typed: without an exponent, and without the noise of binary arithmetic. */
export function toTyped(value: number): string {
  return (Number.isSafeInteger(value) ? WHOLE : FRACTION).format(value + 0);
}
