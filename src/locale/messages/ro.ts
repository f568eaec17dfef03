import type { Messages } from "../message-keys.ts";

export default {
  increase: "Mărește: {label}",
  decrease: "Micșorează: {label}",
  clear: "Șterge: {label}",
  reveal: "Afișează: {label}",
  empty: "Necompletat",
  limit: "{value}, limită",
  required: "Introduceți un număr.",
  "not-a-number": "Valoarea nu poate fi citită ca număr.",
  ambiguous: "„{text}” poate însemna două numere diferite. Scrieți {first} sau {second}.",
  "too-low": "Introduceți cel puțin {min}.",
  "too-high": "Introduceți cel mult {max}.",
  "off-step": "Cele mai apropiate valori permise sunt {below} și {above}.",
  "too-precise": "Prea multe zecimale. Cele mai apropiate valori permise sunt {below} și {above}.",
  "other-unit": "Acest câmp nu acceptă moneda sau unitatea „{unit}”.",
  several: "Introduceți un singur număr.",
  "too-long": "Valoarea este prea lungă pentru a fi citită ca număr.",
  replaced: "Textul „{text}” a fost înlocuit cu {value}.",
  unavailable: "Acest câmp nu poate primi un număr în acest moment.",
  unchecked: "Acest număr nu a putut fi verificat.",
  summary: "Există o problemă",
} satisfies Messages as Messages;
