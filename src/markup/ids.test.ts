import { expect, test } from "vitest";
import { newId } from "./ids.ts";

test("ids differ, also from those of another copy of the package, and need no escapes in a selector", async () => {
  const copy = await import("./ids.ts?copy");
  const ids = [newId(), newId(), copy.newId()];
  expect(new Set(ids).size).toBe(3);
  expect(ids[2].replace(/\d+$/, "")).not.toBe(ids[0].replace(/\d+$/, ""));
  for (const id of ids) expect(id).toMatch(/^spinbutton-[a-z\d]+-\d+$/);
});
