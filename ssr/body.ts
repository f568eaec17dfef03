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

/** Parsers in the style of PHP and qs turn `qty[]`, `rows[0][qty]`, `rows[][qty]` and `rows.0.qty` into nested objects. */
function nested(body: object, name: string): unknown[] {
  let found: unknown[] = [body];
  for (const [key] of name.matchAll(/\[\]|[^[\].]+/g)) {
    found = found.flatMap((holder) => (key === "[]" ? itemsOf(holder) : [own(holder, key)]));
  }
  return found.flatMap(itemsOf);
}

function describeMistake(body: unknown): string | undefined {
  if (!isObject(body)) return body === null ? "null" : typeof body;
  if (typeof Reflect.get(body, "then") === "function") return "a promise: await it first";
  if (typeof Reflect.get(body, "formData") === "function") return "a request: pass await request.formData()";
  if (typeof Reflect.get(body, "pipe") === "function") return "a stream: pass the parsed body";
  return undefined;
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
  if (Object.hasOwn(body, name)) return itemsOf(own(body, name));
  // A parser that splits only at brackets leaves the dots in its keys.
  const atBrackets = name.split(/[[\]]/).filter(Boolean).reduce(own, body);
  return atBrackets === undefined || /\[\]./.test(name) ? nested(body, name) : itemsOf(atBrackets);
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
