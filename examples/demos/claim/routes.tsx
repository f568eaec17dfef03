import { type Context, Hono } from "hono";
import { html } from "hono/html";
import type { VNode } from "preact";
import { readForm } from "preact-spinbutton/read";
import { entriesOf } from "../../site/carry.ts";
import { Entries } from "../../site/entries.tsx";
import { Island } from "../../site/island.tsx";
import type { LayoutOptions } from "../../site/layout.ts";
import { keyOf, save } from "../../site/saved.ts";
import { claimIn } from "./fields.ts";
import type { ClaimFormProps } from "./form.tsx";
import { type Language, WORDS } from "./words.ts";

function languageOf(code?: string): Language {
  return code === "de" ? "de" : "en";
}

function show(context: Context, content: VNode, options: LayoutOptions): Promise<Response> {
  return context.render(<div class="govuk-!-width-two-thirds govuk-!-padding-top-7">{content}</div>, {
    ...options,
    hasOwnHeading: true,
    theme: "plain",
    styles: html`<link rel="stylesheet" href="/claim/govuk.css">`,
  });
}

function showForm(context: Context, props: ClaimFormProps): Promise<Response> {
  const words = WORDS[props.language];
  const isRefused = props.post?.errors.length;
  const title = isRefused ? `${words.refused}: ${words.title}` : words.title;
  context.status(isRefused ? 422 : 200);
  return show(context, <Island name="ClaimForm" props={props} />, {
    title,
    lang: props.language,
    languages: WORDS,
    words,
  });
}

/** A benefits form on GOV.UK Frontend's stylesheet, to mount at `/claim`. */
export const claim = new Hono()
  .get("/", (context) =>
    showForm(context, { language: languageOf(context.req.query("lang")), formKey: keyOf() }),
  )
  .post("/", async (context) => {
    const form = new URLSearchParams(await context.req.text());
    const language = languageOf(context.req.query("lang"));
    // A language button posts the form too. The entries are read in the language that they were typed in.
    const { fields, defaults } = claimIn(languageOf(form.get("from") ?? language));
    const post = readForm(form, fields, defaults);

    const formKey = keyOf(form);
    if (form.has("from")) return showForm(context, { language, formKey, post: entriesOf(post) });
    if (!post.ok) return showForm(context, { language, formKey, post });
    const words = WORDS[language];
    return show(
      context,
      <div class="govuk-body">
        <h1 class="govuk-heading-l">{words.accepted}</h1>
        <Entries form={form} fields={fields} values={post.values} locale={words.locale} words={words} />
        <p class="reference govuk-!-margin-top-4">
          {words.reference}: {save(form)}
        </p>
        <p>{words.note}</p>
        <a class="govuk-link" href={`/claim?lang=${language}`}>
          {words.again}
        </a>
      </div>,
      { title: words.accepted, lang: language },
    );
  });
