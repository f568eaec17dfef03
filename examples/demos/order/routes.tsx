import { type Context, Hono } from "hono";
import { readForm } from "preact-spinbutton/read";
import { entriesOf } from "../../site/carry.ts";
import { Entries } from "../../site/entries.tsx";
import { Island } from "../../site/island.tsx";
import { keyOf, save } from "../../site/saved.ts";
import { LANGUAGES, type Language, type LanguageCode, orderFields } from "./fields.ts";
import type { OrderFormProps } from "./form.tsx";

function languageOf(code = ""): LanguageCode {
  return Object.hasOwn(LANGUAGES, code) ? (code as LanguageCode) : "en";
}

function showForm(context: Context, props: OrderFormProps): Promise<Response> {
  const { dir, words }: Language = LANGUAGES[props.language];
  const isRefused = props.post?.errors.length;
  context.status(isRefused ? 422 : 200);
  return context.render(<Island name="OrderForm" props={props} />, {
    title: isRefused ? `${words.refused}: ${words.title}` : words.title,
    lang: props.language,
    dir,
    languages: LANGUAGES,
    words,
  });
}

export const order = new Hono()
  .get("/", (context) =>
    showForm(context, { language: languageOf(context.req.query("lang")), formKey: keyOf() }),
  )
  .post("/", async (context) => {
    const form = new URLSearchParams(await context.req.text());
    const language = languageOf(context.req.query("lang"));
    // A language button posts the form too. The entries are read in the language that they were typed in.
    const typedIn = languageOf(form.get("from") ?? language);
    const { locale, dir, messages, words }: Language = LANGUAGES[typedIn];
    const fields = orderFields(typedIn);
    const post = readForm(form, fields, { locale, messages });

    const formKey = keyOf(form);
    if (form.has("from")) return showForm(context, { language, formKey, post: entriesOf(post) });
    if (!post.ok) return showForm(context, { language, formKey, post });
    return context.render(
      <div class="stack panel">
        <Entries form={form} fields={fields} values={post.values} locale={locale} words={words} />
        <p class="reference">
          {words.reference}: {save(form)}
        </p>
        <a href={`/order?lang=${language}`}>{words.again}</a>
      </div>,
      { title: words.accepted, lang: language, dir },
    );
  });
