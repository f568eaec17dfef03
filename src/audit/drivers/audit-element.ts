import { LONGEST_DEBOUNCE_MS } from "../blocking/guard.ts";
import type * as Holding from "../blocking/hold/index.ts";
import { Recorder } from "../report/recorder.ts";
import type { AuditOptions, Report } from "../report/report.ts";
import type { Driver } from "../run/driver.ts";
import { axeFactorySource } from "./axe-source.ts";
import type * as InPage from "./page/index.ts";
import { HOLD_CODE, RUN_CODE } from "./page-code.ts";
import { resolveSettings } from "./settings.ts";
import { now, sleep } from "./time.ts";

/** jsdom runs animation frames sixty times a second, if at all. */
const FRAME_MS = 20;

function compile<Value>(source: string): Value {
  return new Function(`return ${source}`)();
}

function withFrames(view: Window): (typeof globalThis)[] {
  const frames = [...view.document.querySelectorAll("iframe")];
  const inner = frames.flatMap(({ contentDocument }) => contentDocument?.defaultView ?? []);
  return [view as Window & typeof globalThis, ...inner.flatMap(withFrames)];
}

/**
 * Audits the spin buttons in an element, or the element itself, with a simulated keyboard and mouse. Made for jsdom:
 * rules that need layout or a page load go unjudged. Rejects if there is nothing to audit.
 */
export async function auditElement(element: Element, options: AuditOptions = {}): Promise<Report> {
  const view = element?.ownerDocument?.defaultView;
  if (!view || !element.isConnected) {
    throw new TypeError("auditElement needs an element that is attached to a document with a window.");
  }
  const settings = await resolveSettings(options);
  const recorder = new Recorder(view.location.href, settings.disable);
  const { createRun, createSimulator } = compile<(view: Window) => typeof InPage>(RUN_CODE)(view);
  const { holdPage } = compile<() => typeof Holding>(HOLD_CODE)();
  // Code under test may take fetch and timers from its window or from Node.
  const holds = [...withFrames(view), globalThis].map((scope) =>
    holdPage(scope, { allowWrites: settings.allowWrites, coverRequests: true }),
  );
  const timers = holds.map((hold) => hold.timers);
  const driver: Driver = {
    ...createSimulator(view.document.documentElement, () => sleep(0)),
    now,
    sleep,
    nextFrame: () => sleep(FRAME_MS),
    markTimers: () => timers.map(({ mark }) => mark()),
    hurryTimers: (isHurried) => timers.map(({ hurry }) => hurry(isHurried)),
    hasTimer: (query) => timers.some(({ busyForMs }) => busyForMs(query) > 0),
    takeAttempts: async () => recorder.takeAttempts(holds.map((hold) => hold.takeBlocked())),
    letFramesLoad: async () => {},
    networkTime: async () => now(),
    isFetching: async () => false,
  };
  try {
    await createRun(
      element,
      settings,
      driver,
      recorder,
      compile(axeFactorySource(settings.axeLibrary)),
    ).audit();
    await sleep(
      Math.max(...timers.map(({ busyForMs }) => busyForMs({ longestMs: LONGEST_DEBOUNCE_MS }))) + 1,
    );
    await driver.takeAttempts();
  } finally {
    for (const hold of holds.toReversed()) hold.release();
  }
  return recorder.report();
}
