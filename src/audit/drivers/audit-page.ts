import type { Page } from "playwright-core";
import { guardPage, holdScript, type PageGuard } from "../blocking/guard.ts";
import { routeRequests } from "../blocking/routes.ts";
import { Recorder } from "../report/recorder.ts";
import type { AuditOptions, Report } from "../report/report.ts";
import { openRun } from "./browser.ts";
import { type Connection, connect } from "./connection.ts";
import { resolveSettings } from "./settings.ts";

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

  const { allowWrites, timeout } = settings;
  const connection = await connect(page, timeout);
  const media = await currentMedia(connection);
  const routes = await routeRequests(page, allowWrites, recorder);
  const script = holdScript({ allowWrites });
  let guard: PageGuard | undefined;
  try {
    guard = await guardPage(connection, { script, allowWrites, recorder, gate: routes });
    await guard.holdAll();
    const run = await openRun(connection, guard, recorder, settings);
    await run.audit();
    await guard.outlastTimers();
    await guard.takeAttempts();
  } finally {
    // A page that has closed or hung must not hide the error that says so.
    for (const undo of [
      guard?.release,
      routes.unroute,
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
