import { type Context, Hono } from "hono";
import { readForm } from "preact-spinbutton/read";
import { Entries } from "../../site/entries.tsx";
import { Island } from "../../site/island.tsx";
import type { LayoutOptions } from "../../site/layout.ts";
import { LANGUAGES, type Language, type LanguageCode, orderFields } from "./fields.ts";

function languageOf(context: Context): LanguageCode {
  const code = context.req.query("lang") ?? "";
  return Object.hasOwn(LANGUAGES, code) ? (code as LanguageCode) : "en";
}

function pageOptions(lang: LanguageCode, title: string): LayoutOptions {
  const { dir, words }: Language = LANGUAGES[lang];
  return { title, lang, dir, languages: LANGUAGES, sending: words.sending };
}

export const order = new Hono()
  .get("/", (context) => {
    const language = languageOf(context);
    const { words } = LANGUAGES[language];
    return context.render(
      <Island name="OrderForm" props={{ language }} />,
      pageOptions(language, words.title),
    );
  })
  .post("/", async (context) => {
    const language = languageOf(context);
    const { locale, messages, words }: Language = LANGUAGES[language];
    const form = new URLSearchParams(await context.req.text());
    const fields = orderFields(language);
    const post = readForm(form, fields, { locale, messages });

    if (!post.ok) {
      context.status(422);
      return context.render(
        <Island name="OrderForm" props={{ language, post }} />,
        pageOptions(language, `${words.refused}: ${words.title}`),
      );
    }
    return context.render(
      <div class="stack panel">
        <Entries form={form} fields={fields} values={post.values} locale={locale} words={words} />
        <a href={`/?lang=${language}`}>{words.again}</a>
      </div>,
      pageOptions(language, words.accepted),
    );
  });
