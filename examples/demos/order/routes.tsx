import { type Context, Hono } from "hono";
import type { SpinButtonResult } from "preact-spinbutton";
import { readSpinButton } from "preact-spinbutton/ssr";
import { Island, page } from "../../site/page.tsx";
import { LANGUAGES, type Language, type LanguageCode, orderFields } from "./fields.ts";

function languageOf(context: Context): LanguageCode {
  const code = context.req.query("lang") ?? "";
  return Object.hasOwn(LANGUAGES, code) ? (code as LanguageCode) : "en";
}

function formPage(code: LanguageCode, results?: SpinButtonResult[]): string {
  const { dir, words }: Language = LANGUAGES[code];
  const title = results ? `${words.refused}: ${words.title}` : words.title;
  return page({ title, lang: code, dir }, <Island name="OrderForm" props={{ language: code, results }} />);
}

function receiptPage(code: LanguageCode, results: SpinButtonResult[]): string {
  const { dir, words }: Language = LANGUAGES[code];
  const rows = orderFields(code).map(({ name, label }, index) => {
    const result = results[index];
    return (
      <tr key={name}>
        <th scope="row">{label}</th>
        <td>
          <code dir="ltr" data-accepted={name}>
            {result?.ok && result.exact}
          </code>
        </td>
      </tr>
    );
  });
  return page(
    { title: words.accepted, lang: code, dir },
    <>
      <table>
        <tbody>{rows}</tbody>
      </table>
      <p>
        <a href={`/?lang=${code}`}>{words.again}</a>
      </p>
    </>,
  );
}

export const order = new Hono()
  .get("/", (context) => context.html(formPage(languageOf(context))))
  .post("/", async (context) => {
    const code = languageOf(context);
    const body = await context.req.parseBody({ all: true });
    const results = orderFields(code).map((field) => readSpinButton(body, field));
    return results.every(({ ok }) => ok)
      ? context.html(receiptPage(code, results))
      : context.html(formPage(code, results), 422);
  });
