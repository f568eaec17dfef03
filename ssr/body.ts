/** `FormData`, `URLSearchParams`, or the object that a body parser made. */
export type Body = { getAll(name: string): unknown[] } | object;

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function own(holder: unknown, key: string): unknown {
  return isObject(holder) && Object.hasOwn(holder, key) ? Reflect.get(holder, key) : undefined;
}

/** A parser's list. Past 20 items, qs makes an object with the keys 0, 1, 2 and so on. */
function itemsOf(found: unknown): unknown[] {
  if (Array.isArray(found)) return found;
  const keys = isObject(found) ? Object.keys(found) : [];
  if (keys.length && keys.every((key) => /^\d+$/.test(key))) return Object.values(found as object);
  return found === undefined ? [] : [found];
}

/**
 * Follows a name such as `qty[]`, `rows[0][qty]` or `rows.0.qty` into nested objects. Each parser splits it in its own
 * places: qs at brackets, to a certain depth, and Hono at dots. So a key may be any run of its parts, the longest first.
 */
function nested(holder: unknown, path: string): unknown[] {
  const parts = [...path.matchAll(/\[\]|\[[^[\].]+\]|[^[\].]+/g)];
  const [first] = parts;
  if (!first) return itemsOf(holder);
  if (first[0] === "[]") return itemsOf(holder).flatMap((item) => nested(item, path.slice(first.index + 2)));
  for (const { 0: part, index } of parts.reverse()) {
    const end = index + part.length;
    const run = path.slice(first.index, end);
    for (const key of new Set([run, run.replace(/^\[(.*)\]$/, "$1")])) {
      const value = own(holder, key);
      const found = value === undefined ? [] : nested(value, path.slice(end));
      if (found.length) return found;
    }
  }
  return [];
}

function describeMistake(body: unknown): string | undefined {
  if (!isObject(body)) return body === null ? "null" : typeof body;
  const can = (method: string): boolean => typeof Reflect.get(body, method) === "function";
  if (can("then")) return "a promise: await it first";
  if (can("formData")) return "a request: pass await request.formData()";
  if (can("pipe") || can("pipeTo")) return "a stream: pass the parsed body";
  // Bytes, a URL or a Map. What a parser makes has no such tag.
  const tag = Reflect.get(body, Symbol.toStringTag);
  return tag && !can("getAll") ? `of the type ${tag}` : undefined;
}

/** All that was posted under `name`, in order. */
export function entriesOf(body: Body, name: string): unknown[] {
  const mistake = describeMistake(body);
  if (mistake) {
    throw new TypeError(
      `SpinButton: the body must be FormData, URLSearchParams or a parsed object, but is ${mistake}`,
    );
  }
  if ("getAll" in body && typeof body.getAll === "function") return body.getAll(name);
  return Object.hasOwn(body, name) ? itemsOf(own(body, name)) : nested(body, name);
}

/** A body in which to look up many names. `getAll` goes through the whole post for each one. */
export function indexed(body: Body): Body {
  if (!isObject(body) || typeof Reflect.get(body, "getAll") !== "function" || !(Symbol.iterator in body))
    return body;
  const byName = new Map<string, unknown[]>();
  for (const [name, value] of body as Iterable<[string, unknown]>)
    byName.get(name)?.push(value) ?? byName.set(name, [value]);
  return { getAll: (name: string) => byName.get(name) ?? [] };
}
