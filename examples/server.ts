import type { AddressInfo } from "node:net";
import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { html } from "hono/html";
import { HTTPException } from "hono/http-exception";
import { assets } from "./site/assets.ts";
import { layout } from "./site/layout.ts";
import { PAGES } from "./site/pages.ts";

const MAX_BODY_BYTES = 100_000;

export interface Server {
  readonly url: string;
  close(): void;
}

const app = new Hono()
  .use(layout(PAGES), async (context, next) => {
    context.header("Content-Security-Policy", "default-src 'self'");
    await next();
  })
  .use(bodyLimit({ maxSize: MAX_BODY_BYTES, onError: refuseLargePost }))
  .route("/", assets)
  .notFound((context) => {
    context.status(404);
    return context.render(html`<p>Nothing is at this address.</p>`, { title: "Page not found" });
  })
  .onError((error, context) => {
    const isRefusal = error instanceof HTTPException;
    if (!isRefusal) console.error(error);
    context.status(isRefusal ? error.status : 500);
    const cause = isRefusal ? error.message : "The server could not answer.";
    return context.render(html`<p>${cause} Go back to try again.</p>`, { title: "The request failed" });
  });

for (const { path, routes } of PAGES) app.route(path, routes);

function refuseLargePost(): never {
  throw new HTTPException(413, { message: `A post may hold at most ${MAX_BODY_BYTES / 1000} kB.` });
}

/** Serves the examples on localhost. Port 0 takes any free one. */
export function startExamples(port: number): Promise<Server> {
  return new Promise((resolve, reject) => {
    const listening = ({ port: actual }: AddressInfo): void =>
      resolve({ url: `http://localhost:${actual}`, close: () => server.close() });
    // The invoice keeps its draft in its address, which must hold as much as a post.
    const serverOptions = { maxHeaderSize: MAX_BODY_BYTES };
    const options = { fetch: app.fetch, hostname: "127.0.0.1", port, serverOptions };
    const server = serve(options, listening).on("error", reject);
  });
}
