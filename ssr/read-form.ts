import { type Decimal, refuse } from "../src/core/decimal.ts";
import { withDefaults } from "../src/field/options.ts";
import type { SpinButtonOutput } from "../src/field/validity.ts";
import { labelText } from "../src/markup/label.ts";
import { type Body, entriesOf, indexed } from "./body.ts";
import {
  type AnyResult,
  type FieldProps,
  nameOf,
  type ResultFor,
  readEntries,
  withRule,
} from "./read-field.ts";

/** One line of an error summary. */
export interface FormError {
  name: string;
  /** The id of the field's input, once the field is given its result. */
  id: string;
  label: string;
  message: string;
}

export type FormResult<Fields> = {
  /** Pass each to its field as `result`. */
  results: { [Key in keyof Fields]: ResultFor<Fields[Key]> };
  /** In the order of the fields. Pass them to the error summary. */
  errors: FormError[];
} & (
  | { ok: true; values: { [Key in keyof Fields]: SpinButtonOutput } }
  /** Only the fields that were accepted have a value. */
  | { ok: false; values: { [Key in keyof Fields]?: SpinButtonOutput } }
);

/** The same on every server and in every browser, and safe in a link and in a list of ids. */
function idFor(name: string): string {
  return `spinbutton-${name.replace(/[^a-z\d-]/giu, (character) => `_${character.codePointAt(0)}_`)}`;
}

/**
 * Reads and checks a whole post. `fields` holds each field's props, and a `name` defaults to its key.
 * `defaults` are what a `SpinButtonProvider` gives those fields.
 */
export function readForm<Fields extends Record<string, FieldProps>>(
  body: Body,
  fields: Fields,
  defaults?: FieldProps,
): FormResult<Fields> {
  const post = indexed(body);
  const read = Object.entries(fields).map(([key, own]) => {
    const rules = withDefaults({ ...defaults, name: key }, own);
    const name = nameOf(rules);
    return { key, name, rules, reading: readEntries(entriesOf(post, name), rules) };
  });
  const byName = new Map(read.map(({ name, reading }) => [name, reading.result]));

  function other(name: string): Decimal | null {
    const result =
      byName.get(name) ?? refuse("the name for other", "that of a field given to readForm", name);
    return result.ok ? result.exact : null;
  }

  const results: [string, AnyResult][] = [];
  const values: [string, SpinButtonOutput][] = [];
  const errors: FormError[] = [];
  for (const { key, name, rules, reading } of read) {
    const result = withRule(reading, rules, other);
    const id = typeof rules.id === "string" ? rules.id : idFor(name);
    if (result.ok) values.push([key, { value: result.value, exact: result.exact }]);
    else errors.push({ name, id, label: labelText(rules), message: result.message });
    results.push([key, result.ok || id === rules.id ? result : { ...result, id }]);
  }
  const form = {
    ok: !errors.length,
    values: Object.fromEntries(values),
    results: Object.fromEntries(results),
    errors,
  };
  return form as FormResult<Fields>;
}
