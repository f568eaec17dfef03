import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type OutgoingHttpHeaders, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { bundle } from "../../../scripts/bundles.ts";

const STYLESHEET = new URL("../../../src/style.css", import.meta.url);
const HTML = "text/html; charset=utf-8";
const bundles = new Map<string, Promise<string>>();

export interface PageSource {
  body: string;
  /** TypeScript or TSX, with imports relative to the project's root. It runs after the body is parsed. */
  script?: string;
  head?: string;
  /** Default: `en-US`. */
  lang?: string;
  headers?: OutgoingHttpHeaders;
}

/** Serves the tests' pages, and keeps what forms send to `/submit`. `/away` is a page to leave for. */
export class Site {
  readonly posts: URLSearchParams[] = [];
  #files = new Map<string, [body: string, headers: OutgoingHttpHeaders]>();
  #assets = new Map<string, string>();
  #server = createServer((request, response) => this.#answer(request, response));

  async start(): Promise<void> {
    for (const name of ["submit", "away"])
      this.#files.set(`/${name}`, [`<!doctype html><title>${name}</title>`, { "content-type": HTML }]);
    await once(this.#server.listen(0, "127.0.0.1"), "listening");
  }

  stop(): void {
    this.#server.close().closeAllConnections();
  }

  get port(): number {
    return (this.#server.address() as AddressInfo).port;
  }

  /** Publishes a page, and returns its address. */
  async page({ body, script, head = "", lang = "en-US", headers }: PageSource): Promise<string> {
    const html = `<!doctype html><html lang="${lang}"><meta charset="utf-8"><title>Test</title>
      <link rel="stylesheet" href="${this.stylesheet()}">${head}
      <body>${body}${script ? `<script src="${await this.script(script)}"></script>` : ""}`;
    return this.#publish(html, { "content-type": HTML, ...headers });
  }

  /** Publishes the bundle of a source, which is built only once, and returns its address. */
  async script(source: string): Promise<string> {
    // Otherwise the package's `sideEffects` would drop a test script that is imported only to run.
    if (!bundles.has(source)) bundles.set(source, bundle(source, { ignoreAnnotations: true }));
    return this.#asset(await (bundles.get(source) as Promise<string>), "text/javascript");
  }

  stylesheet(css = readFileSync(STYLESHEET, "utf8")): string {
    return this.#asset(css, "text/css");
  }

  #asset(body: string, type: string): string {
    const headers = { "content-type": `${type}; charset=utf-8`, "cache-control": "max-age=3600" };
    if (!this.#assets.has(body)) this.#assets.set(body, this.#publish(body, headers));
    return this.#assets.get(body) as string;
  }

  #publish(body: string, headers: OutgoingHttpHeaders): string {
    const path = `/${this.#files.size}`;
    this.#files.set(path, [body, headers]);
    return `http://127.0.0.1:${this.port}${path}`;
  }

  /** A request that reaches this server as a proxy has a whole URL for a path, and so finds nothing. */
  async #answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [path = ""] = request.url?.split("?") ?? [];
    if (path === "/submit" && request.method === "POST")
      this.posts.push(new URLSearchParams(await text(request)));
    const [body, headers] = this.#files.get(path) ?? [];
    response.writeHead(body === undefined ? 404 : 200, headers).end(body);
  }
}
