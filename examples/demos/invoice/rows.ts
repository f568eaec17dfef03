import { readSpinButtons, type SpinButtonResult } from "preact-spinbutton/ssr";
import { type Language, WORDS } from "./words.ts";

export const EURO = { style: "currency", currency: "EUR" } as const;
export const COLUMNS = {
  quantity: { name: "quantity", required: true, min: 0, max: 10_000, step: "0.25", format: {} },
  price: { name: "price", required: true, min: 0, max: 1_000_000, step: "0.01", format: EURO },
};

export type Column = keyof typeof COLUMNS;
export type Row = { id: number } & Record<Column, SpinButtonResult>;

export function newRow(id: number, quantity = "1", price = "0"): Row {
  const accepted = (exact: string): SpinButtonResult => ({ ok: true, value: Number(exact), exact });
  return { id, quantity: accepted(quantity), price: accepted(price) };
}

export function sampleRows(): Row[] {
  return Array.from({ length: 50 }, (_, index) => newRow(index + 1, `${(index % 4) + 1}`, `${index * 25}.1`));
}

/** The posted rows, or `undefined` when the columns do not line up. */
export function readRows(body: URLSearchParams, locale: Language): Row[] | undefined {
  const read = (column: Column): SpinButtonResult[] =>
    readSpinButtons(body, { ...COLUMNS[column], locale, messages: WORDS[locale].messages });
  const [ids, quantities, prices] = [body.getAll("row"), read("quantity"), read("price")];
  const rows = ids.flatMap((id, index) => {
    const [quantity, price] = [quantities[index], prices[index]];
    return /^\d{1,9}$/.test(id) && quantity && price ? { id: Number(id), quantity, price } : [];
  });
  return [ids, quantities, prices].every(({ length }) => length === rows.length) ? rows : undefined;
}

function hundredths(result: SpinButtonResult): bigint | undefined {
  if (!result.ok || result.exact === null) return;
  const [whole, fraction = ""] = result.exact.split(".");
  return BigInt(whole + fraction.padEnd(2, "0"));
}

/** The sum of the rows, each rounded to a cent, as a decimal. There is none while an entry is refused. */
export function amountOf(rows: Row[]): `${number}` | undefined {
  let cents = 0n;
  for (const row of rows) {
    const [quantity, price] = [hundredths(row.quantity), hundredths(row.price)];
    if (quantity === undefined || price === undefined) return;
    cents += (quantity * price + 50n) / 100n;
  }
  return `${cents / 100n}.${String(cents % 100n).padStart(2, "0")}` as `${number}`;
}
