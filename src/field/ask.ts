import { type Decimal, toNumber } from "../core/decimal.ts";
import { contextOf, type Other, unchecked, verdictOf, type Wording } from "./assess.ts";
import type { RuleAnswer, ValidateAsync, Validity } from "./validity.ts";

export const ANSWER_WAIT_MS = 10_000;

/**
 * The verdict of `validateAsync`. A rule that fails or takes too long refuses the entry, and its error goes to
 * `report`. Aborting `signal` while the rule runs ends the wait with the same refusal, and reports nothing.
 */
export async function ask(
  rule: ValidateAsync,
  exact: Decimal | null,
  other: Other,
  wording: Wording,
  report: (error: unknown) => void,
  signal?: AbortSignal,
): Promise<Validity> {
  const call = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    const answer = await new Promise<RuleAnswer>((resolve, reject) => {
      // A rule may ignore its signal, so the wait ends here.
      const stop = (reason: unknown): void => {
        reject(reason);
        call.abort(reason);
      };
      timer = setTimeout(stop, ANSWER_WAIT_MS, new Error("SpinButton: validateAsync gave no answer in time"));
      signal?.addEventListener("abort", () => stop(signal.reason));
      const asked = rule(toNumber(exact), { ...contextOf(exact, other), signal: call.signal });
      Promise.resolve(asked).then(resolve, reject);
    });
    return verdictOf(answer, "validateAsync", wording);
  } catch (error) {
    if (!signal?.aborted) report(error);
    return unchecked(wording);
  } finally {
    clearTimeout(timer);
  }
}
