import { expect, test } from "vitest";
import { readEntry } from "../core/codec.ts";
import { isOn, withDefaults } from "./options.ts";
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

test("a price without cents doubts three digits after a mark", () => {
  const { reader } = resolve({ locale: "vi", format: { style: "currency", currency: "VND" } });
  expect(["450,000 ₫", "450000"].map((text) => readEntry(reader, text).exact)).toEqual([null, "450000"]);
});

test("own options win over defaults, and messages are merged", () => {
  const defaults = { min: 1, max: 9, messages: { required: "a", limit: "b" } };
  expect(withDefaults(defaults, { min: 0, max: undefined, messages: { limit: "c" } })).toEqual({
    min: 0,
    max: 9,
    messages: { required: "a", limit: "c" },
  });
  expect(["", true, false, undefined].map(isOn)).toEqual([true, true, false, false]);
});
