import type { VNode } from "preact";
import type { SpinButtonResult } from "preact-spinbutton";
import { readSpinButton } from "preact-spinbutton/read";
import { Island } from "../island.tsx";
import { type Choices, type ChosenProps, languageOf, MENUS, propsOf, readChoices } from "./choices.ts";
import { asHtml, asJsx } from "./code.ts";

const RIGHT_TO_LEFT = ["ar", "fa", "he"];

export interface PlaygroundProps {
  choices: Choices;
  field: ChosenProps;
  post?: { received: string; result: SpinButtonResult };
}

async function fieldOf(choices: Choices): Promise<ChosenProps> {
  const messages = await import(`../../../src/locale/messages/${languageOf(choices.locale)}.ts`);
  return { ...propsOf(choices), messages: messages.default };
}

/** A refused entry stays as it was typed, with the message that the changed field has for it, if any. */
function reworded(result: SpinButtonResult, field: ChosenProps): SpinButtonResult {
  if (result.ok) return result;
  const verdict = readSpinButton({ [field.name]: result.text }, field);
  return { ...result, message: verdict.ok ? "" : verdict.message };
}

/** Post and Apply both send the choices, the entry, and as `shown` the choices of the field that it was typed in. */
export async function readPlayground(request: Request): Promise<PlaygroundProps> {
  const isPost = request.method === "POST";
  const form = new URLSearchParams(isPost ? await request.text() : new URL(request.url).search);
  const choices = readChoices(form);
  const field = await fieldOf(choices);
  if (!form.has(field.name)) return { choices, field };

  const shown = await fieldOf(readChoices(new URLSearchParams(form.get("shown") ?? form)));
  const result = readSpinButton(form, shown);
  const isSameField = JSON.stringify(shown) === JSON.stringify(field);
  const received = String(new URLSearchParams([...form].filter(([name]) => name === field.name)));
  return {
    choices,
    field: { ...field, result: isSameField ? result : reworded(result, field) },
    ...(isPost && { post: { received, result } }),
  };
}

function Code({ title, text }: { title: string; text: string }): VNode {
  return (
    <figure>
      <figcaption>{title}</figcaption>
      <pre>
        <code>{text}</code>
      </pre>
    </figure>
  );
}

export function Playground({ choices, field, post }: PlaygroundProps): VNode {
  const menus = Object.entries(MENUS).map(([name, options]) => (
    <label key={name}>
      {name}
      <select name={name}>
        {options.map(([text]) => (
          <option key={text} selected={text === choices[name]}>
            {text}
          </option>
        ))}
      </select>
    </label>
  ));
  return (
    <section class="playground" aria-labelledby="playground">
      <h2 id="playground">Playground</h2>
      {/* Unvalidated, so that refused entries reach the server too. Post comes first, as Enter presses it. */}
      <form method="post" action="/gallery" noValidate>
        <input type="hidden" name="shown" value={String(new URLSearchParams(choices))} />
        <div class="stack panel">
          <div dir={RIGHT_TO_LEFT.includes(languageOf(choices.locale)) ? "rtl" : undefined}>
            <Island name="SpinButton" props={field} />
          </div>
          <button type="submit">Post</button>
          {post && (
            <dl>
              <dt>The server received</dt>
              <dd>
                <code data-received>{post.received}</code>
              </dd>
              <dt>readSpinButton returned</dt>
              <dd>
                <code data-result>{JSON.stringify(post.result)}</code>
              </dd>
            </dl>
          )}
        </div>
        <div class="choices">
          {menus}
          <button type="submit" formMethod="get">
            Apply
          </button>
        </div>
      </form>
      <div class="listings">
        <Code title="As JSX" text={asJsx(propsOf(choices))} />
        <Code title="As plain HTML" text={asHtml(propsOf(choices))} />
      </div>
    </section>
  );
}
