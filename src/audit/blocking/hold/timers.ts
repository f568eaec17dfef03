import type { Patches } from "./patches.ts";

/** Which of a page's timers to ask about. */
export interface TimerQuery {
  /** Leaves out timers with a longer delay. */
  longestMs: number;
  /** Only those set since the last mark. With it, intervals and animation frames count too. */
  sinceMark?: boolean;
}

export interface Timers {
  mark(): void;
  /** While on, timeouts are shortened, so that a held button repeats at once. Longer ones stay longer. */
  hurry(isHurried: boolean): void;
  /** How long until the timers in question have all fired. */
  busyForMs(query: TimerQuery): number;
}

/** An event is the one thing that an isolated world can send to the page's own. A cancelled one means yes. */
export const TIMERS_EVENT = "spinbutton-audit-timers";
export type TimersCall = { [Name in keyof Timers]: [Name, ...Parameters<Timers[Name]>] }[keyof Timers];

interface Timer {
  id: unknown;
  kind: "timeout" | "interval" | "frame";
  dueAt: number;
  delayMs: number;
  marks: number;
}

const FRAME_MS = 16;
const HURRY = { fromMs: 50, toMs: 1000, factor: 20 };

/** Keeps track of a page's timers. */
export function watchTimers(scope: typeof globalThis, { replace, listen }: Patches): Timers {
  const now = scope.performance.now.bind(scope.performance);
  let pending: Timer[] = [];
  let marks = 0;
  let isHurried = false;

  function watch(setName: string, clearName: string, kind: Timer["kind"]): void {
    replace(scope, setName, (set) => (run, delay, ...rest) => {
      if (typeof run !== "function") return set.call(scope, run, delay, ...rest);
      let delayMs = kind === "frame" ? FRAME_MS : +(delay as number) || 0;
      if (isHurried && kind === "timeout" && delayMs > HURRY.fromMs && delayMs <= HURRY.toMs) {
        delayMs = HURRY.fromMs + (delayMs - HURRY.fromMs) / HURRY.factor;
      }
      const timer: Timer = { id: undefined, kind, dueAt: now() + delayMs, delayMs, marks };
      function fire(this: unknown, ...parameters: unknown[]) {
        if (kind !== "interval") pending = pending.filter((other) => other !== timer);
        return (run as (...parameters: unknown[]) => unknown).apply(this, parameters);
      }
      timer.id = set.call(scope, fire, delayMs, ...rest);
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

  const timers: Timers = {
    mark: () => void marks++,
    hurry(isOn) {
      isHurried = isOn;
    },
    busyForMs: ({ longestMs, sinceMark }) =>
      pending
        .filter((timer) => (sinceMark ? timer.marks === marks : timer.kind === "timeout"))
        .filter(({ delayMs }) => delayMs <= longestMs)
        .map(({ kind, dueAt, delayMs }) => (kind === "interval" ? delayMs : dueAt - now()))
        // A timer that is overdue is still to fire.
        .reduce((longest, ms) => (ms > longest ? ms : longest || 1), 0),
  };
  listen(scope, TIMERS_EVENT, (event) => {
    const [name, parameter] = (event as CustomEvent<TimersCall>).detail;
    if (timers[name](parameter as never)) event.preventDefault();
  });
  return timers;
}
