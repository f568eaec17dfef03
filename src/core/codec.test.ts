import { expect, test, vi } from "vitest";
import { formatWith, pad, plainCodec, readEntry } from "./codec.ts";

function fail() {
  throw new Error("Unexpected");
}

test.each([
  ["5", 2, "5.00"],
  ["-0.5", 2, "-0.50"],
  ["1.234", 2, "1.234"],
  ["5", undefined, "5"],
])("%s padded to %s digits is %s", (exact, digits, text) => {
  expect(pad(exact, digits)).toBe(text);
});

test.each([
  [" +1.50 ", "1.5"],
  ["007.", "7"],
  ["-0", "0"],
  ["1e3", "1000"],
  [" ", null],
])("the plain codec reads %j as %s", (text, exact) => {
  expect(readEntry(plainCodec, text)).toEqual({ exact, text });
});

test.each([
  ["throws", fail, "not-a-number"],
  ["gives something that is no decimal", () => ({ ok: true, exact: "Infinity" }), "not-a-number"],
  ["refuses", () => ({ ok: false, error: "ambiguous" }), "ambiguous"],
])("text is kept when a codec %s", (_, parse, unreadable) => {
  expect(readEntry({ parse }, "x")).toEqual({ exact: null, text: "x", unreadable });
});

test("a codec never sees empty or overlong text", () => {
  const parse = vi.fn();
  const errors = [" ", "1".repeat(1001)].map((text) => readEntry({ parse }, text).unreadable);
  expect([errors, parse.mock.calls]).toEqual([[undefined, "not-a-number"], []]);
});

test("a number that a codec cannot write shows as a plain decimal", () => {
  expect(formatWith({ format: fail }, "13")).toBe("13");
});
