// The page's end of the browser driver. The run goes on until it needs something from outside, and then hands over
// a turn. Node does what the turn asks for, and sends the answer with its call for the next one.
import { TIMERS_EVENT, type TimersCall } from "../../blocking/hold/timers.ts";
import type { AxeFactory } from "../../in-page/checker.ts";
import type { Point } from "../../in-page/frames.ts";
import type { Log } from "../../report/recorder.ts";
import type { Driver } from "../../run/driver.ts";
import { createRun, type Run } from "../../run/index.ts";
import type { RunSettings } from "../../run/session.ts";
import { remote } from "../remote.ts";
import { frameWaiter, now, sleep } from "../time.ts";

/** What only Node can do. */
export type Outside = Omit<Driver, "now" | "screen" | "moveMouse" | `${string}Timer${string}`> &
  NonNullable<Driver["screen"]> & { moveMouse(point: Point): Promise<void> };
export type Call<Target> = [name: keyof Target, ...parameters: unknown[]];

export interface Turn {
  logged: Call<Log>[];
  /** Absent once the run has ended. */
  request?: Call<Outside>;
  result?: unknown;
  error?: string;
}

/** Node takes a long silence for a page that hangs. */
const LONGEST_SILENCE_MS = 500;

/** Tells the hold of each window. True if any says yes. */
function tellTimers(view: Window, detail: TimersCall): boolean {
  try {
    let isYes = !view.dispatchEvent(new CustomEvent(TIMERS_EVENT, { detail, cancelable: true }));
    // A page's own variable may have taken the place of `length`.
    for (let index = 0; index in view; index++) isYes = tellTimers(view[index] as Window, detail) || isYes;
    return isYes;
  } catch {
    // The frame has another origin.
    return false;
  }
}

/** Without `hasClock` the page's timers may be fake or turned off, so time comes from Node. */
export function openBridge(settings: RunSettings, hasClock: boolean, axe: AxeFactory) {
  const logged: Call<Log>[] = [];
  let [outsideTime, heardAt] = [0, 0];
  let endTurn: (turn: Turn) => void;
  let resume: (answer: never) => void;

  const handOver = (turn: Omit<Turn, "logged">) => endTurn({ logged: logged.splice(0), ...turn });
  const log = remote<Log>((...call) => logged.push(call));
  const outside = remote<Outside>((...request) => {
    handOver({ request });
    return new Promise((resolve) => (resume = resolve));
  });
  function takeTurn(time: number, proceed: () => unknown): Promise<Turn> {
    [outsideTime, heardAt] = [time, now()];
    return new Promise((resolve) => {
      endTurn = resolve;
      proceed();
    });
  }

  const mayWaitHere = () => hasClock && now() < heardAt + LONGEST_SILENCE_MS;
  const nextFrame = frameWaiter(() => new Promise((drawn) => window.requestAnimationFrame(drawn)));
  const { press, type, mouseDown, mouseUp, wheel, takeAttempts, letFramesLoad, networkTime, isFetching } =
    outside;
  const driver: Driver = {
    ...{ press, type, mouseDown, mouseUp, wheel, takeAttempts, letFramesLoad, networkTime, isFetching },
    screen: outside,
    moveMouse: (point) => outside.moveMouse(point),
    now: () => (hasClock ? now() : outsideTime),
    sleep: (ms) => (mayWaitHere() ? sleep(ms) : outside.sleep(ms)),
    nextFrame: () => (mayWaitHere() ? nextFrame() : outside.nextFrame()),
    markTimers: () => tellTimers(window, ["mark"]),
    hurryTimers: (isHurried) => tellTimers(window, ["hurry", isHurried]),
    hasTimer: (query) => tellTimers(window, ["busyForMs", query]),
  };
  let run: Run | undefined;

  async function perform(name: keyof Run, parameter: never): Promise<void> {
    try {
      run ??= createRun(window.document.documentElement, settings, driver, log, axe);
      handOver({ result: await run[name](parameter) });
    } catch (error) {
      handOver({ error: (error as Error).message });
    }
  }
  return {
    begin: (time: number, name: keyof Run, parameter: never) =>
      takeTurn(time, () => perform(name, parameter)),
    answer: (time: number, answer: never) => takeTurn(time, () => resume(answer)),
  };
}
