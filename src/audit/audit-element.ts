import { skipScriptsOff } from "./checks/no-script.ts";
import { discover } from "./discover.ts";
import { compile, driveDom } from "./dom-driver.ts";
import { drill } from "./drill.ts";
import type { Guard } from "./driver.ts";
import { LONGEST_DEBOUNCE_MS } from "./guard.ts";
import type { holdPage } from "./in-page/hold.ts";
import { HOLD_CODE } from "./page-code.ts";
import { Recorder } from "./recorder.ts";
import type { AuditOptions, Report } from "./report.ts";
import { LAYOUT_RULES, Session } from "./session.ts";
import { resolveSettings, type Settings } from "./settings.ts";
import { sleep } from "./time.ts";

/**
 * Audits the spin buttons in an element, or the element itself, with simulated keys. Made for jsdom:
 * rules that need layout or a page load go unjudged. Rejects if there is nothing to audit.
 */
export async function auditElement(element: Element, options: AuditOptions = {}): Promise<Report> {
  const view = element?.ownerDocument?.defaultView;
  if (!view || !element.isConnected) {
    throw new TypeError("auditElement needs an element that is attached to a document with a window.");
  }
  const settings = await resolveSettings(options);
  const recorder = new Recorder(view.location.href, settings.disable);
  for (const rule of ["focus-visible", ...LAYOUT_RULES])
    recorder.couldNotJudge(rule, "it needs a browser's layout");
  skipScriptsOff(recorder, "only the spinbutton-audit command loads the page with scripts off");

  // Code under test may take fetch from its window or from Node.
  const guard = guardScopes([...withFrames(view), globalThis], settings, recorder);
  try {
    const session = new Session(driveDom(element, guard, settings), recorder, settings);
    await drill(session, await discover(session));
    await sleep((await guard.busyForMs({ longestMs: LONGEST_DEBOUNCE_MS })) + 1);
    await guard.recordAttempts();
  } finally {
    guard.release();
  }
  return recorder.report();
}

function withFrames(view: Window): (typeof globalThis)[] {
  const frames = [...view.document.querySelectorAll("iframe")];
  const inner = frames.flatMap(({ contentDocument }) => contentDocument?.defaultView ?? []);
  return [view as Window & typeof globalThis, ...inner.flatMap(withFrames)];
}

function guardScopes(
  scopes: (typeof globalThis)[],
  { allowWrites }: Settings,
  recorder: Recorder,
): Guard & { release(): void } {
  const inPage = compile<() => { holdPage: typeof holdPage }>(HOLD_CODE)();
  const holds = scopes.map((scope) => inPage.holdPage(scope, { allowWrites, coverRequests: true }));
  return {
    busyForMs: async (query) => Math.max(...holds.map((hold) => hold.busyForMs(query))),
    pageTime: async () => Math.min(...holds.map((hold) => hold.now())),
    isFetching: () => false,
    async recordAttempts() {
      for (const hold of holds) recorder.blockedLines(hold.takeBlocked());
    },
    whileFramesLoad: (work) => work(),
    release() {
      for (const hold of holds.toReversed()) hold.release();
    },
  };
}
