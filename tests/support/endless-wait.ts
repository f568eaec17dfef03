/**
 * Keeps timers of exactly this delay from running. With `ANSWER_WAIT_MS`, a field waits for its `validateAsync` however
 * long a test takes. It uses nothing from outside, so that it can be sent to a page.
 */
export function dropTimersOf(ms: number): void {
  const { setTimeout: realSet } = globalThis;
  Object.assign(globalThis, {
    setTimeout: (callback: () => void, delay?: number, ...args: unknown[]) =>
      delay === ms ? undefined : realSet(callback, delay, ...args),
  });
}
