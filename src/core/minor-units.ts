import { type Decimal, fractionDigits, type Numeric, refuse, shift, toDecimal } from "./decimal.ts";
import { checkDigits } from "./rules.ts";

function exactOf(amount: Numeric, digits: number): Decimal {
  checkDigits(digits ?? Number.NaN);
  // Such a number has lost digits already.
  if (typeof amount === "number" && Math.abs(amount) > Number.MAX_SAFE_INTEGER)
    refuse("amount", "a string or a bigint at this size", amount);
  return toDecimal(amount, "amount");
}

/** `"19.99"` with 2 digits is `"1999"`. An amount with more fraction digits throws a `RangeError`. */
export function toMinorUnits(amount: Numeric, digits: number): Decimal {
  const minor = shift(exactOf(amount, digits), digits);
  return fractionDigits(minor)
    ? refuse("amount", `a number of at most ${digits} fraction digits`, amount)
    : minor;
}

/** `"1999"` with 2 digits is `"19.99"`. An amount that is not whole throws a `RangeError`. */
export function fromMinorUnits(amount: Numeric, digits: number): Decimal {
  const minor = exactOf(amount, digits);
  return fractionDigits(minor) ? refuse("amount", "a whole number", amount) : shift(minor, -digits);
}
