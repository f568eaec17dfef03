import { refuse } from "../src/core/decimal.ts";

/** `FormData`, `URLSearchParams`, or the object that a body parser made. */
export type Body = { getAll(name: string): unknown[] } | object;

/** Stands in for the entry of a name whose row cannot be told from the others in its list. */
export const RENUMBERED: unique symbol = Symbol("renumbered");

const MAX_NAME_PARTS = 32;

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

export function can<Method extends string>(
  body: object,
  method: Method,
): body is Record<Method, (...given: string[]) => unknown[]> {
  return typeof Reflect.get(body, method) === "function";
}

function own(holder: unknown, key: string): unknown {
  return isObject(holder) && Object.hasOwn(holder, key) ? Reflect.get(holder, key) : undefined;
}

/** @fastify/multipart wraps each entry in an object. One that it cut short stays wrapped, and so is refused. */
export function unwrapped(entry: unknown): unknown {
  return own(entry, "type") === "field" && own(entry, "valueTruncated") === false
    ? own(entry, "value")
    : entry;
}

/**
 * A parser's list. For a long one, qs makes an object with the keys 0, 1, 2 and so on.
 * multer makes an array as long as the highest index that was posted, so only the keys are visited.
 */
function itemsOf(found: unknown): unknown[] {
  if (!isObject(found)) return found === undefined ? [] : [found];
  const keys = ArrayBuffer.isView(found) ? [] : Object.keys(found);
  const isList = Array.isArray(found) || (keys.length > 0 && keys.every((key) => /^\d+$/.test(key)));
  return isList ? Object.values(found) : [found];
}

/**
 * Follows a name such as `qty[]`, `rows[0][qty]` or `rows.0.qty` into nested objects. Each parser splits it in its own
 * places: qs at brackets, to a certain depth, and Hono at dots. So a key may be any run of its parts, the longest first.
 */
function nested(
  holder: unknown,
  path: string,
  onIndex?: (list: unknown[], index: number) => void,
): unknown[] {
  const parts = [...path.matchAll(/\[\]|\[[^[\].]+\]|[^[\].]+/g)];
  const [first] = parts;
  if (!first) return itemsOf(holder);
  if (parts.length > MAX_NAME_PARTS) refuse("name", `nested at most ${MAX_NAME_PARTS} deep`, path);
  if (first[0] === "[]")
    return itemsOf(holder).flatMap((item) => nested(item, path.slice(first.index + 2), onIndex));
  for (const { 0: part, index } of parts.reverse()) {
    const end = index + part.length;
    const run = path.slice(first.index, end);
    for (const key of new Set([run, run.replace(/^\[(.*)\]$/, "$1")])) {
      if (Array.isArray(holder) && /^\d+$/.test(key)) onIndex?.(holder, +key);
      const value = own(holder, key);
      const found = value === undefined ? [] : nested(value, path.slice(end), onIndex);
      if (found.length) return found;
    }
  }
  return [];
}

function describeMistake(body: unknown): string | undefined {
  if (!isObject(body)) return body === null ? "null" : typeof body;
  if (can(body, "then")) return "a promise: await it first";
  if (can(body, "formData")) return "a request: pass await request.formData()";
  if (can(body, "pipe") || can(body, "pipeTo")) return "a stream: pass the parsed body";
  // Bytes, a URL or a Map. What a parser makes has no such tag.
  const tag = Reflect.get(body, Symbol.toStringTag);
  return tag && !can(body, "getAll") ? `of the type ${tag}` : undefined;
}

function checkBody(body: Body): void {
  const mistake = describeMistake(body);
  if (!mistake) return;
  throw new TypeError(
    `SpinButton: the body must be FormData, URLSearchParams or a parsed object, but is ${mistake}`,
  );
}

/** All that was posted under `name`, in order. An index in it is a position in the parser's list. */
export function entriesAt(body: Body, name: string, onIndex?: Parameters<typeof nested>[2]): unknown[] {
  if (can(body, "getAll")) return body.getAll(name);
  return (Object.hasOwn(body, name) ? itemsOf(own(body, name)) : nested(body, name, onIndex)).map(unwrapped);
}

/**
 * All that was posted under each name. qs closes the gaps in a list and leaves no trace of them, so `qty[1]` may now
 * hold what was posted as `qty[2]`. An index is trusted if the list still has a gap, or if `names` has its every row.
 */
export function entriesOfEach(body: Body, names: string[]): Map<string, unknown[]> {
  checkBody(body);
  const asked = new Map<unknown[], Set<number>>();
  const found = names.map((name) => {
    const lists: unknown[][] = [];
    const entries = entriesAt(body, name, (list, index) => {
      lists.push(list);
      asked.set(list, (asked.get(list) ?? new Set<number>()).add(index));
    });
    return { name, entries, lists };
  });
  for (const [list, indexes] of asked) {
    const hasEveryRow = indexes.size === list.length && list.every((_, index) => indexes.has(index));
    if (hasEveryRow || Object.keys(list).length < list.length) asked.delete(list);
  }
  return new Map(
    found.map(({ name, entries, lists }) => [
      name,
      lists.some((list) => asked.has(list)) ? [RENUMBERED] : entries,
    ]),
  );
}

export function entriesOf(body: Body, name: string): unknown[] {
  return entriesOfEach(body, [name]).get(name) ?? [];
}

/** A body in which to look up many names. `getAll` goes through the whole post for each one. */
export function indexed(body: Body): Body {
  checkBody(body);
  if (!can(body, "getAll") || !(Symbol.iterator in body)) return body;
  const byName = new Map<string, unknown[]>();
  for (const [name, value] of body as Iterable<[string, unknown]>)
    byName.get(name)?.push(value) ?? byName.set(name, [value]);
  return { getAll: (name: string) => byName.get(name) ?? [], keys: () => byName.keys() };
}
