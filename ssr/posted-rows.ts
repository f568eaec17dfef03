import { type Body, can, isObject, unwrapped } from "./body.ts";

export const MAX_ROWS = 10_000;
/** One spelling for each number, and few enough digits to be exact. A timestamp fits. */
const INDEX = /^(0|[1-9]\d{0,14})$/;

export interface PostedRow {
  readonly index: number;
  /** The start of each name in the row, as it was posted: `lines[3][`, `lines[3].` or `lines.3.`. */
  readonly start: string;
}

/** `lines[3][qty]` and `lines.3.qty` both have the parts `lines`, `3` and `qty`. */
function partsOf(name: string, limit?: number): string[] {
  return name.replace(/\]$/, "").split(/\]?[.[]/, limit);
}

/** The names that a parser's object has for the list, each as far as the start of a name in a row. */
function namesIn(holder: object, list: string, before?: string): string[] {
  const wanted = partsOf(list);
  // Hono splits names at dots, into objects with no prototype. qs and multer split them at brackets.
  const [open, close] = Object.getPrototypeOf(holder) ? "[]" : ["."];
  return Object.entries(holder).flatMap(([key, value]) => {
    const name = before === undefined ? key : `${before}${open}${key}${close ?? ""}`;
    const parts = partsOf(name, wanted.length + 2);
    if (wanted.some((part, at) => at < parts.length && part !== parts[at])) return [];
    if (parts.length > wanted.length + 1 || !isObject(unwrapped(value))) return name;
    if (parts.length > wanted.length) return name + open;
    return namesIn(value, list, parts.length === wanted.length ? list : name);
  });
}

/** The rows that were posted for the list named `list`, in the order of their indexes, or why they cannot be read. */
export function postedRows(body: Body, list: string): PostedRow[] | "bad-row" | "too-many-rows" {
  const wanted = partsOf(list);
  const starts = new Map<number, string>();
  for (const name of can(body, "getAll") ? (body as FormData).keys() : namesIn(body, list)) {
    const parts = partsOf(name, wanted.length + 2);
    const [index = "", key] = parts.slice(wanted.length);
    if (wanted.some((part, at) => part !== parts[at])) continue;
    if (!INDEX.test(index)) {
      // `lines[count]` is no row, but to pass over `lines[new][qty]` would lose one.
      if (key === undefined) continue;
      return "bad-row";
    }
    const [spelling = `[${index}][`] =
      (name.startsWith(list) && /^(\[\d+\]|\.\d+)[.[]/.exec(name.slice(list.length))) || [];
    const start = list + spelling;
    if ((starts.get(+index) ?? start) !== start) return "bad-row";
    if (starts.set(+index, start).size > MAX_ROWS) return "too-many-rows";
  }
  return [...starts].sort(([a], [b]) => a - b).map(([index, start]) => ({ index, start }));
}

/** The name that the field `key` has in a row. */
export function nameAt({ start }: PostedRow, key: string): string {
  return start.endsWith("[") ? start + key.replace(/(?=[.[])|$/, "]") : start + key;
}
