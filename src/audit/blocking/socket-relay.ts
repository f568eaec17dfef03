// Chromium adds headers to the handshakes of all of a page's WebSockets or of none, and a secret must not go to
// another origin. So a blank window, which has the headers, opens the sockets to the page's own origin and no others,
// and their messages are passed on. The page opens that window, so that the two share their origin and cookies.
import type { Page, WebSocketRoute } from "playwright-core";
import type { Connection } from "../drivers/connection.ts";
import { isSameSite, type Network } from "./network.ts";

const WINDOW_NAME = "spinbutton-audit-relay";
/** Runs in the blank window. Binary messages cross as arrays of bytes. */
const OPEN_SOCKET = `(id, address, protocols) => new Promise((opened) => {
  const socket = ((self.sockets ??= [])[id] = new WebSocket(address, protocols));
  socket.binaryType = "arraybuffer";
  socket.onopen = () => opened();
  socket.onmessage = ({ data }) => toPage(id, typeof data === "string" ? data : [...new Uint8Array(data)]);
  socket.onclose = ({ code, reason }) => closeForPage(id, code, reason).then(opened);
})`;

export async function isRelayWindow(popup: Page): Promise<boolean> {
  return (await popup.evaluate("name").catch(() => "")) === WINDOW_NAME;
}

export async function sendHeadersWithSockets(
  connection: Connection,
  { rules, recorder }: Network,
): Promise<void> {
  const { page } = connection;
  const routes: WebSocketRoute[] = [];
  let opening: Promise<Page> | undefined;

  async function openWindow(): Promise<Page> {
    // In an isolated world, `open` is not held.
    const evaluate = await connection.isolate();
    const [blank] = await Promise.all([
      page.waitForEvent("popup", isRelayWindow),
      evaluate?.(`void open("", "${WINDOW_NAME}")`),
    ]);
    await blank.setExtraHTTPHeaders(Object.fromEntries(rules.headers));
    await blank.exposeFunction("toPage", (id: number, data: string | number[]) =>
      routes[id]?.send(typeof data === "string" ? data : Buffer.from(data)),
    );
    await blank.exposeFunction("closeForPage", (id: number, code: number, reason: string) =>
      routes[id]?.close({ code, reason }),
    );
    await page.bringToFront();
    return blank;
  }

  async function relay(route: WebSocketRoute): Promise<void> {
    const id = routes.push(route) - 1;
    opening ??= openWindow();
    const blank = await opening;
    const call = (method: string) => blank.evaluate(`sockets[${id}].${method}`).catch(() => {});
    route.onClose(() => call("close()"));
    route.onMessage((data) => {
      if (!rules.allowWrites) recorder.blocked("WebSocket message");
      else
        call(`send(${typeof data === "string" ? JSON.stringify(data) : `new Uint8Array([${[...data]}])`})`);
    });
    // Older versions of Playwright do not pass the protocols on.
    await blank.evaluate(
      `(${OPEN_SOCKET})(...${JSON.stringify([id, route.url(), route.protocols?.() ?? []])})`,
    );
  }

  await page.routeWebSocket(
    (url) => isSameSite(new URL(url.href.replace(/^ws/, "http")), rules.address),
    (route) => relay(route).catch(() => route.close().catch(() => {})),
  );
}
