import { type Context, Hono } from "hono";
import { html } from "hono/html";
import type { Html } from "../../site/layout.ts";
import { MAX_ROWS, neighbourOf, nextId } from "./numbering.ts";
import { amountOf, newRow, readRows, sampleRows } from "./rows.ts";
import { amounts, editor, receipt, SCRIPTS } from "./views.ts";
import { type Language, WORDS } from "./words.ts";

function languageOf(context: Context): Language {
  return context.req.query("lang") === "de" ? "de" : "en";
}

function show(context: Context, title: string, content: Html, head = SCRIPTS): Promise<Response> {
  const lang = languageOf(context);
  const styles = html`<link rel="stylesheet" href="/invoice/style.css">`;
  return context.render(content, {
    title,
    lang,
    languages: head === SCRIPTS ? WORDS : undefined,
    words: WORDS[lang],
    styles,
    head,
  });
}

/** An invoice in plain HTML with htmx, to mount at `/invoice`. The form is its only state. */
export const invoice = new Hono()
  .get("/", (context) => {
    const lang = languageOf(context);
    // `editor.ts` puts the form in the address, so that Back returns to the invoice as it was left.
    const query = new URL(context.req.url).searchParams;
    const rows = query.has("draft") ? readRows(query, lang) : sampleRows();
    return show(context, WORDS[lang].title, editor(rows, lang));
  })
  .post("/amounts", async (context) => {
    const lang = languageOf(context);
    return context.html(amounts(readRows(new URLSearchParams(await context.req.text()), lang), lang));
  })
  .post("/", async (context) => {
    const lang = languageOf(context);
    const words = WORDS[lang];
    const form = new URLSearchParams(await context.req.text());
    const rows = readRows(
      form,
      form.get("from") === "de" || (!form.has("from") && lang === "de") ? "de" : "en",
    );
    if (form.has("from")) return show(context, words.title, editor(rows, lang));
    const ids = rows.map(({ id }) => id);

    // Add and Remove come here only without scripts. The focus brings the place of the change into view.
    if (form.has("add")) {
      const id = nextId(ids);
      const added = rows.length < MAX_ROWS ? [newRow(id)] : [];
      return show(context, words.title, editor([...rows, ...added], lang, `quantity-${id}`));
    }
    const removed = form.get("remove");
    if (removed) {
      const kept = rows.filter(({ id }) => id !== removed);
      return show(context, words.title, editor(kept, lang, `remove-${neighbourOf(ids, removed)}`));
    }

    const refused = rows.find((row) => !amountOf([row]));
    if (!refused) return show(context, words.saved, receipt(rows, form, lang), html``);
    context.status(422);
    const focusId = `${refused.quantity.ok ? "price" : "quantity"}-${refused.id}`;
    return show(context, `${words.refused}: ${words.title}`, editor(rows, lang, focusId));
  });
