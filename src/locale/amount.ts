import { type Decimal, negate, readDecimal } from "../core/decimal.ts";
import type { Affix } from "./affixes.ts";
import { upper } from "./fold.ts";
import { type Marks, readSeparators } from "./separators.ts";
import { CLOSING_MARKS, MINUS_AFTER_WHOLE, NO_CENTS, OPENS_WITH_DASH } from "./tolerances.ts";

/** Lists the numbers that a text could mean. */
export type Reader = (text: string) => Decimal[];

/** Stands in for an affix, so that the digits around it never join. `fold` drops it from what people type. */
export const MARK = "\u200b";

/** Upper-case text in which an `a`, which it cannot otherwise hold, stands for each part of an affix. */
export function markAffix(text: string, affix: Affix): string {
  return affix
    .reduce((rest, part) => (part ? rest.replace(upper(part), MARK) : rest), upper(text))
    .replaceAll(MARK, "a");
}

/** Gives a reader of upper-case text whose affixes are marked. `currency` is empty unless the field holds money. */
export function amountReader(marks: Marks, currency: string): Reader {
  const edge = `\\d.,٫${marks.decimal}`;
  // Signs and affixes, digits with separators, an exponent, then signs and affixes again.
  const shape = new RegExp(
    `^([ a(+ー-]*)([${edge}](?:[${edge}٬' ${marks.group}]*[${edge}])?)(E[+-]?\\d{1,3})?([ a)+-]*)$`,
  );
  const [, closingMark] = CLOSING_MARKS.find(([currencies]) => currencies.test(currency)) ?? [];
  // Only a price that starts with whole units is closed, so the dot of `Rs.500/-` is no decimal mark.
  const closed = closingMark ? new RegExp(`^([^.\\d]*\\d.*)${closingMark}`) : NO_CENTS;

  function read(text: string): Decimal[] {
    const [, before = "", body = "", exponent = "", after = ""] =
      shape.exec(text.replace(NO_CENTS, "$1a").replace(closed, "$1a")) ?? [];
    const sign = (before + after).replace(/[ a]/g, "");
    const hasCents = /\D\d\d$/.test(body) || body.at(-4) === marks.decimal;
    if (!/\d/.test(body) || !/^([+ー-]?|\(\))$/.test(sign)) return [];
    // A statement marks a credit with a plus after the cents, but `500+` means "or more".
    if (after.includes("+") && !(currency && hasCents)) return [];
    const values = readSeparators(body, exponent, marks).map(readDecimal);
    // One reading past the limits does not make the other the right one.
    if (!values.every((value) => value !== undefined)) return [];
    if (/^\+?$/.test(sign)) return values;

    // In a price, a dash may stand for "no whole units" or "no cents".
    const mayOpenPrice =
      before.includes("-") &&
      /^\D/.test(body) &&
      (currency === OPENS_WITH_DASH || (body[0] + marks.decimal).includes(","));
    const mayClosePrice = after.includes("-") && !hasCents && !MINUS_AFTER_WHOLE.test(currency);
    const mayBePositive = currency && (mayOpenPrice || mayClosePrice);
    return [...values.map(negate), ...(mayBePositive ? values : [])];
  }

  // A dot after an affix may end an abbreviation. Before a dash it may not: `12 Kč.-` is no negative price.
  return (text) => [...new Set([text.replace(/a\.(?!-)/g, "a"), text].flatMap(read))];
}
