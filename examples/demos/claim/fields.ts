import type { SpinButtonProviderProps, UseSpinButtonProps } from "preact-spinbutton";
import { type Language, WORDS } from "./words.ts";

export type FieldName = "income" | "share" | "people" | "children";

export interface Claim {
  /** What all fields share. The browser gives it to the provider, and the server to `readForm`. */
  defaults: SpinButtonProviderProps;
  /** One set of props renders each field and checks its post. */
  fields: Record<FieldName, UseSpinButtonProps & { name: FieldName; label: string }>;
}

export function claimIn(language: Language): Claim {
  const { locale, messages, ...words } = WORDS[language];
  return {
    // The GOV.UK Design System asks for a text input even for whole numbers.
    defaults: { locale, messages, required: true, min: 0, fallback: "text", validateOn: "submit" },
    fields: {
      income: {
        name: "income",
        label: words.income,
        description: words.incomeHint,
        max: 50_000,
        step: "0.01",
        format: { style: "currency", currency: "GBP" },
        stepping: false,
      },
      share: {
        name: "share",
        label: words.share,
        description: words.shareHint,
        max: 1,
        format: { style: "percent" },
        stepping: false,
      },
      people: {
        name: "people",
        label: words.people,
        description: words.peopleHint,
        min: 1,
        max: 20,
        step: 1,
      },
      children: {
        name: "children",
        label: words.children,
        description: words.childrenHint,
        max: 20,
        step: 1,
        validate(children, { other }) {
          // This is null while that field is empty or refused, and then it has a message of its own.
          const people = other("people").value;
          return children !== null && people !== null && children >= people && words.tooManyChildren;
        },
      },
    },
  };
}
