import type { Page, Request, Route } from "playwright-core";
import { skipScriptsOff } from "./checks/no-script.ts";
import { type Connection, connect } from "./connection.ts";
import { discover } from "./discover.ts";
import { drill } from "./drill.ts";
import { guardPage, holdScript, isRead, type PageGuard, publicAddress } from "./guard.ts";
import { drivePage } from "./page-driver.ts";
import { Recorder } from "./recorder.ts";
import type { AuditOptions, Report } from "./report.ts";
import { Session } from "./session.ts";
import { resolveSettings, type Settings } from "./settings.ts";

/** A Playwright `Page`. It is described by shape, so that these types need no particular Playwright package. */
export interface PlaywrightPage {
  url(): string;
  context(): unknown;
  keyboard: { press(key: string): Promise<void> };
}

/**
 * Audits the spin buttons of an open Playwright page, and then puts back their values and the colour scheme.
 * Rejects if the page cannot be audited. It does not reload the page, so the scripts-off rules go unjudged.
 */
export async function auditPage(playwrightPage: PlaywrightPage, options: AuditOptions = {}): Promise<Report> {
  const page = playwrightPage as Page;
  if (typeof page?.emulateMedia !== "function") throw new TypeError("auditPage needs a Playwright Page.");
  const settings = await resolveSettings(options);
  const recorder = new Recorder(page.url(), settings.disable);
  skipScriptsOff(recorder, "only the spinbutton-audit command loads the page with scripts off");

  const { allowWrites, timeout } = settings;
  const connection = await connect(page, timeout);
  const media = await currentMedia(connection);
  const { letFramesLoad, unroute } = await routeRequests(page, settings, recorder);
  const script = holdScript({ allowWrites });
  let guard: PageGuard | undefined;
  try {
    guard = await guardPage(connection, { script, allowWrites, recorder, letFramesLoad });
    await guard.holdAll();
    const session = new Session(await drivePage(connection, guard, settings), recorder, settings);
    await drill(session, await discover(session));
    await guard.outlastTimers();
    await guard.recordAttempts();
  } finally {
    // A page that has closed or hung must not hide the error that says so.
    for (const undo of [
      guard?.release,
      unroute,
      () => connection.cdp?.detach(),
      () => page.emulateMedia(media),
    ]) {
      await connection.answered(Promise.resolve(undo?.())).catch(() => {});
    }
  }
  return recorder.report();
}

async function currentMedia({ evaluate }: Connection) {
  const matches = (query: string) => evaluate<boolean>(`matchMedia("${query}").matches`);
  return {
    colorScheme: (await matches("(prefers-color-scheme: dark)")) ? "dark" : "light",
    forcedColors: (await matches("(forced-colors: active)")) ? "active" : "none",
  } as const;
}

/** Stops writes and navigations by the page, its popups and its service workers. */
async function routeRequests(page: Page, settings: Settings, recorder: Recorder) {
  const context = page.context();
  const bystanders = context.pages().filter((other) => other !== page);
  let mayFramesLoad = false;
  const frameOf = (request: Request) => {
    try {
      return request.frame();
    } catch {
      // The request of a service worker or a new popup has no frame.
      return undefined;
    }
  };
  const judge = (route: Route, request: Request) => {
    const frame = frameOf(request);
    const isHarmless = request.isNavigationRequest()
      ? mayFramesLoad && !!frame?.parentFrame() && isRead(request.method())
      : settings.allowWrites || isRead(request.method());
    if (isHarmless || (frame && bystanders.includes(frame.page()))) return route.fallback();
    recorder.blocked(`${request.method()} ${publicAddress(request.url())}`);
    // Any other reason would replace the page with an error page.
    return route.abort("aborted");
  };
  // A page's routes come before its context's, and the test may have some of each.
  await Promise.all([page.route("**", judge), context.route("**", judge)]);
  return {
    letFramesLoad(isAllowed: boolean): void {
      mayFramesLoad = isAllowed;
    },
    unroute: () => Promise.all([page.unroute("**", judge), context.unroute("**", judge)]),
  };
}
