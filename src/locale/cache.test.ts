import { expect, test, vi } from "vitest";
import { cached } from "./cache.ts";

test("a result is made once for its key, even a false one", () => {
  const [cache, create] = [new Map(), vi.fn(() => false)];
  expect(["a", "a", "b"].map((key) => cached(cache, key, create))).toEqual([false, false, false]);
  expect(create).toHaveBeenCalledTimes(2);
});

test("keys from requests cannot fill the memory", () => {
  const cache = new Map();
  for (let key = 0; key < 1000; key++) {
    expect(cached(cache, String(key), () => key)).toBe(key);
    expect(cache.size).toBeLessThanOrEqual(200);
  }
});
