import { statSync } from "node:fs";
import type { Browser } from "playwright-core";
import { Network } from "../blocking/network.ts";
import { RULE_LIST } from "../drivers/page-code.ts";
import { unlessStopped, within } from "../drivers/time.ts";
import type { FieldInfo } from "../in-page/finder.ts";
import { Recorder } from "../report/recorder.ts";
import type { Target } from "../report/target.ts";
import type { Audited } from "../run/scripts-off.ts";
import { causeOf } from "./cause.ts";
import { launchChromium } from "./chromium.ts";
import { type Setup, Tab, type TabOptions } from "./tab.ts";

export interface VisitOptions extends TabOptions {
  browserPath: string | undefined;
  headers: [string, string][];
  setup: Setup | undefined;
  waitFor: string | undefined;
  stop: AbortSignal;
}

/** Audits one page in a browser of its own, so that a hang costs no other page. A failure goes into the result. */
export async function visit(
  target: Target,
  options: VisitOptions,
  progress: Recorder["progress"],
): Promise<Recorder> {
  const { settings, headers, browserPath, stop } = options;
  const recorder = new Recorder(target.name, settings.disable, progress);
  const isFile = target.url.protocol === "file:";
  let browser: Browser | undefined;
  try {
    stop.throwIfAborted();
    if (isFile && !statSync(target.url, { throwIfNoEntry: false })?.isFile()) {
      throw new Error("No such file. A web address begins with http:// or https://.");
    }
    // Without the flag, a file's module scripts do not load.
    browser = await launchChromium(browserPath, isFile ? ["--allow-file-access-from-files"] : []);
    const rules = { address: target.url, headers, allowWrites: settings.allowWrites };
    await unlessStopped(
      stop,
      auditWithScripts(browser, await Network.guard(browser, rules, recorder), options),
    );
  } catch (error) {
    recorder.page.error = causeOf(stop.aborted ? stop.reason : error);
  }
  // Pages close first, while the guard still stands between their last words and the network.
  await Promise.allSettled(
    browser?.contexts().map((context) => within(settings.timeout, "", context.close())) ?? [],
  );
  await browser?.close();
  return recorder;
}

async function auditWithScripts(browser: Browser, network: Network, options: VisitOptions): Promise<void> {
  const { settings, setup, waitFor } = options;
  const { recorder } = network;
  const tab = await Tab.open(browser, network, { ...options, hasScripts: true });
  // The selector may match before the setup or only after it.
  const appearing = waitFor === undefined ? undefined : tab.waitFor(waitFor);
  appearing?.catch(() => {});
  let atLoad: FieldInfo[] | undefined;
  if (setup) {
    atLoad = await (await tab.start({ expectsField: false })).fieldsNow();
    await tab.runSetup(setup);
  }
  await appearing;
  const run = await tab.start({ expectsField: true });

  await tab.beginOperating();
  const audited = await run.audit(true);
  // An autosave that was let through should end on the values that were put back.
  if (settings.allowWrites) await tab.guard.outlastTimers();
  await tab.guard.takeAttempts();
  await tab.page.context().close();

  if (tab.hasSubmitted) return auditScriptsOff(browser, network, options, audited, setup);
  const wasLoaded = ({ name, label }: FieldInfo) =>
    atLoad?.some((other) => other.name === name && other.label === label) ?? true;
  for (const { info } of audited.fields.filter(({ info }) => !wasLoaded(info))) {
    skipScriptsOff(recorder, "the field appears only after the setup, which needs scripts", info.selector);
  }
  await auditScriptsOff(browser, network, options, {
    fields: audited.fields.filter(({ info }) => wasLoaded(info)),
    everyField: audited.everyField.filter(wasLoaded),
  });
}

function skipScriptsOff(recorder: Recorder, reason: string, selector?: string): void {
  for (const { id, needsReload } of RULE_LIST) if (needsReload) recorder.couldNotJudge(id, reason, selector);
}

/** `submit` is a setup to run again, because only its submission leads to the page that was audited. */
async function auditScriptsOff(
  browser: Browser,
  network: Network,
  options: VisitOptions,
  audited: Audited,
  submit?: Setup,
): Promise<void> {
  if (audited.fields.length === 0) return;
  const { recorder } = network;
  const tab = await Tab.open(browser, network, { ...options, hasScripts: false });
  if (submit) {
    const failure = await tab.runSetup(submit).catch(causeOf);
    if (failure || !tab.hasSubmitted) {
      const reason = failure
        ? `the setup does not work without scripts (${failure})`
        : "the setup submits no form without scripts";
      return skipScriptsOff(recorder, reason);
    }
  }
  await tab.beginOperating();
  const run = await tab.start({ expectsField: false });
  await run.auditWithoutScripts(audited);
}
