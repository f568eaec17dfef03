import { expect, test } from "vitest";
import { createCodec } from "../locale/codec.ts";
import { doubtingThousands } from "./prices.ts";

const priced = (locale, currency, hasCents) =>
  doubtingThousands(createCodec(locale, { style: "currency", currency }), hasCents);
const DONG = priced("vi", "VND", false);
const EUROS = priced("de", "EUR", true);

test.each([
  [DONG, "450,000 ₫", ["450", "450000"]],
  [DONG, "450,000", ["450", "450000"]],
  [EUROS, "EUR 1,500", ["1.5", "1500"]],
])("three digits after the decimal mark may be thousands (case %#)", (codec, text, readings) => {
  expect([codec.parse(text), codec.readings(text)]).toEqual([{ ok: false, error: "ambiguous" }, readings]);
});

test.each([
  [DONG, "450.000 ₫", "450000"],
  [DONG, "450000", "450000"],
  [EUROS, "1,500", "1.5"],
  [EUROS, "1,500 €", "1.5"],
  [EUROS, "0,500", "0.5"],
])("a price that is written as the field writes it is read (case %#)", (codec, text, exact) => {
  expect(codec.parse(text)).toEqual({ ok: true, exact });
});
