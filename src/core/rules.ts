import type { NumberEntry, ParseError } from "./codec.ts";
import {
  clamp,
  type Decimal,
  fractionDigits,
  isFiniteDecimal,
  isLess,
  type RoundingMode,
  refuse,
  round,
  shift,
} from "./decimal.ts";

/** The refusals of the built-in rules. Each has a message of that name. */
export type BuiltInError = ParseError | "required" | "too-low" | "too-high" | "off-step" | "too-precise";
/** `"custom"` comes from `validate`, `validateAsync` or `setCustomValidity`. */
export type ErrorCode = BuiltInError | "custom";
export type OutOfRange = "report" | "clamp" | "revert";
export type OffStep = "report" | "snap" | "allow";

export interface Policies {
  /** What a commit does with a number outside the range. Default: `"report"`. */
  readonly outOfRange?: OutOfRange | undefined;
  /** What a commit does with a number between two steps, or with too many digits. Default: `"report"`. */
  readonly offStep?: OffStep | undefined;
  readonly required?: boolean | undefined;
  /** How surplus digits are rounded. Default: half away from zero. */
  readonly roundingMode?: RoundingMode | undefined;
  /** Where the grid of steps starts when there is no minimum. Default: 0. */
  readonly origin?: Decimal | undefined;
}

/** All that decides whether an entry is valid. The widget and the server judge by the same functions. */
export interface Rules extends Policies {
  readonly min: Decimal;
  readonly max: Decimal;
  /** Without it there is no grid, and any decimal is on step. */
  readonly step: Decimal | undefined;
  /** The most fraction digits of the value. */
  readonly precision: number | undefined;
}

export function checkDigits(digits: number | undefined): void {
  const isValid = digits === undefined || (Number.isInteger(digits) && digits >= 0 && digits <= 20);
  if (!isValid) refuse("digits", "a whole number from 0 to 20", digits);
}

export function reports(policy: OutOfRange | OffStep | undefined): boolean {
  return !policy || policy === "report";
}

export function toGrid(value: Decimal, { step, min, origin }: Rules, mode: RoundingMode): Decimal {
  return step && isFiniteDecimal(value)
    ? round(value, step, mode, isFiniteDecimal(min) ? min : origin)
    : value;
}

export function toPrecision(
  value: Decimal,
  rules: Rules,
  mode = rules.roundingMode ?? "halfExpand",
): Decimal {
  return rules.precision === undefined ? value : round(value, shift("1", -rules.precision), mode);
}

export function judge({ exact, unreadable }: NumberEntry, rules: Rules): BuiltInError | null {
  if (exact === null) return unreadable ?? (rules.required ? "required" : null);
  if (isLess(exact, rules.min)) return "too-low";
  if (isLess(rules.max, exact)) return "too-high";
  if (!reports(rules.offStep)) return null;
  if (fractionDigits(exact) > (rules.precision ?? Infinity)) return "too-precise";
  return toGrid(exact, rules, "floor") === exact ? null : "off-step";
}

/** Bounds that cross leave no valid number. A page's own code can cause that, as when the stock runs out. */
export function isCrossed({ min, max }: Rules): boolean {
  return isLess(max, min);
}

/** Clamps, snaps and rounds an entry as far as the policies ask. The default ones change nothing. */
export function settle(entry: NumberEntry, rules: Rules): NumberEntry {
  if (entry.exact === null || isCrossed(rules)) return entry;
  const inRange = (value: Decimal): Decimal => clamp(value, rules.min, rules.max);
  let exact = inRange(entry.exact);
  if (exact !== entry.exact && rules.outOfRange !== "clamp") return entry;
  // A maximum between two steps would be clamped to, only to be refused.
  if (exact !== entry.exact && reports(rules.offStep)) exact = toGrid(exact, rules, "floor");
  if (rules.offStep === "snap") exact = inRange(toGrid(exact, rules, "halfCeil"));
  if (!reports(rules.offStep)) exact = inRange(toPrecision(exact, rules));
  return exact === entry.exact ? entry : { exact };
}
