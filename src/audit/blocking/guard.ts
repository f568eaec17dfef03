import type { Frame, Request, WebSocket, Worker } from "playwright-core";
import type { Connection } from "../drivers/connection.ts";
import { HOLD_CODE } from "../drivers/page-code.ts";
import { now, sleep } from "../drivers/time.ts";
import type { Recorder } from "../report/recorder.ts";
import type { HoldOptions } from "./hold/index.ts";
import { prefixWorkerScripts } from "./worker-scripts.ts";

/** Time for a request that a timer has just started to reach the network layer. */
const REQUEST_START_MS = 100;
export const LONGEST_DEBOUNCE_MS = 5000;
/** The hold of a window or worker, as `hold/index.ts` leaves it. */
export const HOLD = "self.spinbuttonAuditHold";

export function isRead(method: string): boolean {
  return method === "GET" || method === "HEAD";
}

/** An address for a report. The query and any password are left out, since they may hold secrets. */
export function publicAddress(address: string): string {
  const { protocol, host, pathname } = new URL(address);
  return `${protocol}//${host}${pathname}`;
}

/** A script that holds the window or worker that runs it, unless that is held already. */
export function holdScript(options: Pick<HoldOptions, "allowWrites">): string {
  const workers = { code: HOLD_CODE, channel: `spinbutton-audit-${crypto.randomUUID()}` };
  return `void (${HOLD_CODE})().holdPage(self, ${JSON.stringify({ ...options, workers })});`;
}

/** What a network layer needs to be told. */
export interface FrameGate {
  /** Lets frames load although the page is being operated, for those that load on scrolling. */
  mayFramesLoad: boolean;
}

export interface PageGuard {
  /** Records what has been refused since the last call, and returns it. */
  takeAttempts(): Promise<string[]>;
  letFramesLoad(isAllowed: boolean): Promise<void>;
  /** Whether a request that began at `since` or later is still under way. */
  isFetching(since: number): boolean;
  /** Holds the frames and workers that are there already. */
  holdAll(): Promise<void>;
  /** Evaluates in each frame and worker, and gives the answers of those that gave one. */
  askAll<Result>(expression: string): Promise<Result[]>;
  /** Whether a request for a document, or one that writes, is under way. */
  isSubmitting(): boolean;
  /** Waits for the timers that the page has set, such as a debounced save, for `limitMs` at most. */
  outlastTimers(limitMs?: number): Promise<void>;
  release(): Promise<void>;
}

export interface GuardOptions {
  /** From `holdScript`. */
  script: string;
  allowWrites: boolean;
  recorder: Recorder;
  gate: FrameGate;
}

/** Holds each frame and worker that a page starts from now on, and watches what the page does. */
export async function guardPage(connection: Connection, options: GuardOptions): Promise<PageGuard> {
  const { page, cdp, answered, evaluate } = connection;
  const { script, allowWrites, recorder, gate } = options;
  const requests = new Map<Request, number>();
  const stops: (() => void)[] = [];

  async function ask<Result>(target: Frame | Worker, expression: string): Promise<Result | undefined> {
    if (target === page.mainFrame()) return evaluate(expression);
    // A frame or a worker can end at any moment.
    return answered((target as Frame).evaluate<Result>(expression).catch(() => undefined));
  }
  async function askAll<Result>(expression: string): Promise<Result[]> {
    // A frame without an address is still to load, and would not answer.
    const frames = page.frames().filter((frame) => frame.url() !== "");
    const answers = await Promise.all(
      [...frames, ...page.workers()].map((target) => ask<Result>(target, expression)),
    );
    return answers.filter((answer) => answer !== undefined);
  }
  function listen<Subject>(event: string, listener: (subject: Subject) => unknown): void {
    // Playwright types each event by an overload of its own.
    const parameters = [event, listener] as ["close", () => void];
    page.on(...parameters);
    stops.push(() => page.off(...parameters));
  }

  const holdNewcomer = (target: Frame | Worker) => ask(target, script).catch(() => {});
  listen("worker", holdNewcomer);
  listen("frameattached", holdNewcomer);
  listen("framenavigated", holdNewcomer);
  listen("request", (request: Request) => requests.set(request, now()));
  for (const end of ["requestfinished", "requestfailed"])
    listen(end, (request: Request) => requests.delete(request));
  if (!allowWrites) {
    // The browser's own word on what was sent outranks the hold's.
    const leak = () => recorder.gotThrough("WebSocket message");
    listen("websocket", (socket: WebSocket) => {
      socket.on("framesent", leak);
      stops.push(() => socket.off("framesent", leak));
    });
    // Playwright does not report a socket that was opened before it was asked to.
    cdp?.on("Network.webSocketFrameSent", leak);
    if (cdp)
      await answered(Promise.all([cdp.send("Network.enable"), prefixWorkerScripts(page, cdp, script)]));
  }

  const holdAll = async () => void (await askAll(script));
  return {
    askAll,
    holdAll,
    isFetching: (since) => [...requests.values()].some((start) => start >= since),
    isSubmitting: () =>
      [...requests.keys()].some((request) => request.isNavigationRequest() || !isRead(request.method())),
    async outlastTimers(limitMs = Infinity) {
      const busy = await askAll<number>(`${HOLD}?.timers.busyForMs({ longestMs: ${LONGEST_DEBOUNCE_MS} })`);
      await sleep(Math.min(Math.max(0, ...busy), limitMs) + REQUEST_START_MS);
    },
    takeAttempts: async () => recorder.takeAttempts(await askAll(`${HOLD}?.takeBlocked()`)),
    async letFramesLoad(isAllowed) {
      gate.mayFramesLoad = isAllowed;
      if (!isAllowed) await holdAll();
    },
    async release() {
      for (const stop of stops) stop();
      await askAll(`${HOLD}?.release()`);
    },
  };
}
