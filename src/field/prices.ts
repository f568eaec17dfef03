import { type Codec, readEntry } from "../core/codec.ts";
import { type Decimal, shift } from "../core/decimal.ts";
import { fold } from "../locale/fold.ts";

/** Up to three digits, a dot or a comma, and three more, with whatever stands around them. */
export const THOUSANDS_OR_FRACTION = /^\D*0*[1-9]\d{0,2}[.,]\d{3}\D*$/;

function frameOf(text: string): string {
  return fold(text).replace(/\d.*\d|\d/, "0");
}

/**
 * For a currency with fewer than three fraction digits. Shops group by their own habit, so `450,000 ₫` is no 450 even
 * where the comma is the decimal mark. Only a price with cents that is written as the field writes it is safe.
 */
export function doubtingThousands(codec: Codec, hasCents: boolean): Codec {
  function doubts(text: string): Decimal[] | undefined {
    const exact = THOUSANDS_OR_FRACTION.test(fold(text)) && readEntry(codec, text).exact;
    if (!exact || Math.abs(+exact) >= 1000) return;
    const frame = frameOf(text);
    const isOwn = /^-?0$/.test(frame) || frame === frameOf(codec.format(exact));
    return hasCents && isOwn ? undefined : [exact, shift(exact, 3)];
  }
  return {
    ...codec,
    parse: (text) => (doubts(text) ? { ok: false, error: "ambiguous" } : codec.parse(text)),
    readings: (text) => doubts(text) ?? codec.readings?.(text) ?? [],
  };
}
