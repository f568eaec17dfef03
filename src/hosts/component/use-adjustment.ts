import { Adjustment, type AdjustmentOptions } from "../../core/adjustment.ts";
import { type Framework, useRecord } from "./framework.ts";

export function useFollowed(
  framework: Framework,
  source: AdjustmentOptions | Adjustment | undefined,
): Adjustment {
  const isGiven = source instanceof Adjustment;
  const { own, renderAgain } = useRecord(framework, (renderAgain) => ({
    own: new Adjustment(isGiven ? {} : source),
    renderAgain,
  }));
  const adjustment = isGiven ? source : own;
  const rendered = adjustment.exact;
  framework.useLayoutEffect(() => {
    // Children's effects come first, and may have changed it already.
    if (adjustment.exact !== rendered) renderAgain();
    return adjustment.on("notify", renderAgain);
  }, [adjustment]);
  return adjustment;
}
