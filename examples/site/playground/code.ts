import { inspect } from "node:util";
import { createCodec } from "preact-spinbutton/core";
import { renderSpinButton } from "preact-spinbutton/ssr";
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

/** What the input and `data-spinbutton` each hold. Only a number input has attributes for bounds and a step. */
function splitProps(props: ChosenProps): { attributes: string[]; options: object } {
  const { name, label, locale, defaultValue, required, ...all } = props;
  const { min, max, step, ...options } = all;
  const { scale = 0 } = createCodec(locale, props.format);
  // The input's numbers are percentage points where the props are fractions.
  const scaled = (number: unknown): number => Number(`${number}e${scale}`);
  const value = scaled(defaultValue);
  // Hand-written markup keeps its input, so this one must be the input that the package would send.
  if (!renderSpinButton(props).includes('type="number"')) {
    const text = value.toLocaleString(locale, { useGrouping: false });
    const keyboard = min === 0 ? ['inputmode="decimal"'] : [];
    return {
      attributes: ['type="text"', ...keyboard, `value="${text}"`],
      options: { ...all, fallback: "text" },
    };
  }
  const numbers = Object.entries({ min, max, step })
    .filter(([, number]) => number !== undefined)
    .map(([attribute, number]) => `${attribute}="${scaled(number)}"`);
  if (step === undefined) numbers.push('step="any"');
  return { attributes: ['type="number"', `value="${value}"`, ...numbers], options };
}

export function asHtml(props: ChosenProps): string {
  const { name, label, locale, required } = props;
  const language = languageOf(locale);
  const { unit = "", format } = createCodec(locale, props.format);
  const { attributes, options } = splitProps(props);
  const unitLine = unit !== "" && `  <span class="spinbutton-unit">${unit}</span>`;
  const isUnitFirst = format("1").startsWith(unit);
  const stored = Object.keys(options).length ? `='${JSON.stringify(options)}'` : "";
  return lines(
    '<link rel="stylesheet" href="/spinbutton/style.css">',
    '<script defer src="/spinbutton/auto.js"></script>',
    language !== "en" && `<script defer src="/spinbutton/auto/${language}.js"></script>`,
    "",
    `<div lang="${locale}" data-spinbutton${stored}>`,
    `  <label for="${name}-field">${label}</label>`,
    isUnitFirst && unitLine,
    `  <input id="${name}-field" name="${name}" ${attributes.join(" ")}${required ? " required" : ""}>`,
    !isUnitFirst && unitLine,
    "</div>",
  );
}
