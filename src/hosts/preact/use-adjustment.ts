import { useLayoutEffect, useState } from "preact/hooks";
import { Adjustment, type AdjustmentOptions } from "../../core/adjustment.ts";

/**
 * An adjustment that lives as long as the component and renders it again on every change.
 * Options give a new one its starting state; an existing one is followed as it is.
 */
export function useAdjustment(source?: AdjustmentOptions | Adjustment): Adjustment {
  const isGiven = source instanceof Adjustment;
  const [[own], setState] = useState((): [Adjustment] => [new Adjustment(isGiven ? {} : source)]);
  const renderAgain = (): void => setState([own]);
  const adjustment = isGiven ? source : own;
  const rendered = adjustment.exact;
  useLayoutEffect(() => {
    // Children's effects come first, and may have changed it already.
    if (adjustment.exact !== rendered) renderAgain();
    return adjustment.on("notify", renderAgain);
  }, [adjustment]);
  return adjustment;
}
