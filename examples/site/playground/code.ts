import { inspect } from "node:util";
import { createCodec } from "preact-spinbutton/core";
import { type ChosenProps, languageOf } from "./choices.ts";

// Every value here comes from the table in choices.ts, and none needs escaping.

function jsxAttribute([name, value]: [string, unknown]): string {
  if (value === true) return name;
  if (typeof value === "string") return `${name}="${value}"`;
  return `${name}={${inspect(value, { breakLength: Number.POSITIVE_INFINITY }).replaceAll("'", '"')}}`;
}

function lines(...all: (string | false | undefined)[]): string {
  return all.filter((line) => typeof line === "string").join("\n");
}

export function asJsx(props: ChosenProps): string {
  const language = languageOf(props.locale);
  const isTranslated = language !== "en";
  return lines(
    'import { SpinButton } from "preact-spinbutton";',
    isTranslated && `import messages from "preact-spinbutton/messages/${language}";`,
    'import "preact-spinbutton/style.css";',
    "",
    "export const field = (",
    "  <SpinButton",
    ...Object.entries(props).map((prop) => `    ${jsxAttribute(prop)}`),
    isTranslated && "    messages={messages}",
    "  />",
    ");",
  );
}

export function asHtml(props: ChosenProps): string {
  const { name, label, locale, defaultValue, min, max, step, required, ...options } = props;
  const language = languageOf(locale);
  const { scale = 0, unit } = createCodec(locale, props.format);
  // The input's numbers are percentage points where the props are fractions.
  const numbers = Object.entries({ value: defaultValue, min, max, step })
    .filter(([, value]) => value !== undefined)
    .map(([attribute, value]) => `${attribute}="${Number(`${value}e${scale}`)}"`);
  const attributes = [...numbers, step === undefined && 'step="any"', required && "required"].filter(Boolean);
  const stored = Object.keys(options).length ? `='${JSON.stringify(options)}'` : "";
  return lines(
    '<link rel="stylesheet" href="/spinbutton/style.css">',
    '<script defer src="/spinbutton/auto.js"></script>',
    language !== "en" && `<script defer src="/spinbutton/auto/${language}.js"></script>`,
    "",
    `<div lang="${locale}" data-spinbutton${stored}>`,
    `  <label for="${name}-field">${label}</label>`,
    `  <input type="number" id="${name}-field" name="${name}" ${attributes.join(" ")}>`,
    !!unit && `  <span class="spinbutton-unit">${unit}</span>`,
    "</div>",
  );
}
