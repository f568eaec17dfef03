import { expect, test } from "vitest";
import { amountReader } from "./amount.ts";
import { spellingReader } from "./spellings.ts";

const MARKS = { en: { decimal: ".", group: "," }, de: { decimal: ",", group: "." } };
const money = (currency) => ({ style: "currency", currency });

test.each([
  ["en", money("USD"), "5 US dollars", ["5"]],
  ["en", money("USD"), "US$5", ["5"]],
  ["en", money("USD"), "$5 USD", ["5"]],
  ["en", money("USD"), "€5", []],
  ["en", money("INR"), "Rs 500", ["500"]],
  ["de", money("EUR"), "12€50", ["12.5"]],
  ["de", money("EUR"), "12€5", []],
  ["en", { style: "unit", unit: "celsius" }, "-4.5°", ["-4.5"]],
  ["en", { style: "unit", unit: "megabyte" }, "5 mb", ["5"]],
  ["en", { style: "unit", unit: "megabyte" }, "5 Mb", []],
  ["de", { notation: "compact" }, "1,5 Mio.", ["1500000"]],
])("in %s under %j, %s can mean %j", (locale, format, text, readings) => {
  const { currency = "" } = format;
  const marks = MARKS[locale];
  const read = spellingReader(locale, format, currency, marks.decimal, amountReader(marks, currency));
  expect(read(text)).toEqual(readings);
});
