import { expect, test } from "vitest";
import { PEEK, registry } from "./registry.ts";

test("two copies of the package share the registry", async () => {
  const copy = await import("./registry.ts?copy");
  expect(copy.registry).not.toBe(registry);
  expect(copy.registry()).toBe(registry());
  expect(copy.PEEK).toBe(PEEK);
});
