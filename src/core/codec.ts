import { type Decimal, fractionDigits, MAX_TEXT_LENGTH, readDecimal } from "./decimal.ts";

export type ParseError = "not-a-number" | "ambiguous";
export type Reading = { ok: true; exact: Decimal | null } | { ok: false; error: ParseError };

/** Turns exact decimals into text and back. Only `format` and `parse` are needed. */
export interface Codec {
  /** `digits`, when the field has them, is how many fraction digits to pad to. */
  format(exact: Decimal, digits?: number): string;
  parse(text: string): Reading;
  /** The numbers that ambiguous text could mean. */
  readings?(text: string): Decimal[];
  /** The most fraction digits that the format allows. The field's `digits` overrides it. */
  digits?: number | undefined;
  /** The power of ten between the value and its text: 2 for a percentage. */
  scale?: number;
  /** The mark that `format` puts between groups of digits. */
  group?: string | undefined;
  /** The unit to show beside the native input. */
  unit?: string;
  /** For a format that loses digits: the codec that shows them all while the field is edited. */
  full?: Codec | undefined;
}

/** What a field holds, which need not be valid. */
export interface NumberEntry {
  /** `null` when empty or unreadable. */
  readonly exact: Decimal | null;
  /** The text as it was typed. Without it, the text is the formatted number. */
  readonly text?: string | undefined;
  readonly unreadable?: ParseError | undefined;
  /** For ambiguous text from a native input: how to write each reading there. */
  readonly spellings?: { readonly first: string; readonly second: string } | undefined;
  /** Whether the field itself grouped the digits of `text`. It has no bearing on how the text is read. */
  readonly isGrouped?: boolean | undefined;
}

export function pad(exact: Decimal, digits = 0): string {
  const missing = digits - fractionDigits(exact);
  return missing > 0 ? exact + (missing === digits ? "." : "") + "0".repeat(missing) : exact;
}

export const plainCodec: Codec = {
  format: pad,
  parse: (text) => ({
    ok: true,
    exact: text
      .trim()
      .replace(/^\+(?!-)/, "")
      .replace(/^(-?\d+)\.$/, "$1"),
  }),
};

export function unreadable(text: string, error: ParseError = "not-a-number"): NumberEntry {
  return { exact: null, text, unreadable: error };
}

/** A custom codec may throw on a number that it does not expect, such as month 13. Gives nothing then. */
export function tryFormat(codec: Codec, exact: Decimal, digits?: number): string | undefined {
  try {
    return codec.format(exact, digits);
  } catch {
    return undefined;
  }
}

/** Formats with any codec. A number that it cannot write shows as a plain decimal. */
export function formatWith(codec: Codec, exact: Decimal, digits?: number): string {
  return tryFormat(codec, exact, digits) ?? exact;
}

/** Parses with any codec. The limits and the canonical form hold here, so a custom codec need not know them. */
export function readEntry(codec: Codec, text: string): NumberEntry {
  if (text.length > MAX_TEXT_LENGTH) return unreadable(text);
  try {
    const reading: Reading = text.trim() ? codec.parse(text) : { ok: true, exact: null };
    if (!reading.ok) return unreadable(text, reading.error);
    const exact = reading.exact === null ? null : readDecimal(String(reading.exact));
    return exact === undefined ? unreadable(text) : { exact, text };
  } catch {
    // A custom codec may throw on text that it does not expect, as `BigInt` does.
    return unreadable(text);
  }
}
