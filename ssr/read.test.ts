import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";
import { describe, expect, test } from "vitest";
import { Adjustment } from "../src/core.ts";
import german from "../src/locale/messages/de.ts";
import russian from "../src/locale/messages/ru.ts";
import ukrainian from "../src/locale/messages/uk.ts";
import { readSpinButton, readSpinButtons, spinButtonSchema } from "./index.ts";

const read = (text, rules) => readSpinButton({ n: text }, { name: "n", ...rules });
const percent = { format: { style: "percent" } };

test.each([
  ["1234.5", {}, 1234.5, "1234.5"],
  ["1e3", {}, 1000, "1000"],
  ["007.50", {}, 7.5, "7.5"],
  ["-0", {}, 0, "0"],
  ["", {}, null, null],
  ["9007199254740993", { step: 1 }, 9007199254740992, "9007199254740993"],
  ["01.234", { locale: "de" }, 1.234, "1.234"],
  ["1,5", { locale: "de" }, 1.5, "1.5"],
  ["7.5", percent, 0.075, "0.075"],
  ["3.6", { step: "0.003" }, 3.6, "3.6"],
  ["150", { max: 100, outOfRange: "clamp" }, 100, "100"],
  ["150", { max: 7, step: 3, outOfRange: "clamp" }, 6, "6"],
  ["01.239", { digits: 2, offStep: "snap" }, 1.24, "1.24"],
  ["-01.235", { digits: 2, offStep: "allow" }, -1.24, "-1.24"],
  ["01.239", { format: { maximumFractionDigits: 2, roundingMode: "floor" }, offStep: "allow" }, 1.23, "1.23"],
])("accepts %j under %j", (text, rules, value, exact) => {
  expect(read(text, rules)).toEqual({ ok: true, value, exact });
});

test.each([
  ["", { required: true }, "required", "Enter a number."],
  ["1,5x", { locale: "de" }, "not-a-number", "This cannot be read as a number."],
  ["-1", { min: 0 }, "too-low", "Enter 0 or more."],
  ["5001", { max: 5000, locale: "de", messages: { "too-high": "≤ {max}" } }, "too-high", "≤ 5.000"],
  ["150", { max: 1, ...percent }, "too-high", "Enter 100% or less."],
  ["150", { max: 100, outOfRange: "revert" }, "too-high", "Enter 100 or less."],
  ["11", { adjustment: new Adjustment({ upper: 10 }) }, "too-high", "Enter 10 or less."],
  ["4.999999999", { step: 1 }, "off-step", "The nearest allowed values are 4 and 5."],
  ["4", { min: 1, step: 2 }, "off-step", "The nearest allowed values are 3 and 5."],
  ["6.5", { max: 7, step: 3 }, "off-step", "Enter 6 or less."],
  ["-7", { step: 5 }, "off-step", "The nearest allowed values are -10 and -5."],
  [
    "7.55",
    { digits: 1, ...percent },
    "too-precise",
    "Too many decimal places. The nearest allowed values are 7.5% and 7.6%.",
  ],
])("refuses %j under %j as %s", (text, rules, error, message) => {
  expect(read(text, rules)).toEqual({ ok: false, error, message, text });
});

test.each(["0x10", "Infinity", "2e308", "1e-999"])("%j is no number", (text) => {
  expect(read(text).error).toBe("not-a-number");
});

describe("text that the widget refused", () => {
  test("is never accepted, whatever the server makes of it", () => {
    expect(read("invalid:12")).toMatchObject({ ok: false, error: "not-a-number", text: "12" });
    expect(read("invalid:")).toMatchObject({ ok: false, error: "not-a-number", text: "" });
  });

  test("shows how to write each reading when it is ambiguous", () => {
    expect(read("invalid:1.234", { locale: "fr" })).toEqual({
      ok: false,
      error: "ambiguous",
      text: "1.234",
      message: "“1.234” could mean two numbers. Write 1,234 or 1\u202f234.",
    });
  });

  test("is explained in the given language", () => {
    expect(read("invalid:x", { messages: german }).message).toBe(german["not-a-number"]);
  });
});

