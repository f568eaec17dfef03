const MAX_ENTRIES = 200;

/** Remembers costly results by key. It is bounded, as keys can come from requests. */
export function cached<Value>(cache: Map<string, unknown>, key: string, create: () => Value): Value {
  let value = cache.get(key) as Value | undefined;
  if (value === undefined) {
    if (cache.size >= MAX_ENTRIES) cache.clear();
    value = create();
    cache.set(key, value);
  }
  return value;
}
