import { abs, add, type Decimal, isLess } from "../core/decimal.ts";
import type { SpinDirection } from "../core/stepping.ts";
import type { ChangeReason } from "../field/options.ts";
import { isEditable } from "../page/editing.ts";
import type { Context } from "./field.ts";

const MOVES_PER_CLIMB = 6;

export type Distance = "step" | "page" | "bound";

export function canStep(context: Context): boolean {
  return context.options.stepping !== false && isEditable(context.input);
}

export function directionOf(isUp: boolean, distance: Distance): SpinDirection {
  if (distance === "bound") return isUp ? "end" : "home";
  return `${distance}${isUp ? "Forward" : "Backward"}`;
}

/**
 * The moves of one held key or button: each call makes the next and says whether the value moved.
 * Steps grow by `climbRate` as GTK's do, after `warmUp` moves that do not count. All are one undo step.
 */
export function startRepeat(
  context: Context,
  isUp: boolean,
  distance: Distance,
  reason: ChangeReason,
  warmUp = 0,
): () => unknown {
  const { stepIncrement, pageIncrement, climbRate } = context.settings;
  let increment: Decimal | undefined;
  let moves = -warmUp;
  return function next(): unknown {
    const size = increment ?? abs(stepIncrement);
    const isDue = climbRate !== "0" && moves > 0 && moves % MOVES_PER_CLIMB === 0;
    if (isDue && isLess(size, pageIncrement)) increment = add(size, climbRate);
    moves++;
    return context.send({
      type: "spin",
      direction: directionOf(isUp, distance),
      increment,
      reason,
      run: next,
    });
  };
}
