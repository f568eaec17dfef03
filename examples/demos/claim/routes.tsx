import { type Context, Hono } from "hono";
import { html } from "hono/html";
import type { VNode } from "preact";
import { readForm } from "preact-spinbutton/read";
import { Entries } from "../../site/entries.tsx";
import { Island } from "../../site/island.tsx";
import { claimIn } from "./fields.ts";
import { type Language, WORDS } from "./words.ts";

function languageOf(context: Context): Language {
  return context.req.query("lang") === "de" ? "de" : "en";
}

function show(context: Context, title: string, content: VNode): Promise<Response> {
  const lang = languageOf(context);
  return context.render(<div class="govuk-!-width-two-thirds govuk-!-padding-top-7">{content}</div>, {
    title,
    lang,
    languages: WORDS,
    sending: WORDS[lang].sending,
    hasOwnHeading: true,
    theme: "plain",
    styles: html`<link rel="stylesheet" href="/claim/govuk.css">`,
  });
}

/** A benefits form on GOV.UK Frontend's stylesheet, to mount at `/claim`. */
export const claim = new Hono()
  .get("/", (context) => {
    const language = languageOf(context);
    return show(context, WORDS[language].title, <Island name="ClaimForm" props={{ language }} />);
  })
  .post("/", async (context) => {
    const language = languageOf(context);
    const words = WORDS[language];
    const { fields, defaults } = claimIn(language);
    const form = new URLSearchParams(await context.req.text());
    const post = readForm(form, fields, defaults);

    if (!post.ok) {
      context.status(422);
      const title = `${words.refused}: ${words.title}`;
      return show(context, title, <Island name="ClaimForm" props={{ language, post }} />);
    }
    return show(
      context,
      words.accepted,
      <div class="govuk-body">
        <h1 class="govuk-heading-l">{words.accepted}</h1>
        <Entries form={form} fields={fields} values={post.values} locale={words.locale} words={words} />
        <p>{words.note}</p>
        <a class="govuk-link" href={`/claim?lang=${language}`}>
          {words.again}
        </a>
      </div>,
    );
  });
