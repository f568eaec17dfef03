import type { Translation } from "../message-keys.ts";

export default {
  increase: "Zwiększ: {label}",
  decrease: "Zmniejsz: {label}",
  clear: "Wyczyść: {label}",
  reveal: "Pokaż: {label}",
  empty: "Puste",
  limit: "{value}, wartość graniczna",
  required: "Wpisz liczbę.",
  "not-a-number": "Nie można odczytać tego jako liczby.",
  ambiguous: "„{text}” może oznaczać dwie różne liczby. Wpisz {first} albo {second}.",
  "too-low": "Wpisz {min} lub więcej.",
  "too-high": "Wpisz {max} lub mniej.",
  "off-step": "Najbliższe dozwolone wartości to {below} i {above}.",
  "too-precise": "Za dużo miejsc po przecinku. Najbliższe dozwolone wartości to {below} i {above}.",
  "other-unit": "To pole nie przyjmuje waluty lub jednostki „{unit}”.",
  several: "Wpisz tylko jedną liczbę.",
  "too-long": "Ten tekst jest za długi, aby odczytać go jako liczbę.",
  replaced: "Tekst „{text}” zastąpiono wartością {value}.",
  unavailable: "W tym polu nie można teraz wpisać liczby.",
  unchecked: "Nie udało się sprawdzić tej liczby.",
  unconfirmed:
    "Formularz nie został wysłany. Pole „{label}” nie zostało jeszcze potwierdzone. Spróbuj ponownie.",
  checking: "Sprawdzanie pola {label}…",
  summary: "Wystąpił problem",
  PLN: "zl",
} satisfies Translation as Translation;
