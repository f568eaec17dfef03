import type { Messages } from "../message-keys.ts";

export default {
  increase: "Zvýšiť: {label}",
  decrease: "Znížiť: {label}",
  clear: "Vymazať: {label}",
  reveal: "Zobraziť: {label}",
  empty: "Prázdne",
  limit: "{value}, hraničná hodnota",
  required: "Zadajte číslo.",
  "not-a-number": "Zadaný text sa nedá prečítať ako číslo.",
  ambiguous: "„{text}“ môže znamenať dve rôzne čísla. Napíšte {first} alebo {second}.",
  "too-low": "Zadajte {min} alebo viac.",
  "too-high": "Zadajte {max} alebo menej.",
  "off-step": "Najbližšie povolené hodnoty sú {below} a {above}.",
  "too-precise": "Príliš veľa desatinných miest. Najbližšie povolené hodnoty sú {below} a {above}.",
  "other-unit": "Toto pole neprijíma menu alebo jednotku „{unit}“.",
  several: "Zadajte iba jedno číslo.",
  "too-long": "Zadaný text je na číslo príliš dlhý.",
  replaced: "Text „{text}“ bol nahradený hodnotou {value}.",
  unavailable: "Do tohto poľa teraz nemožno zadať číslo.",
  unchecked: "Toto číslo sa nepodarilo overiť.",
  summary: "Vyskytol sa problém",
} satisfies Messages as Messages;
