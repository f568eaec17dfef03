import type { Patches } from "./patches.ts";

/** Which of a page's timers to ask about. */
export interface TimerQuery {
  /** Leaves out timers with a longer delay. */
  longestMs: number;
  /** Only those set since this time, by the page's clock. With it, intervals and animation frames count too. */
  setSince?: number;
}

interface Timer {
  id: unknown;
  kind: "timeout" | "interval" | "frame";
  setAt: number;
  delayMs: number;
}

const FRAME_MS = 16;

/** Milliseconds since 1970, so that all frames agree. */
export function clockOf({ performance }: typeof globalThis): () => number {
  const sinceOrigin = performance.now.bind(performance);
  return () => performance.timeOrigin + sinceOrigin();
}

/** Keeps track of a page's timers. Returns a way to ask how long it is until those in question have all fired. */
export function watchTimers(scope: typeof globalThis, { replace }: Patches): (query: TimerQuery) => number {
  const now = clockOf(scope);
  let pending: Timer[] = [];

  function watch(setName: string, clearName: string, kind: Timer["kind"]): void {
    replace(scope, setName, (set) => (run, delay, ...rest) => {
      if (typeof run !== "function") return set.call(scope, run, delay, ...rest);
      const delayMs = kind === "frame" ? FRAME_MS : +(delay as number) || 0;
      const timer: Timer = { id: undefined, kind, setAt: now(), delayMs };
      function fire(this: unknown, ...parameters: unknown[]) {
        if (kind !== "interval") pending = pending.filter((other) => other !== timer);
        return (run as (...parameters: unknown[]) => unknown).apply(this, parameters);
      }
      timer.id = set.call(scope, fire, delay, ...rest);
      pending.push(timer);
      return timer.id;
    });
    replace(scope, clearName, (clear) => (id) => {
      // Timeouts and intervals share their ids, and either function clears both.
      pending = pending.filter((timer) => timer.id !== id || (timer.kind === "frame") !== (kind === "frame"));
      return clear.call(scope, id);
    });
  }

  watch("setTimeout", "clearTimeout", "timeout");
  watch("setInterval", "clearInterval", "interval");
  watch("requestAnimationFrame", "cancelAnimationFrame", "frame");

  return ({ longestMs, setSince }) =>
    pending
      .filter(({ kind, setAt }) => (setSince === undefined ? kind === "timeout" : setAt >= setSince))
      .filter(({ delayMs }) => delayMs <= longestMs)
      .map(({ kind, setAt, delayMs }) => (kind === "interval" ? delayMs : setAt + delayMs - now()))
      // A timer that is overdue is still to fire.
      .reduce((longest, ms) => (ms > longest ? ms : longest || 1), 0);
}
