import type { Messages, UseSpinButtonProps } from "preact-spinbutton";
import arabic from "preact-spinbutton/messages/ar";
import german from "preact-spinbutton/messages/de";

type FieldName = "quantity" | "price" | "discount" | "temperature";

export interface Language {
  readonly name: string;
  readonly locale: string;
  readonly dir?: "rtl";
  readonly messages?: Messages;
  readonly words: Record<
    | FieldName
    | "title"
    | "submit"
    | "sending"
    | "unsent"
    | "reference"
    | "accepted"
    | "refused"
    | "posted"
    | "value"
    | "again",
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
      unsent: "Your latest changes are not saved. Send the form again.",
      reference: "Order number",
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
      unsent: "Ihre letzten Änderungen sind nicht gespeichert. Senden Sie das Formular erneut.",
      reference: "Bestellnummer",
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
      unsent: "لم تُحفظ تغييراتك الأخيرة. أرسل النموذج مرة أخرى.",
      reference: "رقم الطلب",
      accepted: "تم قبول الطلب",
      refused: "خطأ",
      posted: "المُرسَل",
      value: "القيمة",
      again: "تقديم طلب آخر",
    },
  },
} satisfies Record<string, Language>;

export type LanguageCode = keyof typeof LANGUAGES;

export type OrderFields = Record<FieldName, UseSpinButtonProps & { name: FieldName; label: string }>;

/** One set of props renders each field and checks its post. */
export function orderFields(code: LanguageCode): OrderFields {
  const { words } = LANGUAGES[code];
  return {
    quantity: { name: "quantity", label: words.quantity, min: 1, step: 1, required: true, defaultValue: 1 },
    price: {
      name: "price",
      label: words.price,
      min: 0,
      max: 5000,
      step: "0.01",
      required: true,
      format: { style: "currency", currency: "EUR" },
      defaultValue: "1234.5",
    },
    discount: {
      name: "discount",
      label: words.discount,
      min: 0,
      max: 1,
      step: "0.001",
      format: { style: "percent" },
      defaultValue: 0,
    },
    temperature: {
      name: "temperature",
      label: words.temperature,
      min: -40,
      max: 40,
      step: "0.1",
      format: { style: "unit", unit: "celsius" },
      defaultValue: 0,
    },
  };
}
