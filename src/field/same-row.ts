/**
 * The name that `key` has in the row of the field `asker`: `qty` is `lines[3][qty]` to `lines[3][price]`, and
 * `lines.3.qty` to `lines.3.price`. Outside a row it is `key` itself.
 */
export function nameInRow(asker: string, key: string): string {
  const [, row = "", end = ""] = /^(.+[.[]\d+\]?[.[])[^.[\]]+(\]?)$/.exec(asker) ?? [];
  return row + key + end;
}
