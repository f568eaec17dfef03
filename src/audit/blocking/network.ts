import type { Browser, CDPSession } from "playwright-core";
import type { Recorder } from "../report/recorder.ts";
import { type FrameGate, isRead, publicAddress } from "./guard.ts";

interface PausedRequest {
  requestId: string;
  frameId: string;
  resourceType: string;
  request: { url: string; method: string; headers: Record<string, string> };
}

export interface NetworkRules {
  address: URL;
  headers: [string, string][];
  allowWrites: boolean;
}

/** While loading, the page may fetch its address and its frames. A setup may lead it on. After that it stays put. */
export type Phase = "loading" | "setup" | "operating";

/** Whether `url` is the address, give or take what a server adds for tidiness: a final slash, or https. */
function isSameAddress(url: URL, address: URL): boolean {
  const rest = ({ pathname, search }: URL) => pathname.replace(/\/$/, "") + search;
  return isSameSite(url, address) && rest(url) === rest(address);
}

export function isSameSite(url: URL, address: URL): boolean {
  return url.host === address.host && (url.protocol === address.protocol || url.protocol === "https:");
}

/**
 * Stands between a whole browser and the network. Playwright's own routes would not do: they miss each hop of
 * a redirect, send added headers along with it, and miss the beacons of a page that is closing.
 */
export class Network implements FrameGate {
  phase: Phase = "loading";
  /** The id of the audited page, as opposed to a popup or a frame. */
  #mainFrameId = "";
  /** Where the page tried to go instead of loading. */
  redirectedTo: string | undefined;
  mayFramesLoad = false;
  /** Set while the setup may submit forms. It tells whether the page has submitted one. */
  submissions: { hasBegun(): Promise<boolean> } | undefined;

  private constructor(
    private readonly cdp: CDPSession,
    readonly rules: NetworkRules,
    readonly recorder: Recorder,
  ) {}

  static async guard(browser: Browser, rules: NetworkRules, recorder: Recorder): Promise<Network> {
    const cdp = await browser.newBrowserCDPSession();
    const network = new Network(cdp, rules, recorder);
    // An answer fails only if the request is no longer waiting for one.
    cdp.on("Fetch.requestPaused", (paused) => void network.#answer(paused).catch(() => {}));
    await cdp.send("Fetch.enable");
    return network;
  }

  /** Starts over for a new page. */
  begin(mainFrameId: string): void {
    this.#mainFrameId = mainFrameId;
    this.phase = "loading";
    this.submissions = undefined;
  }

  async #answer(paused: PausedRequest): Promise<unknown> {
    const { requestId, request } = paused;
    const headers = Object.entries(request.headers);
    const header = (wanted: string) => headers.find(([name]) => name.toLowerCase() === wanted)?.[1];
    if (!this.rules.allowWrites && request.method === "OPTIONS" && header("access-control-request-method")) {
      // Refusing a preflight would also stop the GET that follows it. That request is judged in its turn.
      const responseHeaders = [
        { name: "Access-Control-Allow-Origin", value: header("origin") ?? "*" },
        { name: "Access-Control-Allow-Credentials", value: "true" },
        { name: "Access-Control-Allow-Methods", value: header("access-control-request-method") ?? "" },
        { name: "Access-Control-Allow-Headers", value: header("access-control-request-headers") ?? "" },
      ];
      return this.cdp.send("Fetch.fulfillRequest", { requestId, responseCode: 204, responseHeaders });
    }
    if (!(await this.#allows(paused))) {
      this.recorder.blocked(`${request.method} ${publicAddress(request.url)}`);
      // Any other reason would replace the page with an error page.
      return this.cdp.send("Fetch.failRequest", { requestId, errorReason: "Aborted" });
    }
    const added = isSameSite(new URL(request.url), this.rules.address) ? this.rules.headers : [];
    if (added.length === 0) return this.cdp.send("Fetch.continueRequest", { requestId });
    const merged = new Map(
      [...headers, ...added].map(([name, value]) => [name.toLowerCase(), { name, value }]),
    );
    return this.cdp.send("Fetch.continueRequest", { requestId, headers: [...merged.values()] });
  }

  async #allows({ frameId, resourceType, request }: PausedRequest): Promise<boolean> {
    const isWrite = !isRead(request.method);
    if (resourceType !== "Document") {
      if (!isWrite || this.rules.allowWrites) return true;
      // A script may send a form in the browser's place. A beacon is never a form.
      return resourceType !== "Ping" && ((await this.submissions?.hasBegun()) ?? false);
    }
    if (isWrite && !this.submissions) return false;
    if (this.phase === "operating" && !(this.mayFramesLoad && frameId !== this.#mainFrameId)) return false;
    if (frameId !== this.#mainFrameId) return !(await this.#isWindow(frameId));
    if (this.phase === "setup" || isSameAddress(new URL(request.url), this.rules.address)) return true;
    this.redirectedTo ??= request.url;
    return false;
  }

  async #isWindow(targetId: string): Promise<boolean> {
    const target = await this.cdp.send("Target.getTargetInfo", { targetId }).catch(() => undefined);
    return target?.targetInfo.type === "page";
  }
}
