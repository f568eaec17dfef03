// Taken at import, so that neither a test's fake timers nor the audit's own watch on the page's timers sees them.
const { setTimeout, clearTimeout } = globalThis;

export const now = performance.now.bind(performance);

export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** Rejects if `work` takes longer than `ms`. `what` completes "waiting for …". */
export function within<Result>(ms: number, what: string, work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`Timed out after ${ms} ms waiting for ${what}.`)), ms);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** A busy machine can take this long over a frame. */
const LONGEST_FRAME_MS = 1000;
/** The wait in a page that draws no frames, as under a test's fake clock. */
const NO_FRAME_MS = 50;

/** Returns a way to wait for a frame that gives up if none comes. */
export function frameWaiter(requestFrame: () => Promise<unknown>): () => Promise<void> {
  let isOverdue = false;
  return () => {
    const drawn = requestFrame().then(() => {
      isOverdue = false;
    });
    return within(isOverdue ? NO_FRAME_MS : LONGEST_FRAME_MS, "a frame", drawn).catch(() => {
      isOverdue = true;
    });
  };
}

/** Rejects as soon as `stop` is aborted, without waiting for `work`. */
export function unlessStopped<Result>(stop: AbortSignal, work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(stop.reason);
    if (stop.aborted) abort();
    stop.addEventListener("abort", abort);
    work.then(resolve, reject).finally(() => stop.removeEventListener("abort", abort));
  });
}
