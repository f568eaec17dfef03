import type { Messages } from "preact-spinbutton";
import arabic from "preact-spinbutton/messages/ar";
import german from "preact-spinbutton/messages/de";
import type { SpinButtonRules } from "preact-spinbutton/ssr";

const RULES = {
  quantity: { min: 1, step: 1, required: true, defaultValue: 1 },
  price: {
    min: 0,
    max: 5000,
    step: "0.01",
    required: true,
    format: { style: "currency", currency: "EUR" },
    defaultValue: "1234.5",
  },
  discount: { min: 0, max: 1, format: { style: "percent" }, defaultValue: 0 },
  temperature: {
    min: -40,
    max: 40,
    step: "0.1",
    format: { style: "unit", unit: "celsius" },
    defaultValue: 0,
  },
} as const;

export type FieldName = keyof typeof RULES;

export interface Language {
  readonly name: string;
  readonly locale: string;
  readonly dir?: "rtl";
  readonly messages?: Messages;
  readonly words: Record<
    FieldName | "title" | "submit" | "sending" | "accepted" | "refused" | "posted" | "value" | "again",
    string
  >;
}

export const LANGUAGES = {
  en: {
    name: "English",
    locale: "en",
    words: {
      title: "Place an order",
      quantity: "Quantity",
      price: "Price",
      discount: "Discount",
      temperature: "Storage temperature",
      submit: "Order",
      sending: "Sending…",
      accepted: "Order accepted",
      refused: "Error",
      posted: "Posted",
      value: "Value",
      again: "Place another order",
    },
  },
  de: {
    name: "Deutsch",
    locale: "de-DE",
    messages: german,
    words: {
      title: "Bestellung aufgeben",
      quantity: "Menge",
      price: "Preis",
      discount: "Rabatt",
      temperature: "Lagertemperatur",
      submit: "Bestellen",
      sending: "Wird gesendet …",
      accepted: "Bestellung angenommen",
      refused: "Fehler",
      posted: "Gesendet",
      value: "Wert",
      again: "Weitere Bestellung aufgeben",
    },
  },
  ar: {
    name: "العربية",
    locale: "ar-EG",
    dir: "rtl",
    messages: arabic,
    words: {
      title: "تقديم طلب",
      quantity: "الكمية",
      price: "السعر",
      discount: "الخصم",
      temperature: "درجة حرارة التخزين",
      submit: "إرسال الطلب",
      sending: "جارٍ الإرسال…",
      accepted: "تم قبول الطلب",
      refused: "خطأ",
      posted: "المُرسَل",
      value: "القيمة",
      again: "تقديم طلب آخر",
    },
  },
} satisfies Record<string, Language>;

export type LanguageCode = keyof typeof LANGUAGES;

/** One set of props renders each field and checks its post. */
export function orderFields(code: LanguageCode): (SpinButtonRules & { label: string })[] {
  const { locale, messages, words }: Language = LANGUAGES[code];
  return (Object.keys(RULES) as FieldName[]).map((name) => ({
    ...RULES[name],
    name,
    label: words[name],
    locale,
    messages,
  }));
}
