import { expect, test } from "vitest";
import { readStored, writeStored } from "./stored.ts";

test("stored options come back, with their numbers exact", () => {
  const options = { locale: "de", pageStep: 9007199254740993n, digits: 2, wheel: true };
  expect(readStored(writeStored(options, {}))).toEqual({ ...options, v: 1, pageStep: "9007199254740993" });
});

test("other props are not stored, and an override may remove an option", () => {
  expect(writeStored({ label: "A", onChange() {}, locale: "de" }, { locale: undefined })).toBe('{"v":1}');
});

test.each([
  [{ validate() {} }, /registerRule/],
  [{ codec: {} }, /registerCodec/],
])("%o needs a registered name under auto", (options, cause) => {
  expect(() => writeStored(options, {})).toThrow(cause);
});

test.each([
  ["[]", /a JSON object/],
  ["null", /a JSON object/],
  ['{"v":2}', /version/],
])("%s is refused", (json, cause) => {
  expect(() => readStored(json)).toThrow(cause);
});

test("an empty attribute has no options", () => {
  expect(readStored("")).toEqual({});
});
