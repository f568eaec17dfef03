import { HTTPException } from "hono/http-exception";
import { fromMinorUnits, toMinorUnits } from "preact-spinbutton/core";
import {
  type FormError,
  readForm,
  readFormAsync,
  registerRule,
  rows,
  type SpinButtonResult,
} from "preact-spinbutton/read";
import { stockRule } from "./stock.ts";
import { SAMPLE_INVOICE, stockOf } from "./store.ts";
import { type Language, MAX_ROWS, WORDS } from "./words.ts";

export const EURO = { style: "currency", currency: "EUR" } as const;
const EURO_DIGITS = 2;

export type Column = "article" | "quantity" | "price";
/** A row as `readForm` gives it. The new row's template has a placeholder for its index. */
export type Line<Index = number> = { index: Index } & Record<Column, SpinButtonResult>;

for (const lang of ["en", "de"] as const) registerRule(`stock-${lang}`, stockRule(lang, stockOf));

/** The props of a row's fields, which render them and check their post. */
export function fieldsOf(index: number | string, lang: Language) {
  const shared = (column: Column) => ({
    id: `${column}-${index}`,
    label: `${WORDS[lang][column]} ${index}`,
    locale: lang,
    required: true,
  });
  return {
    article: { ...shared("article"), min: 1, max: 999, step: 1, stepping: false },
    quantity: { ...shared("quantity"), min: 1, max: 10_000, step: 1, validateAsync: `stock-${lang}` },
    price: {
      ...shared("price"),
      min: 0,
      max: 1_000_000,
      step: "0.01",
      format: EURO,
    },
  };
}

function accepted(exact: string | null): SpinButtonResult {
  return { ok: true, value: exact === null ? null : Number(exact), exact };
}

export function newLine<Index>(index: Index): Line<Index> {
  return { index, article: accepted(null), quantity: accepted("1"), price: accepted("0") };
}

export const SAMPLE_LINES: Line[] = SAMPLE_INVOICE.map(({ article, quantity, cents }, row) => ({
  index: row + 1,
  article: accepted(String(article)),
  quantity: accepted(String(quantity)),
  price: accepted(fromMinorUnits(cents, EURO_DIGITS)),
}));

/** The rows of an invoice that is still being edited. Nobody is asked about the stock. */
export function readDraft(form: URLSearchParams, lang: Language): Line[] {
  const lines = rows((index) => {
    const fields = fieldsOf(index, lang);
    return { ...fields, quantity: { ...fields.quantity, validateAsync: undefined } };
  });
  const { results, errors } = readForm(form, { lines }, { messages: WORDS[lang].messages });
  const malformed = errors.find(({ name }) => name === "lines");
  if (malformed) throw new HTTPException(400, { message: malformed.message });
  if (results.lines.length > MAX_ROWS) throw new HTTPException(400, { message: WORDS[lang].limit });
  return results.lines;
}

/** The rows of an invoice that is to be saved, and all that stands in the way. */
export async function checkInvoice(
  form: URLSearchParams,
  lang: Language,
): Promise<{ lines: Line[]; errors: Pick<FormError, "id" | "message">[] }> {
  const { messages, empty } = WORDS[lang];
  const lines = rows((index) => fieldsOf(index, lang));
  const { results, errors } = await readFormAsync(form, { lines }, { messages });
  if (!results.lines.length) return { lines: [], errors: [{ id: "add", message: empty }] };
  // The package's own messages do not name their field, which a line of the summary must.
  const named = errors.map(({ id, label, message }) => ({ id, message: `${label}: ${message}` }));
  return { lines: results.lines, errors: named };
}

/** The sum of the rows. There is none while a quantity or a price is refused. */
export function amountOf(lines: readonly Line<unknown>[]): string | undefined {
  let cents = 0n;
  for (const { quantity, price } of lines) {
    if (!quantity.ok || !quantity.exact || !price.ok || !price.exact) return;
    cents += BigInt(quantity.exact) * BigInt(toMinorUnits(price.exact, EURO_DIGITS));
  }
  return fromMinorUnits(cents, EURO_DIGITS);
}
