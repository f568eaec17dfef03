import type { ComponentType } from "preact";
import type { UseSpinButtonProps } from "preact-spinbutton";
import { createCodec } from "preact-spinbutton/core";
import { readForm, type SpinButtonOutput } from "preact-spinbutton/read";

/** One set of props renders a field, checks its post and writes its number on the receipt. */
export type Field = UseSpinButtonProps & { name: string };

/** The numbers that were accepted, by field name. */
export type Values = Record<string, SpinButtonOutput | undefined>;

/** What the server makes of a form: a sentence and the numbers for its receipt, or the props to show the demo with. */
export type Answer<Props> =
  { receipt: string; fields: Record<string, Field>; values: Values } | { props: Props; isRefused: boolean };

export interface Keyed {
  /** Lets the server tell a second post of a form from a new one. */
  formKey: string;
}

export interface Demo<Props = object> {
  readonly title: string;
  /** It must be true with scripts off too. */
  readonly summary: string;
  /** Files beside the demo's own that its page shows as its source. */
  readonly helpers?: readonly string[];
  readonly Component: ComponentType<Props & Keyed>;
  /** That of the demo's form. Default: `"POST"`. */
  readonly method?: "GET";
  receive(form: URLSearchParams): Answer<Props>;
}

/** The verdicts on the last post, by field name. */
export interface Posted {
  results?: Record<string, Field["result"]>;
}

/** Checks a post by its fields' own props, and has `receiptFor` describe it if all are valid. */
export function answer(
  form: URLSearchParams,
  list: readonly Field[],
  receiptFor: (exactOf: (field: Field) => string | null) => string,
): Answer<Posted> {
  const fields = Object.fromEntries(list.map((field) => [field.name, field]));
  const { ok, values, results } = readForm(form, fields);
  if (!ok) return { props: { results }, isRefused: true };
  return { receipt: receiptFor(({ name }) => exactIn(results[name])), fields, values };
}

export function exactIn(result: Field["result"]): string | null {
  return result?.ok ? result.exact : null;
}

/** A number as its field shows it, or a dash for none. */
export function written({ locale = "en", format }: Partial<Field>, exact: string | null | undefined): string {
  return exact ? createCodec(locale, format).format(exact) : "–";
}
