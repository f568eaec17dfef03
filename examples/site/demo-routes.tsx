import { type Context, Hono } from "hono";
import type { Demo, Keyed } from "../demos/demo.ts";
import { DEMOS } from "../demos/index.ts";
import { Entries } from "./entries.tsx";
import { Island } from "./island.tsx";
import { keyOf, save } from "./saved.ts";

export const demoList = new Hono().get("/", (context) => {
  const cards = Object.entries(DEMOS).map(([slug, { title, summary }]) => (
    <li key={slug}>
      <a href={`/demos/${slug}`}>{title}</a>
      <p>{summary}</p>
    </li>
  ));
  return context.render(<ul class="cards">{cards}</ul>, { title: "Demos" });
});

export function demoRoutes(slug: string, demo: Demo): Hono {
  function show(context: Context, props: Keyed, isRefused = false): Promise<Response> {
    context.status(isRefused ? 422 : 200);
    return context.render(
      <>
        <p class="summary">{demo.summary}</p>
        <Island name="Demo" props={{ slug, props }} />
      </>,
      { title: isRefused ? `Check your entries: ${demo.title}` : demo.title },
    );
  }

  function receive(context: Context, form: URLSearchParams): Promise<Response> {
    const answer = demo.receive(form);
    if ("props" in answer) return show(context, { ...answer.props, formKey: keyOf(form) }, answer.isRefused);
    return context.render(
      <div class="stack panel">
        <p class="receipt">{answer.receipt}</p>
        <Entries form={form} fields={answer.fields} values={answer.values} />
        <p class="reference">Reference: {save(form)}</p>
        <a href={`/demos/${slug}`}>Start again</a>
      </div>,
      { title: `Received: ${demo.title}` },
    );
  }

  if (demo.method === "GET") {
    return new Hono().get("/", (context) => receive(context, new URL(context.req.url).searchParams));
  }
  return new Hono()
    .get("/", (context) => show(context, { formKey: keyOf() }))
    .post("/", async (context) => receive(context, new URLSearchParams(await context.req.text())));
}
