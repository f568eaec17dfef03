import { refuse } from "../src/core/decimal.ts";
import type { Other } from "../src/field/assess.ts";
import { withDefaults } from "../src/field/options.ts";
import { nameInRow } from "../src/field/same-row.ts";
import type { SpinButtonOutput } from "../src/field/validity.ts";
import { labelText } from "../src/markup/label.ts";
import type { SpinButtonResult } from "../src/markup/result.ts";
import { type Body, entriesAt, entriesOfEach, indexed } from "./body.ts";
import { malformedMessage } from "./malformed.ts";
import { nameAt, postedRows } from "./posted-rows.ts";
import {
  checkSynchronous,
  type FieldProps,
  nameOf,
  type Reading,
  readEntries,
  withAsyncRule,
  withRule,
} from "./read-field.ts";
import { fieldsAt, Rows } from "./rows.ts";

/** One line of an error summary. */
export interface FormError {
  name: string;
  /** The id of the field's input, once the field is given its result. */
  id: string;
  label: string;
  message: string;
}

type FormFields = Record<string, FieldProps | Rows>;

/** An `Item` for each field, and an array for each list of rows. */
type Each<Fields, Item> = {
  [Key in keyof Fields]: Fields[Key] extends Rows<infer Row>
    ? ({ index: number } & { [Name in keyof Row]: Item })[]
    : Item;
};

type Accepted<Fields> = {
  [Key in keyof Fields]?: Fields[Key] extends Rows<infer Row>
    ? ({ index: number } & { [Name in keyof Row]?: SpinButtonOutput })[]
    : SpinButtonOutput;
};

export type FormResult<Fields> = {
  /** Pass each to its field as `result`. */
  results: Each<Fields, SpinButtonResult>;
  /** In the order of the fields. Pass them to the error summary. */
  errors: FormError[];
} & (
  | { ok: true; values: Each<Fields, SpinButtonOutput> }
  /** Only the fields that were accepted have a value. */
  | { ok: false; values: Accepted<Fields> }
);

/** A field of the post, read by its built-in rules. */
interface Field {
  readonly key: string;
  readonly name: string;
  readonly props: FieldProps;
  readonly reading: Reading;
}

interface List {
  readonly key: string;
  readonly rows: { readonly index: number; readonly fields: Field[] }[];
  readonly error?: FormError;
}

type Part = Field | List;

/** The same on every server and in every browser, and safe in a link and in a list of ids. */
function idFor(name: string): string {
  return `spinbutton-${name.replace(/[^a-z\d-]/giu, (character) => `_${character.codePointAt(0)}_`)}`;
}

function propsOf(key: string, own: FieldProps, defaults: FieldProps | undefined): FieldProps {
  return withDefaults({ ...defaults, name: key }, own);
}

function readList(post: Body, key: string, list: Rows, defaults: FieldProps | undefined): List {
  const posted = postedRows(post, key);
  if (typeof posted === "string") {
    const message = malformedMessage(posted, { messages: defaults?.messages, name: key });
    return { key, rows: [], error: { name: key, id: idFor(key), label: key, message } };
  }
  const rows = posted.map((row) => ({
    index: row.index,
    fields: Object.entries(fieldsAt(list, row.index)).map(([key, own]) => {
      const inRow = propsOf(key, own, defaults);
      const props = { ...inRow, name: nameAt(row, nameOf(inRow)) };
      return { key, name: props.name, props, reading: readEntries(entriesAt(post, props.name), props) };
    }),
  }));
  return { key, rows };
}

function readParts(body: Body, fields: FormFields, defaults: FieldProps | undefined): Part[] {
  const post = indexed(body);
  const given = Object.entries(fields);
  const names = given.flatMap(([key, own]) =>
    own instanceof Rows ? [] : nameOf(propsOf(key, own, defaults)),
  );
  const entries = entriesOfEach(post, names);
  return given.map(([key, own]) => {
    if (own instanceof Rows) return readList(post, key, own, defaults);
    const props = propsOf(key, own, defaults);
    return { key, name: nameOf(props), props, reading: readEntries(entries.get(nameOf(props)) ?? [], props) };
  });
}