test("a huge entry is refused, and only its start comes back", () => {
  expect(read("1".repeat(5_000_000))).toMatchObject({ error: "not-a-number", text: `${"1".repeat(1000)}…` });
});

describe("bodies", () => {
  const form = new FormData();
  form.append("n", "5");

  test.each([
    form,
    new URLSearchParams("n=5"),
    { n: "5" },
    { n: ["5"] },
    Object.assign(Object.create(null), { n: "5" }),
  ])("reads kind %#", (body) => {
    expect(readSpinButton(body, { name: "n" }).value).toBe(5);
  });

  test.each([
    [{}, "required", /no entry named “n”/],
    [Object.create({ n: "5" }), "required", /no entry/],
    [new URLSearchParams("n=1&n=2"), "not-a-number", /more than one entry/],
    [{ n: 5 }, "not-a-number", /not text/],
    [{ n: { a: "1" } }, "not-a-number", /not text/],
    [{ n: new File(["5"], "n.txt") }, "not-a-number", /not text/],
  ])("names the cause for malformed body %#", (body, error, message) => {
    expect(readSpinButton(body, { name: "n" })).toEqual({
      ok: false,
      error,
      message: expect.stringMatching(message),
      text: "",
    });
  });

  test("a disabled field is rightly missing", () => {
    expect(readSpinButton({}, { name: "n", disabled: true })).toEqual({ ok: true, value: null, exact: null });
  });

  test.each([
    new URLSearchParams("qty[]=1&qty[]=&qty[]=x"),
    { "qty[]": ["1", "", "x"] },
    { qty: ["1", "", "x"] },
  ])("repeated names in kind %#", (body) => {
    expect(readSpinButtons(body, { name: "qty[]" }).map((result) => result.error ?? result.value)).toEqual([
      1,
      null,
      "not-a-number",
    ]);
  });

  test("finds a nested name", () => {
    expect(readSpinButton({ rows: [{ qty: "3" }] }, { name: "rows[0][qty]" }).value).toBe(3);
  });

  test("a programmer's mistakes throw", () => {
    expect(() => readSpinButton(undefined, { name: "n" })).toThrow(/body must be/);
    expect(() => readSpinButton({}, {})).toThrow(/name must be/);
  });
});

describe("spinButtonSchema", () => {
  const schema = spinButtonSchema({ name: "n", max: 100 });
  const app = new Hono().post("/", sValidator("form", schema), (context) =>
    context.json(context.req.valid("form")),
  );
  const post = (body) => app.request("/", { method: "POST", body: new URLSearchParams(body) });

  test("passes a value through Hono's validator", async () => {
    expect(await (await post("n=1.50")).json()).toEqual({ value: 1.5, exact: "1.5" });
  });

  test.each([
    ["n=150", /100 or less/],
    ["n=1&n=2", /more than one/],
    ["m=1", /no entry/],
  ])("stops %s", async (body, message) => {
    const response = await post(body);
    expect([response.status, (await response.json()).error]).toEqual([
      400,
      [{ message: expect.stringMatching(message), path: ["n"] }],
    ]);
  });

  test("validates a lone entry too", () => {
    expect(schema["~standard"].validate("7")).toEqual({ value: { value: 7, exact: "7" } });
    expect(schema["~standard"].validate(undefined).issues).toHaveLength(1);
  });
});

test.each([
  ["ru", "RUB", russian, "2500 руб.", "2500"],
  ["uk", "UAH", ukrainian, "99,50 грн.", "99.5"],
  ["en", "AED", { AED: "Dh Dhs" }, "Dhs 75", "75"],
])("a %s field reads %s as its messages abbreviate it", (locale, currency, messages, n, exact) => {
  const field = { name: "n", locale, format: { style: "currency", currency } };
  expect(readSpinButton({ n }, field).error).toBe("not-a-number");
  expect(readSpinButton({ n }, { ...field, messages }).exact).toBe(exact);
});
