/**
 * An exact decimal in its one canonical spelling: no exponent, no trailing zeros, no `-0`.
 * So `===` is numeric equality. Only a bound may be `"Infinity"` or `"-Infinity"`.
 */
export type Decimal = string;

/** A number as a program passes it in. A string is a plain decimal, such as `"1234.5"`. */
export type Numeric = number | string | bigint;

export type RoundingMode =
  "ceil" | "floor" | "expand" | "trunc" | `half${"Ceil" | "Floor" | "Expand" | "Trunc" | "Even"}`;

export const MAX_TEXT_LENGTH = 1000;
const MAX_EXPONENT = 400;
const HTML_NUMBER = /^(?=-?\.?\d)(-?\d*)(?:\.(\d+))?(?:e([+-]?\d+))?$/i;

/** Reads HTML's number grammar. Gives `undefined` for other text, and past the limits of length and size. */
export function readDecimal(text: string): Decimal | undefined {
  // Most numbers are in their canonical spelling already.
  if (String(+text) === text && /^[-.\d]+$/.test(text)) return text;
  const [, whole, fraction = "", exponent = 0] =
    (text.length <= MAX_TEXT_LENGTH && HTML_NUMBER.exec(text)) || [];
  if (whole === undefined || Math.abs(+exponent) > MAX_EXPONENT) return;
  const exact = fromUnits(BigInt(whole + fraction), fraction.length - +exponent);
  const fitsDouble = exact === "0" || (isFiniteDecimal(exact) && +exact !== 0);
  return fitsDouble && exact.length <= MAX_TEXT_LENGTH ? exact : undefined;
}

/** Throws the error for a programmer's mistake: which option, what would work, and what arrived. */
export function refuse(name: string, wanted: string, given: unknown): never {
  throw new RangeError(`SpinButton: ${name} must be ${wanted}, but is "${String(given).slice(0, 40)}"`);
}

export function toDecimal(value: Numeric, name: string): Decimal {
  return readDecimal(String(value)) ?? refuse(name, "a finite decimal number", value);
}

/** As `toDecimal`, but `open` is allowed too: the infinity on that bound's own side. */
export function toBound(value: Numeric | undefined, name: string, open: Decimal): Decimal {
  return String(value ?? open) === open ? open : toDecimal(value as Numeric, name);
}

export function toNumber(exact: Decimal | null): number | null {
  return exact === null ? null : +exact;
}

export function isFiniteDecimal(value: Decimal): boolean {
  return Number.isFinite(+value);
}

export function fractionDigits(value: Decimal): number {
  const point = value.indexOf(".");
  return point < 0 ? 0 : value.length - point - 1;
}

/** `value` counted in units of 10^-places. The places must cover its fraction digits. */
function toUnits(value: Decimal, places: number): bigint {
  return BigInt(value.replace(".", "") + "0".repeat(places - fractionDigits(value)));
}

function fromUnits(units: bigint, places: number): Decimal {
  if (places <= 0) return String(units * 10n ** BigInt(-places));
  if (units < 0n) return `-${fromUnits(-units, places)}`;
  const digits = String(units).padStart(places + 1, "0");
  const fraction = /^.*[1-9]/.exec(`.${digits.slice(-places)}`) ?? "";
  return digits.slice(0, -places) + fraction;
}

export function add(a: Decimal, b: Decimal): Decimal {
  if (b === "0" || !isFiniteDecimal(a)) return a;
  const places = Math.max(fractionDigits(a), fractionDigits(b));
  return fromUnits(toUnits(a, places) + toUnits(b, places), places);
}

/** Multiplies by the whole part of `count`. */
export function times(value: Decimal, count: number): Decimal {
  const places = fractionDigits(value);
  return fromUnits(toUnits(value, places) * BigInt(Math.trunc(count)), places);
}

export function negate(value: Decimal): Decimal {
  return value === "0" ? value : `-${value}`.replace("--", "");
}

export function abs(value: Decimal): Decimal {
  return value.replace("-", "");
}

/** Multiplies by 10^power. */
export function shift(value: Decimal, power: number): Decimal {
  if (!power || !isFiniteDecimal(value)) return value;
  const places = fractionDigits(value);
  return fromUnits(toUnits(value, places), places - power);
}

export function isLess(a: Decimal, b: Decimal): boolean {
  // Rounding to doubles never reverses an order, so only a tie needs exact arithmetic.
  return +a === +b ? a !== b && add(a, negate(b))[0] === "-" : +a < +b;
}

/** The lower bound wins when the bounds cross, as in GTK. */
export function clamp(value: Decimal, lower: Decimal, upper: Decimal): Decimal {
  const capped = isLess(upper, value) ? upper : value;
  return isLess(capped, lower) ? lower : capped;
}

/** Rounds to a point of the grid `origin + n × step`, for a positive `step`. */
export function round(value: Decimal, step: Decimal, mode: RoundingMode, origin: Decimal = "0"): Decimal {
  const places = Math.max(fractionDigits(value), fractionDigits(step), fractionDigits(origin));
  // The usual grid, such as cents, holds every number that has no more digits than it has.
  if (places === fractionDigits(step) && /^(0\.0*)?1$/.test(step)) return value;
  const units = toUnits(value, places);
  const size = toUnits(step, places);
  const offset = units - toUnits(origin, places);
  const rest = ((offset % size) + size) % size;
  if (!rest) return value;

  const goesUpBy: Record<string, boolean> = {
    ceil: true,
    expand: units > 0n,
    trunc: units < 0n,
    even: ((offset - rest) / size) % 2n !== 0n,
  };
  const direction = mode.replace("half", "").toLowerCase();
  const goesUp = direction !== mode && rest * 2n !== size ? rest * 2n > size : goesUpBy[direction];
  return fromUnits(units - rest + (goesUp ? size : 0n), places);
}