function fieldsOf(parts: Part[]): Field[] {
  return parts.flatMap((part) => ("rows" in part ? part.rows.flatMap(({ fields }) => fields) : part));
}

/** Gives each field its `other`. */
function othersAmong(fields: Field[]): (asker: Field) => Other {
  const byName = new Map(fields.map(({ name, reading }) => [name, reading.result]));
  return (asker) => (name) => {
    const result =
      byName.get(nameInRow(asker.name, name)) ??
      byName.get(name) ??
      refuse("the name for other", "that of a field given to readForm", name);
    return result.ok ? result.exact : null;
  };
}

/** The `values` and `results` of a form or of a row. The errors go to the end of `errors`. */
function gather(
  parts: Part[],
  resultOf: (field: Field) => SpinButtonResult,
  errors: FormError[],
): Record<"values" | "results", object> {
  const values: [string, unknown][] = [];
  const results: [string, unknown][] = [];
  for (const part of parts) {
    if ("rows" in part) {
      if (part.error) errors.push(part.error);
      const rows = part.rows.map(({ index, fields }) => ({ index, ...gather(fields, resultOf, errors) }));
      values.push([part.key, rows.map((row) => ({ index: row.index, ...row.values }))]);
      results.push([part.key, rows.map((row) => ({ index: row.index, ...row.results }))]);
      continue;
    }
    const { key, name, props } = part;
    const result = resultOf(part);
    if (result.ok) {
      values.push([key, { value: result.value, exact: result.exact }]);
      results.push([key, result]);
    } else {
      const id = typeof props.id === "string" ? props.id : idFor(name);
      errors.push({ name, id, label: labelText(props), message: result.message });
      results.push([key, id === props.id ? result : { ...result, id }]);
    }
  }
  return { values: Object.fromEntries(values), results: Object.fromEntries(results) };
}

function formOf<Fields>(parts: Part[], resultOf: (field: Field) => SpinButtonResult): FormResult<Fields> {
  const errors: FormError[] = [];
  const gathered = gather(parts, resultOf, errors);
  return { ok: !errors.length, ...gathered, errors } as FormResult<Fields>;
}

/**
 * Reads and checks a whole post. `fields` holds each field's props, and a `name` defaults to its key.
 * `defaults` are what a `SpinButtonProvider` gives those fields.
 */
export function readForm<Fields extends FormFields>(
  body: Body,
  fields: Fields,
  defaults?: FieldProps,
): FormResult<Fields> {
  // A post with no rows must not hide the mistake.
  for (const list of Object.values(fields).filter((own) => own instanceof Rows))
    for (const [key, own] of Object.entries(list.fields)) checkSynchronous(propsOf(key, own, defaults));
  const parts = readParts(body, fields, defaults);
  const all = fieldsOf(parts);
  for (const { props } of all) checkSynchronous(props);
  const otherOf = othersAmong(all);
  return formOf(parts, (field) => withRule(field.reading, field.props, otherOf(field)));
}

/** As `readForm`, and it waits for the `validateAsync` rules, which run side by side. */
export async function readFormAsync<Fields extends FormFields>(
  body: Body,
  fields: Fields,
  defaults?: FieldProps,
): Promise<FormResult<Fields>> {
  const parts = readParts(body, fields, defaults);
  const all = fieldsOf(parts);
  const otherOf = othersAmong(all);
  const asked = all.map(
    async (field) => [field, await withAsyncRule(field.reading, field.props, otherOf(field))] as const,
  );
  const results = new Map(await Promise.all(asked));
  return formOf(parts, (field) => results.get(field) as SpinButtonResult);
}
