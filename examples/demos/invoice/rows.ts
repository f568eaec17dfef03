import { HTTPException } from "hono/http-exception";
import { readSpinButton, type SpinButtonResult } from "preact-spinbutton/read";
import { MAX_ROWS } from "./numbering.ts";
import { type Language, WORDS } from "./words.ts";

export const EURO = { style: "currency", currency: "EUR" } as const;
export const COLUMNS = {
  quantity: { required: true, min: 0, max: 10_000, step: "0.25", format: {} },
  price: { required: true, min: 0, max: 1_000_000, step: "0.01", format: EURO },
};

export type Column = keyof typeof COLUMNS;
export type Row = { id: string } & Record<Column, SpinButtonResult>;

/** Back restores entries by name and position. With a name of its own, no entry can land in another row. */
export function nameOf(column: Column, id: string): string {
  return `${column}.${id}`;
}

export function newRow(id: string, quantity = "1", price = "0"): Row {
  const accepted = (exact: string): SpinButtonResult => ({ ok: true, value: Number(exact), exact });
  return { id, quantity: accepted(quantity), price: accepted(price) };
}

export function sampleRows(): Row[] {
  return Array.from({ length: 50 }, (_, index) =>
    newRow(`${index + 1}`, `${(index % 4) + 1}`, `${index * 25}.1`),
  );
}

export function readRows(form: URLSearchParams, locale: Language): Row[] {
  const ids = form.getAll("row");
  const { messages, limit } = WORDS[locale];
  if (ids.length > MAX_ROWS) throw new HTTPException(400, { message: limit });
  return ids.map((id, index) => {
    const read = (column: Column): SpinButtonResult => {
      const name = nameOf(column, id);
      if (/^\d{1,9}$/.test(id) && ids.indexOf(id) === index && form.has(name)) {
        return readSpinButton(form, { ...COLUMNS[column], name, locale, messages });
      }
      throw new HTTPException(400, {
        message: "Each row needs a number of its own, a quantity and a price.",
      });
    };
    return { id, quantity: read("quantity"), price: read("price") };
  });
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
