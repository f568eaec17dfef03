import { type Context, Hono } from "hono";
import { html } from "hono/html";
import { entryOf } from "../../site/carry.ts";
import type { LayoutOptions } from "../../site/layout.ts";
import { keyOf, save } from "../../site/saved.ts";
import { checkInvoice, newLine, readDraft, SAMPLE_LINES } from "./lines.ts";
import { stockOf } from "./store.ts";
import { amounts, type Editor, editor, receipt, SCRIPTS } from "./views.ts";
import { type Language, MAX_ROWS, WORDS } from "./words.ts";

const styles = html`<link rel="stylesheet" href="/invoice/style.css">`;

function languageOf(code: string | null | undefined): Language {
  return code === "de" ? "de" : "en";
}

function showEditor(context: Context, props: Editor): Promise<Response> {
  const { lang, errors } = props;
  const words = WORDS[lang];
  const title = errors ? `${words.refused}: ${words.title}` : words.title;
  const options: LayoutOptions = { title, lang, languages: WORDS, words, styles, head: SCRIPTS };
  context.status(errors ? 422 : 200);
  return context.render(editor(props), options);
}

/** An invoice in plain HTML with htmx, to mount at `/invoice`. The form is its only state. */
export const invoice = new Hono()
  .get("/", (context) => {
    // `draft.ts` keeps the form in the address, so that Back and a reload give the invoice as it was left.
    const draft = new URL(context.req.url).searchParams;
    const lang = languageOf(draft.get("lang"));
    const lines = draft.has("key") ? readDraft(draft, lang) : SAMPLE_LINES;
    return showEditor(context, { lang, key: keyOf(draft), lines });
  })
  .get("/stock/:article", async (context) => context.json(await stockOf(context.req.param("article"))))
  .post("/amounts", async (context) => {
    const lang = languageOf(context.req.query("lang"));
    return context.html(amounts(readDraft(new URLSearchParams(await context.req.text()), lang), lang));
  })
  .post("/", async (context) => {
    const form = new URLSearchParams(await context.req.text());
    const lang = languageOf(context.req.query("lang"));
    const key = keyOf(form);
    // A language button posts the form too. The entries are read in the language that they were typed in.
    const draft = readDraft(form, languageOf(form.get("from") ?? lang));
    if (form.has("from")) {
      const lines = draft.map(({ index, article, quantity, price }) => ({
        index,
        article: entryOf(article),
        quantity: entryOf(quantity),
        price: entryOf(price),
      }));
      return showEditor(context, { lang, key, lines });
    }

    // Add and Remove come here only without scripts. The focus brings the place of the change into view.
    if (form.has("add")) {
      const added = newLine((draft.at(-1)?.index ?? 0) + 1);
      const lines = [...draft, added].slice(0, MAX_ROWS);
      return showEditor(context, { lang, key, lines, focusId: `article-${added.index}` });
    }
    if (form.has("remove")) {
      const removed = Number(form.get("remove"));
      const lines = draft.filter(({ index }) => index !== removed);
      const neighbour = lines.find(({ index }) => index > removed) ?? lines.at(-1);
      return showEditor(context, {
        lang,
        key,
        lines,
        focusId: neighbour ? `item-${neighbour.index}` : "total",
      });
    }

    const { lines, errors } = await checkInvoice(form, lang);
    if (errors.length) return showEditor(context, { lang, key, lines, errors });
    const options = { title: WORDS[lang].saved, lang, styles, head: html`` };
    return context.render(receipt(lines, form, lang, save(form)), options);
  });
