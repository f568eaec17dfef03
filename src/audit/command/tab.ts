import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { guardPage, HOLD, holdScript, type PageGuard, publicAddress } from "../blocking/guard.ts";
import type { Network } from "../blocking/network.ts";
import { isRelayWindow, sendHeadersWithSockets } from "../blocking/socket-relay.ts";
import { openRun } from "../drivers/browser.ts";
import { type Connection, connect } from "../drivers/connection.ts";
import type { Settings } from "../drivers/settings.ts";
import { now, sleep, within } from "../drivers/time.ts";
import type { Recorder } from "../report/recorder.ts";
import type { Run } from "../run/index.ts";
import { causeOf } from "./cause.ts";

export interface TabOptions {
  settings: Settings;
  storageState: Exclude<BrowserContextOptions["storageState"], string>;
  allowSubmit: boolean;
}

export type Setup = (page: Page) => unknown;

/** How long a page gets after its load event to fetch, to run its timers, and to show a field. */
const STARTUP_MS = 2000;
const POLL_MS = 100;
/** Channels that no guard can watch. Pages test for them, since not every browser has them. */
const REMOVE_UNGUARDED_CHANNELS =
  "delete self.SharedWorker, delete self.WebTransport, delete self.WebSocketStream";
const BEGIN_SUBMITTING = `if (${HOLD}) ${HOLD}.allowSubmit = true`;
const END_SUBMITTING = `if (${HOLD}) ${HOLD}.allowSubmit = false`;

/** One load of a page, with or without scripts: from its address, through any setup, to a run. */
export class Tab {
  /** Whether the setup has submitted a form. */
  hasSubmitted = false;

  private constructor(
    readonly page: Page,
    readonly guard: PageGuard,
    private readonly connection: Connection,
    private readonly network: Network,
    private readonly options: TabOptions & { hasScripts: boolean },
  ) {}

  static async open(
    browser: Browser,
    network: Network,
    options: TabOptions & { hasScripts: boolean },
  ): Promise<Tab> {
    const { settings, storageState, allowSubmit, hasScripts } = options;
    const { allowWrites, timeout } = settings;
    const { recorder, rules } = network;
    const context = await browser.newContext({
      javaScriptEnabled: hasScripts,
      serviceWorkers: "block",
      acceptDownloads: false,
      ...(storageState && { storageState }),
    });
    context.setDefaultTimeout(timeout);
    const script = holdScript({ allowWrites });
    await context.addInitScript(allowSubmit ? script + BEGIN_SUBMITTING : script);
    if (!allowWrites) await context.addInitScript(REMOVE_UNGUARDED_CHANNELS);

    const page = await context.newPage();
    page.on("popup", async (popup) => (await isRelayWindow(popup)) || popup.close().catch(() => {}));
    if (hasScripts) watchAssets(page, recorder);
    const connection = await connect(page, timeout);
    if (hasScripts && rules.headers.length > 0) await sendHeadersWithSockets(connection, network);
    const guard = await guardPage(connection, { script, allowWrites, recorder, gate: network });
    network.begin((await connection.cdp?.send("Target.getTargetInfo"))?.targetInfo.targetId ?? "");
    const tab = new Tab(page, guard, connection, network, options);
    await tab.#load();
    return tab;
  }

