import type { CDPSession, Page } from "playwright-core";

/** A script that neither opens a connection nor loads other code is left as it is. */
const MAY_CONNECT = /WebSocket|WebTransport|Worker|import/;
const LOOPBACK = /^(127\.[\d.]+|\[::1\]|(.+\.)?localhost)$/;

/** Puts `script` in front of each worker's script that comes over the network, so that it runs first. */
export async function prefixWorkerScripts(page: Page, cdp: CDPSession, script: string): Promise<void> {
  /** Chromium takes a rewritten script for one from the internet, and would keep it from the machine that it is on. */
  async function keepLocalAccess({ hostname, origin }: URL): Promise<void> {
    if (!LOOPBACK.test(hostname)) return;
    // Older browsers have no such permission, and need none.
    await page
      .context()
      .grantPermissions(["local-network-access"], { origin })
      .catch(() => {});
  }

  cdp.on("Fetch.requestPaused", ({ requestId, request, responseStatusCode, responseHeaders = [] }) => {
    const type = responseHeaders.find(({ name }) => /^content-type$/i.test(name))?.value ?? "";
    // A service worker's script is stored, and would stay held.
    const isWorkerScript =
      responseStatusCode === 200 && /(java|ecma)script/i.test(type) && !("Service-Worker" in request.headers);

    async function answer(): Promise<unknown> {
      const content = isWorkerScript ? await cdp.send("Fetch.getResponseBody", { requestId }) : undefined;
      const source = Buffer.from(content?.body ?? "", content?.base64Encoded ? "base64" : "utf8").toString();
      if (!MAY_CONNECT.test(source)) return cdp.send("Fetch.continueRequest", { requestId });
      await keepLocalAccess(new URL(request.url));
      return cdp.send("Fetch.fulfillRequest", {
        requestId,
        responseCode: 200,
        responseHeaders: responseHeaders.filter(({ name }) => !/^content-(length|encoding)$/i.test(name)),
        body: Buffer.from(script + source).toString("base64"),
      });
    }
    // An answer fails only if the request is no longer waiting for one.
    answer().catch(() => {});
  });
  // Chromium files a worker's script under "Other", and a page's under "Script".
  await cdp.send("Fetch.enable", { patterns: [{ resourceType: "Other", requestStage: "Response" }] });
}
