import type { ComponentType } from "preact";
import type { SpinButtonResult } from "preact-spinbutton";
import { createCodec } from "preact-spinbutton/core";
import { readSpinButton, type SpinButtonRules } from "preact-spinbutton/ssr";

/** One set of props renders a field, checks its post and writes its number on the receipt. */
export type Field = SpinButtonRules & { label?: string; "aria-label"?: string };

/** What the server makes of a form: a sentence and the fields for its receipt, or the props to show the demo with. */
export type Answer<Props> =
  { receipt: string; fields: readonly Field[] } | { props: Props; isRefused: boolean };

export interface Demo<Props = object> {
  readonly title: string;
  /** It must be true with scripts off too. */
  readonly summary: string;
  /** Files beside the demo's own that its page shows as its source. */
  readonly helpers?: readonly string[];
  readonly Component: ComponentType<Props>;
  /** That of the demo's form. Default: `"POST"`. */
  readonly method?: "GET";
  receive(form: URLSearchParams): Answer<Props>;
}

/** The verdicts on the last post, by field name. */
export interface Posted {
  results?: Record<string, SpinButtonResult>;
}

export function readAll(
  form: URLSearchParams | FormData,
  fields: readonly Field[],
): Record<string, SpinButtonResult> {
  return Object.fromEntries(fields.map((field) => [field.name, readSpinButton(form, field)]));
}

/** Checks a post by its fields' own props, and has `receiptFor` describe it if all are valid. */
export function answer(
  form: URLSearchParams,
  fields: readonly Field[],
  receiptFor: (exactOf: (field: Field) => string | null) => string,
): Answer<Posted> {
  const results = readAll(form, fields);
  if (Object.values(results).some(({ ok }) => !ok)) return { props: { results }, isRefused: true };
  return { receipt: receiptFor(({ name }) => exactIn(results[name])), fields };
}

export function exactIn(result: SpinButtonResult | undefined): string | null {
  return result?.ok ? result.exact : null;
}

/** A number as its field shows it, or a dash for none. */
export function written({ locale = "en", format }: Field, exact: string | null | undefined): string {
  return exact ? createCodec(locale, format).format(exact) : "–";
}
