import { Hono } from "hono";
import type { Demo } from "../demos/demo.ts";
import { DEMOS } from "../demos/index.ts";
import { Island, page } from "./page.tsx";

function demoPage(slug: string, { title, summary }: Demo, props?: object, isRefused = false): string {
  return page(
    { title: isRefused ? `Check your entries: ${title}` : title },
    <>
      <p class="summary">{summary}</p>
      <Island name="Demo" props={{ slug, props }} />
    </>,
  );
}

function receiptPage(slug: string, { title }: Demo, receipt: string): string {
  return page(
    { title: `Received: ${title}` },
    <>
      <p class="panel receipt">{receipt}</p>
      <a href={`/demos/${slug}`}>Start again</a>
    </>,
  );
}

export const demos = new Hono().get("/", (context) => {
  const cards = Object.entries(DEMOS).map(([slug, { title, summary }]) => (
    <li key={slug}>
      <a href={`/demos/${slug}`}>{title}</a>
      <p>{summary}</p>
    </li>
  ));
  return context.html(page({ title: "Demos" }, <ul class="cards">{cards}</ul>));
});

for (const [slug, demo] of Object.entries(DEMOS)) {
  demos.on(["GET", "POST"], `/${slug}`, async (context) => {
    const { method, url } = context.req;
    const sent = method === "POST" ? await context.req.text() : new URL(url).search;
    if (method !== (demo.method ?? "POST") || !sent) return context.html(demoPage(slug, demo));
    const answer = demo.receive(new URLSearchParams(sent));
    return "receipt" in answer
      ? context.html(receiptPage(slug, demo, answer.receipt))
      : context.html(demoPage(slug, demo, answer.props, answer.isRefused), answer.isRefused ? 422 : 200);
  });
}
