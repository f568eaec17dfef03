import { createHash } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { run } from "../../src/audit/command/run.ts";

const TYPES = { js: "text/javascript", css: "text/css" };
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
const ASSETS = {
  "/widget.js": fixture("widget.js"),
  "/widget.css": fixture("widget.css"),
  "/writer.js": fixture("writer.js"),
  "/counter.js": fixture("counter.js"),
  "/start.js": `import { enhanceAll } from "/widget.js"; import { enhanceCounters } from "/counter.js";
    enhanceAll(document); enhanceCounters(document);`,
};

/** Serves `routes`, each a text or a handler, and keeps every request that arrives. */
export async function serve(routes) {
  const requests = [];
  const server = createServer((request, response) => {
    const path = request.url.split("?")[0];
    requests.push({ method: request.method, path, headers: request.headers });
    const route = routes[path] ?? ASSETS[path];
    response.setHeader("Content-Type", `${TYPES[path.split(".").at(-1)] ?? "text/html"}; charset=utf-8`);
    if (typeof route === "function") route(request, response);
    else response.writeHead(route === undefined ? 404 : 200).end(route ?? "Not found");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${server.address().port}`, requests, server, close };
}

/** Lets a site take WebSockets. Keeps the headers of each handshake, and counts the messages that arrive. */
export function acceptSockets({ server }, greeting = "") {
  const WEBSOCKET_GUID = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";
  const TEXT_FRAME = 0x81;
  const seen = { handshakes: [], messages: 0 };
  server.on("upgrade", ({ headers }, socket) => {
    seen.handshakes.push(headers);
    const accept = createHash("sha1")
      .update(headers["sec-websocket-key"] + WEBSOCKET_GUID)
      .digest("base64");
    socket.write(
      `HTTP/1.1 101 OK\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: ${accept}\r\n\r\n`,
    );
    if (greeting) socket.write(Buffer.from([TEXT_FRAME, greeting.length, ...Buffer.from(greeting)]));
    socket.on("data", (frame) => (seen.messages += frame[0] === TEXT_FRAME ? 1 : 0));
    socket.on("error", () => socket.destroy());
  });
  return seen;
}

export async function command(args, { isTTY = false } = {}) {
  const written = { stdout: "", stderr: "" };
  const stream = (name) => ({ isTTY, write: (text) => (written[name] += text) });
  const status = await run(args, { stdout: stream("stdout"), stderr: stream("stderr") });
  return { status, ...written };
}

export async function audit(...args) {
  const result = await command([...args, "--format", "json"]);
  return { ...result, report: JSON.parse(result.stdout) };
}

export type Site = Awaited<ReturnType<typeof serve>>;
export type Audit = Awaited<ReturnType<typeof audit>>;
