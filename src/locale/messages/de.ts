import type { Translation } from "../message-keys.ts";

export default {
  increase: "{label} erhöhen",
  decrease: "{label} verringern",
  clear: "{label} leeren",
  reveal: "{label} anzeigen",
  empty: "Leer",
  limit: "{value}, Grenzwert",
  required: "Geben Sie eine Zahl ein.",
  "not-a-number": "Die Eingabe lässt sich nicht als Zahl lesen.",
  ambiguous: "„{text}“ kann für zwei verschiedene Zahlen stehen. Geben Sie {first} oder {second} ein.",
  "too-low": "Geben Sie mindestens {min} ein.",
  "too-high": "Geben Sie höchstens {max} ein.",
  "off-step": "Die nächstliegenden zulässigen Werte sind {below} und {above}.",
  "too-precise": "Zu viele Nachkommastellen. Die nächstliegenden zulässigen Werte sind {below} und {above}.",
  "other-unit": "Die Währung oder Einheit „{unit}“ ist in diesem Feld nicht zulässig.",
  several: "Geben Sie nur eine Zahl ein.",
  "too-long": "Die Eingabe ist für eine Zahl zu lang.",
  replaced: "„{text}“ wurde durch {value} ersetzt.",
  unavailable: "Dieses Feld kann zurzeit keine Zahl annehmen.",
  unchecked: "Diese Zahl konnte nicht geprüft werden.",
  unconfirmed:
    "Das Formular wurde nicht gesendet. {label} wurde noch nicht bestätigt. Versuchen Sie es erneut.",
  checking: "{label} wird geprüft…",
  summary: "Es gibt ein Problem",
  CHF: "Fr SFr",
} satisfies Translation as Translation;
