import { refuse } from "../src/core/decimal.ts";
import type { FieldProps } from "./read-field.ts";

export type RowFields = Record<string, FieldProps>;

/** What `rows` gives. */
export class Rows<Fields extends RowFields = RowFields> {
  readonly fields: Fields | ((index: number) => Fields);

  constructor(fields: Fields | ((index: number) => Fields)) {
    this.fields = fields;
  }
}

function checkRow(fields: RowFields): RowFields {
  for (const [key, props] of Object.entries(fields)) {
    if (key === "index") refuse("the key of a field in rows", 'other than "index"', key);
    if (props instanceof Rows) refuse(`${key} in rows`, "the props of one field", "rows");
  }
  return fields;
}

export function fieldsAt({ fields }: Rows, index: number): RowFields {
  return typeof fields === "function" ? checkRow(fields(index)) : fields;
}

/**
 * A list of rows for `readForm`, posted as `lines[0][qty]` or `lines.0.qty`. `fields` holds the props of each field of
 * a row. Where they differ from row to row, it is a function that gives them for the row's index.
 */
export function rows<Fields extends RowFields>(fields: Fields | ((index: number) => Fields)): Rows<Fields> {
  if (typeof fields !== "function") {
    const shared = Object.values(checkRow(fields)).find(({ id }) => id !== undefined);
    if (shared) refuse("an id in rows", "different in each row, so pass a function of the index", shared.id);
  }
  return new Rows(fields);
}
