import { expect, test } from "vitest";
import { resolve, resolveLive } from "./settings.ts";

test("fields that are alike share their settings, and no others do", () => {
  const base = { locale: "de", min: 0, format: { style: "percent" } };
  expect(resolve({ ...base, name: "a", onChange() {} })).toBe(
    resolve({ ...base, format: { style: "percent" }, name: "b" }),
  );
  const changes = [
    {},
    { min: 1 },
    { wrap: true },
    { required: "false" },
    { required: false },
    { format: {} },
  ];
  expect(new Set(changes.map((change) => resolve({ ...base, ...change }))).size).toBe(changes.length);
});

test("a locale from the page is not one that the server knows of", () => {
  expect([resolve({}, "de").hasLocale, resolve({ locale: "de" }).hasLocale]).toEqual([false, true]);
});

test("bounds may cross only while a page runs", () => {
  expect(() => resolve({ min: 2, max: 1 })).toThrow(/min/);
  expect(resolveLive({ min: 2, max: 1 })).toMatchObject({ min: "2", max: "1" });
});
