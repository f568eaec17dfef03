import { abs, add, clamp, type Decimal, negate } from "./decimal.ts";
import type { Rules } from "./rules.ts";

export type AdjustmentProperty = "value" | "lower" | "upper" | "stepIncrement" | "pageIncrement" | "pageSize";
export type AdjustmentState = Readonly<Record<AdjustmentProperty, Decimal>>;

/** The bounds and the grid that an adjustment gives its widgets. An increment of 0 means no grid. */
export function rangeOf({
  lower,
  upper,
  pageSize,
  stepIncrement,
}: AdjustmentState): Pick<Rules, "min" | "max" | "step"> {
  return {
    min: lower,
    max: clamp(add(upper, negate(pageSize)), lower, "Infinity"),
    step: stepIncrement === "0" ? undefined : abs(stepIncrement),
  };
}
