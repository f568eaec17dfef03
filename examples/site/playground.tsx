import type { VNode } from "preact";
import type { Messages, SpinButtonResult } from "preact-spinbutton";
import type { SpinButtonRules } from "preact-spinbutton/ssr";
import { Island } from "./page.tsx";

const FORMATS: Record<string, Intl.NumberFormatOptions> = {
  decimal: {},
  euros: { style: "currency", currency: "EUR" },
  accounting: { style: "currency", currency: "USD", currencySign: "accounting" },
  percent: { style: "percent" },
  speed: { style: "unit", unit: "kilometer-per-hour" },
  scientific: { notation: "scientific" },
  compact: { notation: "compact" },
};

const CHOICES = {
  locale: [
    "en-US",
    "de-DE",
    "de-CH",
    "fr-FR",
    "sv-SE",
    "tr-TR",
    "hi-IN",
    "bn-BD",
    "ar-EG",
    "fa-IR",
    "he-IL",
    "ja-JP",
  ],
  format: Object.keys(FORMATS),
  theme: ["system", "light", "dark"],
  scripts: ["on", "off"],
};

export type Choices = Record<keyof typeof CHOICES, string>;

/** Anything but a listed choice gives the first. */
export function readChoices(query: Record<string, string>): Choices {
  const entries = Object.entries(CHOICES).map(([name, values]) => [
    name,
    values.find((value) => value === query[name]) ?? values[0],
  ]);
  return Object.fromEntries(entries);
}

export async function playgroundField({
  locale,
  format,
}: Choices): Promise<SpinButtonRules & { label: string }> {
  const messages: Messages = (await import(`../../src/locale/messages/${locale.slice(0, 2)}.ts`)).default;
  return { name: "amount", label: "Amount", locale, format: FORMATS[format], messages };
}

export interface PlaygroundProps {
  choices: Choices;
  field: SpinButtonRules & { label: string };
  post?: { body: string; result: SpinButtonResult } | undefined;
}

export function Playground({ choices, field, post }: PlaygroundProps): VNode {
  const selects = Object.entries(CHOICES).map(([name, values]) => (
    <label key={name}>
      {name}
      <select name={name}>
        {values.map((value) => (
          <option key={value} selected={value === choices[name as keyof Choices]}>
            {value}
          </option>
        ))}
      </select>
    </label>
  ));
  return (
    <section class="playground" aria-labelledby="playground">
      <h2 id="playground">Playground</h2>
      <form class="choices">
        {selects}
        <button type="submit">Apply</button>
      </form>
      {/* Unvalidated, so that refused entries reach the server too. */}
      <form
        method="post"
        class="stack"
        noValidate
        dir={/^(ar|fa|he)/.test(choices.locale) ? "rtl" : undefined}
      >
        <Island name="SpinButton" props={{ ...field, defaultValue: "1234.5", result: post?.result }} />
        <button type="submit">Post</button>
      </form>
      {post && (
        <dl>
          <dt>The server received</dt>
          <dd>
            <code data-received>{post.body}</code>
          </dd>
          <dt>readSpinButton returned</dt>
          <dd>
            <code data-result>{JSON.stringify(post.result)}</code>
          </dd>
        </dl>
      )}
    </section>
  );
}
