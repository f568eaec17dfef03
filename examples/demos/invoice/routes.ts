import { readFile } from "node:fs/promises";
import { type Context, Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { bundleAuto, bundleLanguage } from "../../../scripts/bundles.ts";
import { amounts, form, page, receipt } from "./pages.ts";
import { amountOf, newRow, type Row, readRows, sampleRows } from "./rows.ts";
import { type Language, WORDS } from "./words.ts";

async function read(...paths: string[]): Promise<string> {
  return (await Promise.all(paths.map((path) => readFile(new URL(path, import.meta.url), "utf8")))).join(
    "\n",
  );
}

/** A site of your own would copy the last two from the package: `dist/auto.js` and `dist/auto/de.js`. */
const FILES = {
  "style.css": () => read("../../site/page.css", "../../../src/style.css", "./invoice.css"),
  "htmx.js": () => read("../../../node_modules/htmx.org/dist/htmx.min.js"),
  "idiomorph.js": () => read("../../../node_modules/idiomorph/dist/idiomorph-ext.min.js"),
  "auto.js": bundleAuto,
  "de.js": () => bundleLanguage("de"),
};

function languageOf(context: Context): Language {
  return context.req.query("lang") === "de" ? "de" : "en";
}

async function readPost(context: Context): Promise<{ body: URLSearchParams; rows: Row[]; lang: Language }> {
  const lang = languageOf(context);
  const body = new URLSearchParams(await context.req.text());
  const rows = readRows(body, lang);
  if (!rows) throw new HTTPException(400, { message: "Each row needs a number, a quantity and a price." });
  return { body, rows, lang };
}

/** An invoice in plain HTML with htmx, to mount at `/invoice`. The form is its only state. */
export const invoice = new Hono()
  .get("/", (context) => {
    const lang = languageOf(context);
    return context.html(page(WORDS[lang].title, form(sampleRows(), lang), lang));
  })
  .post("/amounts", async (context) => {
    const { rows, lang } = await readPost(context);
    return context.html(amounts(rows, lang));
  })
  .post("/", async (context) => {
    const { body, rows, lang } = await readPost(context);
    const isSave = body.has("save");
    if (isSave && amountOf(rows)) return context.html(page(WORDS[lang].saved, receipt(rows, lang), lang));

    const kept = rows.filter(({ id }) => String(id) !== body.get("remove"));
    if (body.has("add")) kept.push(newRow(Math.max(0, ...rows.map(({ id }) => id)) + 1));
    if (context.req.header("HX-Request")) return context.html(form(kept, lang));
    return context.html(page(WORDS[lang].title, form(kept, lang), lang), isSave ? 422 : 200);
  });

for (const [name, load] of Object.entries(FILES)) {
  const headers = { "Content-Type": name.endsWith(".css") ? "text/css" : "text/javascript" };
  let content: Promise<string> | undefined;
  invoice.get(`/${name}`, async (context) => {
    content ??= load();
    return context.body(await content, 200, headers);
  });
}
