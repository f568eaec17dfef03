import { type Context, Hono } from "hono";
import { readSpinButton } from "preact-spinbutton/ssr";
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
    const { words } = LANGUAGES[language];
    const form = new URLSearchParams(await context.req.text());
    const fields = orderFields(language);
    const results = fields.map((field) => readSpinButton(form, field));

    if (results.some(({ ok }) => !ok)) {
      context.status(422);
      return context.render(
        <Island name="OrderForm" props={{ language, results }} />,
        pageOptions(language, `${words.refused}: ${words.title}`),
      );
    }
    return context.render(
      <div class="stack panel">
        <Entries form={form} fields={fields} words={words} />
        <a href={`/?lang=${language}`}>{words.again}</a>
      </div>,
      pageOptions(language, words.accepted),
    );
  });
