import type { Frame, Request, WebSocket, Worker } from "playwright-core";
import type { Connection } from "./connection.ts";
import type { Guard } from "./driver.ts";
import type { HoldOptions } from "./in-page/hold.ts";
import type { TimerQuery } from "./in-page/timers.ts";
import { HOLD_CODE } from "./page-code.ts";
import type { Recorder } from "./recorder.ts";
import { now, sleep } from "./time.ts";
import { prefixWorkerScripts } from "./worker-scripts.ts";

/** Time for a request that a timer has just started to reach the network layer. */
const REQUEST_START_MS = 100;
export const LONGEST_DEBOUNCE_MS = 5000;
/** The hold of a window or worker, as `in-page/hold.ts` leaves it. */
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

export interface PageGuard extends Guard {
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
  /** Tells the network layer whether frames may load their documents. */
  letFramesLoad(isAllowed: boolean): void;
}

/** Holds each frame and worker that a page starts from now on, and watches what the page does. */
export async function guardPage(connection: Connection, options: GuardOptions): Promise<PageGuard> {
  const { page, cdp, answered, evaluate } = connection;
  const { script, allowWrites, recorder, letFramesLoad } = options;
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

  const busyForMs = (query: TimerQuery) =>
    evaluate<number>(`${HOLD}?.busyForMs(${JSON.stringify(query)}) ?? 0`);
  const holdAll = async () => void (await askAll(script));
  return {
    askAll,
    busyForMs,
    holdAll,
    pageTime: () => evaluate(`${HOLD}?.now() ?? 0`),
    isFetching: (since) => [...requests.values()].some((start) => start >= since),
    isSubmitting: () =>
      [...requests.keys()].some((request) => request.isNavigationRequest() || !isRead(request.method())),
    async outlastTimers(limitMs = Infinity) {
      await sleep(Math.min(await busyForMs({ longestMs: LONGEST_DEBOUNCE_MS }), limitMs) + REQUEST_START_MS);
    },
    async recordAttempts() {
      for (const lines of await askAll<string>(`${HOLD}?.takeBlocked()`)) recorder.blockedLines(lines);
    },
    async whileFramesLoad(work) {
      letFramesLoad(true);
      await work().finally(() => letFramesLoad(false));
      await holdAll();
    },
    async release() {
      for (const stop of stops) stop();
      await askAll(`${HOLD}?.release()`);
    },
  };
}
