import { statSync } from "node:fs";
import type { Browser } from "playwright-core";
import { auditWithoutScripts, skipScriptsOff } from "../checks/no-script.ts";
import { type Discovery, discover } from "../discover.ts";
import { drill } from "../drill.ts";
import type { FieldInfo } from "../in-page/finder.ts";
import { Recorder } from "../recorder.ts";
import { type Observer, Session } from "../session.ts";
import { unlessStopped, within } from "../time.ts";
import { causeOf } from "./cause.ts";
import { launchChromium } from "./chromium.ts";
import { Network } from "./network.ts";
import { type Setup, Tab, type TabOptions } from "./tab.ts";
import type { Target } from "./target.ts";

export interface VisitOptions extends Observer, TabOptions {
  browserPath: string | undefined;
  headers: [string, string][];
  setup: Setup | undefined;
  waitFor: string | undefined;
  stop: AbortSignal;
}

/** Audits one page in a browser of its own, so that a hang costs no other page. A failure goes into the result. */
export async function visit(target: Target, options: VisitOptions): Promise<Recorder> {
  const { settings, headers, browserPath, stop } = options;
  const recorder = new Recorder(target.name, settings.disable);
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
    atLoad = await (await tab.start({ expectsField: false })).probe.find();
    await tab.runSetup(setup);
  }
  await appearing;
  const driver = await tab.start({ expectsField: true });

  await tab.beginOperating();
  const session = new Session(driver, recorder, settings, options);
  const discovery = await discover(session);
  await drill(session, discovery);
  // An autosave that was let through should end on the values that were put back.
  if (settings.allowWrites) await tab.guard.outlastTimers();
  await tab.guard.recordAttempts();
  await tab.page.context().close();

  if (tab.hasSubmitted) return auditScriptsOff(browser, network, options, discovery, setup);
  const wasLoaded = ({ name, label }: FieldInfo) =>
    atLoad?.some((other) => other.name === name && other.label === label) ?? true;
  for (const { info } of discovery.fields.filter(({ info }) => !wasLoaded(info))) {
    skipScriptsOff(recorder, "the field appears only after the setup, which needs scripts", info);
  }
  await auditScriptsOff(browser, network, options, {
    fields: discovery.fields.filter(({ info }) => wasLoaded(info)),
    everyField: discovery.everyField.filter(wasLoaded),
  });
}

/** `submit` is a setup to run again, because only its submission leads to the page that was audited. */
async function auditScriptsOff(
  browser: Browser,
  network: Network,
  options: VisitOptions,
  { fields, everyField }: Pick<Discovery, "fields" | "everyField">,
  submit?: Setup,
): Promise<void> {
  if (fields.length === 0) return;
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
  const driver = await tab.start({ expectsField: false });
  await auditWithoutScripts(new Session(driver, recorder, options.settings, options), fields, everyField);
}
