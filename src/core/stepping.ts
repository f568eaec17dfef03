import { abs, add, clamp, type Decimal, isLess, negate, refuse } from "./decimal.ts";
import { type Rules, reports, toGrid } from "./rules.ts";

export type SpinDirection =
  "stepForward" | "stepBackward" | "pageForward" | "pageBackward" | "home" | "end" | "userDefined";

export interface Stepping extends Rules {
  readonly stepIncrement: Decimal;
  readonly pageIncrement: Decimal;
  /** Whether a move from one bound goes on to the other. */
  readonly wrap?: boolean | undefined;
}

/** Under `offStep: "report"` moves keep to the grid, as in HTML. Otherwise they ignore it, as in GTK. */
function align(value: Decimal, rules: Rules, mode: "floor" | "ceil"): Decimal {
  return reports(rules.offStep) ? toGrid(value, rules, mode) : value;
}

/** The last value that moving up or down can reach. It may be infinite. */
export function limit(isUp: boolean, rules: Rules): Decimal {
  return isUp ? align(rules.max, rules, "floor") : rules.min;
}

export function isAtLimit(from: Decimal | null, isUp: boolean, rules: Rules): boolean {
  return from !== null && !(isUp ? isLess(from, limit(true, rules)) : isLess(rules.min, from));
}

/** Where a move by the signed, non-zero `amount` ends, or `undefined` if it cannot start. Empty counts as 0. */
export function move(from: Decimal | null, amount: Decimal, rules: Rules): Decimal | undefined {
  const isUp = amount[0] !== "-";
  if (isAtLimit(from, isUp, rules)) return;
  const start = align(from ?? "0", rules, isUp ? "floor" : "ceil");
  return clamp(align(add(start, amount), rules, isUp ? "ceil" : "floor"), rules.min, limit(true, rules));
}

/**
 * Where GTK's `spin` ends, which may be infinite or nowhere, and which way it wrapped to get there.
 * A non-zero `increment` replaces the step.
 */
export function destination(
  from: Decimal | null,
  direction: SpinDirection,
  increment: Decimal,
  rules: Stepping,
): [to?: Decimal | undefined, wrapped?: 1 | -1] {
  if (direction === "home" || direction === "end") return [limit(direction === "end", rules)];
  const { stepIncrement, pageIncrement } = rules;
  const amount =
    {
      stepForward: increment === "0" ? stepIncrement : increment,
      stepBackward: negate(increment === "0" ? stepIncrement : abs(increment)),
      pageForward: pageIncrement,
      pageBackward: negate(pageIncrement),
      userDefined: increment,
    }[direction] ?? refuse("direction", "a SpinDirection", direction);
  if (amount === "0") return [];
  const to = move(from, amount, rules);
  const isUp = amount[0] !== "-";
  return to || !rules.wrap ? [to] : [limit(!isUp, rules), isUp ? 1 : -1];
}
