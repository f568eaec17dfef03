import { type Decimal, toNumber } from "../core/decimal.ts";
import type { Wording } from "../locale/messages.ts";
import { contextOf, type Other, unchecked, verdictOf } from "./assess.ts";
import type { ValidateAsync, Validity } from "./validity.ts";

export const ANSWER_WAIT_MS = 10_000;

/**
 * The verdict of `validateAsync`. A rule that fails or takes too long refuses the entry, and its error goes to
 * `report`. The rule gets the signal of `call`. Aborting that ends the wait with the same refusal, and reports nothing.
 */
export async function ask(
  rule: ValidateAsync,
  exact: Decimal | null,
  other: Other,
  wording: Wording,
  report: (error: unknown) => void,
  call = new AbortController(),
): Promise<Validity> {
  const { signal } = call;
  const lateness = new Error("SpinButton: validateAsync gave no answer in time");
  const timer = setTimeout(() => call.abort(lateness), ANSWER_WAIT_MS);
  try {
    // A rule may ignore its signal, so the wait ends here.
    const aborted = new Promise<never>((_, reject) =>
      signal.addEventListener("abort", () => reject(signal.reason)),
    );
    const answer = await Promise.race([
      aborted,
      rule(toNumber(exact), { ...contextOf(exact, other), signal }),
    ]);
    return verdictOf(answer, "validateAsync", wording);
  } catch (error) {
    if (!signal.aborted || error === lateness) report(error);
    return unchecked(wording);
  } finally {
    clearTimeout(timer);
  }
}
