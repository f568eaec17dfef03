import { readFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { bundle } from "../scripts/bundles.ts";
import { invoice } from "./demos/invoice/routes.ts";
import { order } from "./demos/order/routes.tsx";
import { demos } from "./site/demo-pages.tsx";
import { gallery } from "./site/gallery.tsx";

const MAX_BODY_BYTES = 100_000;
const STYLESHEETS = ["./site/page.css", "../src/style.css", "./demos/demos.css"];

export interface Server {
  readonly url: string;
  close(): void;
}

/** Serves the examples on localhost. Port 0 takes any free one. */
export async function startExamples(port: number): Promise<Server> {
  const script = await bundle('import "./examples/site/client.ts";', { ignoreAnnotations: true });
  const styles = STYLESHEETS.map((path) => readFileSync(new URL(path, import.meta.url), "utf8")).join("\n");
  const app = new Hono()
    .use(bodyLimit({ maxSize: MAX_BODY_BYTES }), async (context, next) => {
      context.header("Content-Security-Policy", "default-src 'self'");
      await next();
    })
    .get("/client.js", (context) => context.body(script, 200, { "Content-Type": "text/javascript" }))
    .get("/style.css", (context) => context.body(styles, 200, { "Content-Type": "text/css" }))
    .get("/favicon.ico", (context) => context.body(null, 204))
    .route("/", order)
    .route("/gallery", gallery)
    .route("/demos", demos)
    .route("/invoice", invoice);

  return new Promise((resolve, reject) => {
    const listening = ({ port: actual }: AddressInfo): void =>
      resolve({ url: `http://localhost:${actual}`, close: () => server.close() });
    const server = serve({ fetch: app.fetch, hostname: "127.0.0.1", port }, listening).on("error", reject);
  });
}