  async #load(): Promise<void> {
    const loading = this.page.goto(this.network.rules.address.href, { timeout: 0 });
    const response = await within(this.options.settings.timeout, "the page to load", loading).catch(
      (error) => {
        this.#refuseRedirect();
        throw new Error(causeOf(error).replace(/^(net::\w+).*/, "The page could not be loaded: $1."));
      },
    );
    if (response && response.status() >= 400) {
      throw new Error(
        `The server answered HTTP ${response.status()} ${response.statusText()}`.trim().concat("."),
      );
    }
  }

  /** Waits until the page has finished starting, and returns a run for it. */
  async start({ expectsField }: { expectsField: boolean }): Promise<Run> {
    const { settings, hasScripts } = this.options;
    if (hasScripts) {
      // A page that polls is never idle, and is audited as it is.
      await this.page.waitForLoadState("networkidle", { timeout: STARTUP_MS }).catch(() => {});
      await this.guard.outlastTimers(STARTUP_MS);
    }
    const run = await openRun(this.connection, this.guard, this.network.recorder, settings, hasScripts);
    if (expectsField) await run.awaitField(STARTUP_MS);
    if (hasScripts && this.network.phase === "loading") this.#refuseRedirect(await run.asksForPassword());
    return run;
  }

  /** Waits until something that matches the selector is visible, in this document or one that follows it. */
  async waitFor(selector: string): Promise<void> {
    const waiting = this.page.locator(selector).locator("visible=true").first().waitFor({ timeout: 0 });
    await within(this.options.settings.timeout, `${selector} to be visible`, waiting).catch((error) => {
      this.#refuseRedirect();
      throw new Error(`--wait-for failed: ${causeOf(error)}`);
    });
  }

  /** A router can show a login page without any request. Other changes of the path are the page's own business. */
  #refuseRedirect(asksForPassword = false): void {
    const hasMoved =
      asksForPassword && new URL(this.page.url()).pathname !== this.network.rules.address.pathname;
    const destination = this.network.redirectedTo ?? (hasMoved ? this.page.url() : undefined);
    if (destination === undefined) return;
    throw new Error(
      `The page redirects to ${publicAddress(destination)}. If that is a login page, use --storage-state or --header; ` +
        "otherwise give the final address.",
    );
  }

  /** Throws an error that names what was blocked, if the setup fails. */
  async runSetup(setup: Setup): Promise<void> {
    const { settings, allowSubmit } = this.options;
    const { network, guard } = this;
    const { recorder } = network;
    await guard.takeAttempts();
    const describeBlocked = () => guard.takeAttempts().then(adviceOn, () => "");

    network.phase = "setup";
    if (allowSubmit) await this.#allowSubmitting();
    try {
      await within(settings.timeout, "it to finish", Promise.resolve(this.page).then(setup));
    } catch (error) {
      throw new Error(`The setup failed: ${causeOf(error)} ${await describeBlocked()}`.trim());
    }
    await this.#outlastNavigation();
    const blocked = await describeBlocked();
    if (blocked) recorder.note(`The setup may not have reached its page. ${blocked}`);
  }

  async #allowSubmitting(): Promise<void> {
    const hasBegun = async () => {
      const answers = await this.guard.askAll<boolean>(`${HOLD}?.hasSubmitted`).catch(() => []);
      this.hasSubmitted ||= answers.some(Boolean);
      return answers.some(Boolean);
    };
    this.network.submissions = { hasBegun };
    // With scripts off, no init script has done this.
    await this.guard.askAll(BEGIN_SUBMITTING);
    // With scripts off there is no hold to ask, and after a navigation there is a new one.
    const cdp = this.connection.cdp;
    cdp?.on("Page.frameRequestedNavigation", ({ reason }) => {
      this.hasSubmitted ||= reason.startsWith("formSubmission");
    });
    await cdp?.send("Page.enable");
  }

  /** A setup may return as soon as it has submitted a form, while the answer is still to come. */
  async #outlastNavigation(): Promise<void> {
    const { timeout } = this.options.settings;
    if (!this.options.allowSubmit) return;
    await sleep(POLL_MS);
    for (const deadline = now() + timeout; this.guard.isSubmitting() && now() < deadline; )
      await sleep(POLL_MS);
    await this.page.waitForLoadState("load");
    await this.network.submissions?.hasBegun();
  }

  /** From now on the page stays where it is, and submits nothing. */
  async beginOperating(): Promise<void> {
    this.network.phase = "operating";
    this.network.submissions = undefined;
    if (this.options.allowSubmit) {
      await this.page.context().addInitScript(END_SUBMITTING);
      await this.guard.askAll(END_SUBMITTING);
    }
    await this.guard.holdAll();
  }
}

function adviceOn(attempts: string[]): string {
  if (attempts.includes("form submission"))
    return "It submitted a form, which the audit blocks without --allow-submit.";
  const write = attempts.find((attempt) => /^(POST|PUT|PATCH|DELETE) /.test(attempt));
  return write ? `The audit blocked ${write}, which needs --allow-writes.` : "";
}

/** Findings on a page whose script or style did not arrive are about another page than its users see. */
function watchAssets(page: Page, recorder: Recorder): void {
  const note = (request: { resourceType(): string; url(): string }) => {
    if (!["script", "stylesheet"].includes(request.resourceType())) return;
    recorder.note(`The ${request.resourceType()} ${publicAddress(request.url())} did not load.`);
  };
  page.on("requestfailed", note);
  page.on("response", (response) => response.status() >= 400 && note(response.request()));
}
