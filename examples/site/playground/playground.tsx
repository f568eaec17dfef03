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

/** The address holds the choices that a page was shown with. A post also brings those made since. */
export async function readPlayground(request: Request): Promise<PlaygroundProps> {
  const shownChoices = readChoices(new URL(request.url).searchParams);
  const shown = await fieldOf(shownChoices);
  if (request.method !== "POST") return { choices: shownChoices, field: shown };

  const form = new URLSearchParams(await request.text());
  const choices = readChoices(form);
  // The entry is read by the rules of the field that it was typed in. Another field might misread refused text.
  const result = readSpinButton(form, shown);
  const isSameField = JSON.stringify(propsOf(choices)) === JSON.stringify(propsOf(shownChoices));
  const field = { ...(await fieldOf(choices)), result: result.ok || isSameField ? result : undefined };
  const received = new URLSearchParams([...form].filter(([name]) => name === shown.name));
  return { choices, field, post: { received: String(received), result } };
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
      <form method="post" action={`/gallery?${new URLSearchParams(choices)}`} noValidate>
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
