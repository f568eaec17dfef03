import type { Messages } from "../message-keys.ts";

export default {
  increase: "Augmenta: {label}",
  decrease: "Disminueix: {label}",
  clear: "Esborra: {label}",
  reveal: "Mostra: {label}",
  empty: "Buit",
  limit: "{value}, límit",
  required: "Introduïu un nombre.",
  "not-a-number": "Això no es pot llegir com un nombre.",
  ambiguous: "«{text}» pot indicar dos nombres diferents. Escriviu {first} o {second}.",
  "too-low": "Introduïu {min} o més.",
  "too-high": "Introduïu {max} o menys.",
  "off-step": "Els valors permesos més propers són {below} i {above}.",
  "too-precise": "Hi ha massa decimals. Els valors permesos més propers són {below} i {above}.",
  "other-unit": "Aquest camp no admet la moneda o unitat «{unit}».",
  several: "Introduïu només un nombre.",
  "too-long": "Això és massa llarg per llegir-ho com un nombre.",
  replaced: "S’ha substituït «{text}» per {value}.",
  unavailable: "Ara mateix aquest camp no admet cap nombre.",
  unchecked: "No s’ha pogut comprovar aquest nombre.",
  summary: "Hi ha un problema",
} satisfies Messages as Messages;
