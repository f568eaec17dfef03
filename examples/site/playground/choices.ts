import type { SpinButtonProps } from "preact-spinbutton";

/** The values that a prop can take here, by the text of their options. The first is chosen at the start. */
type Options<Value> = readonly (readonly [text: string, value: Value | undefined])[];

/** The option that leaves a prop out. */
const UNSET = ["default", undefined] as const;

function listed<const Value>(...values: Value[]): Options<Value> {
  return values.map((value) => [String(value), value]);
}

const LOCALES = "en-US de-DE de-CH fr-FR sv-SE tr-TR hi-IN bn-BD ar-EG fa-IR he-IL ja-JP".split(" ");

/** The props to play with. A row here gives a menu, the field's prop, and its place in both kinds of code. */
export const PROPS: { [Name in keyof SpinButtonProps]?: Options<SpinButtonProps[Name]> } = {
  locale: listed(...LOCALES),
  format: [
    ["decimal", undefined],
    ["euros", { style: "currency", currency: "EUR" }],
    ["accounting", { style: "currency", currency: "USD", currencySign: "accounting" }],
    ["percent", { style: "percent" }],
    ["speed", { style: "unit", unit: "kilometer-per-hour" }],
    ["scientific", { notation: "scientific" }],
    ["compact", { notation: "compact" }],
  ],
  min: [UNSET, ...listed(0, -5000)],
  max: [UNSET, ...listed(2000, 5000)],
  step: [UNSET, ...listed(0.01, 0.5)],
  required: [UNSET, ...listed(true)],
  outOfRange: [UNSET, ...listed("clamp", "revert")],
  offStep: [UNSET, ...listed("snap", "allow")],
  fallback: [UNSET, ...listed("number", "text")],
  stepping: [UNSET, ...listed(false)],
  liveGrouping: [UNSET, ...listed(true)],
  validateOn: [UNSET, ...listed("submit")],
  activation: [UNSET, ...listed("visible")],
  wrap: [UNSET, ...listed(true)],
  wheel: [UNSET, ...listed(true)],
  clearable: [UNSET, ...listed(true)],
  buttons: [UNSET, ...listed(false)],
  orientation: [UNSET, ...listed("vertical")],
};

/** Every menu: the props, and two that are about the page. */
export const MENUS: Record<string, Options<unknown>> = {
  ...PROPS,
  theme: listed("system", "light", "dark"),
  scripts: listed("on", "off"),
};

/** The text of the chosen option, by the name of its menu. */
export type Choices = Record<string, string> & Record<"locale" | "theme" | "scripts", string>;

/** Anything but a listed option gives the first. */
export function readChoices(sent: URLSearchParams): Choices {
  const entries = Object.entries(MENUS).map(([name, options]) => {
    const texts = options.map(([text]) => text);
    return [name, texts.find((text) => text === sent.get(name)) ?? texts[0]];
  });
  return Object.fromEntries(entries);
}

export type ChosenProps = SpinButtonProps & { name: string; label: string; locale: string };

export function propsOf(choices: Choices): ChosenProps {
  const chosen = Object.keys(PROPS)
    .map((name) => [name, MENUS[name]?.find(([text]) => text === choices[name])?.[1]])
    .filter(([, value]) => value !== undefined);
  return { name: "amount", label: "Amount", defaultValue: 1234.5, ...Object.fromEntries(chosen) };
}

/** The name that the messages for a locale are published under. */
export function languageOf(locale: string): string {
  return new Intl.Locale(locale).language;
}
