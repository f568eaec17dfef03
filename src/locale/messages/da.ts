import type { Messages } from "../message-keys.ts";

export default {
  increase: "Forøg {label}",
  decrease: "Formindsk {label}",
  clear: "Ryd {label}",
  reveal: "Vis {label}",
  empty: "Tomt",
  limit: "{value}, grænse",
  required: "Indtast et tal.",
  "not-a-number": "Dette kan ikke læses som et tal.",
  ambiguous: "”{text}” kan betyde to forskellige tal. Skriv {first} eller {second}.",
  "too-low": "Indtast {min} eller mere.",
  "too-high": "Indtast {max} eller mindre.",
  "off-step": "De nærmeste tilladte værdier er {below} og {above}.",
  "too-precise": "Der er for mange decimaler. De nærmeste tilladte værdier er {below} og {above}.",
  "other-unit": "Dette felt accepterer ikke valutaen eller enheden ”{unit}”.",
  several: "Indtast kun ét tal.",
  "too-long": "Dette er for langt til at blive læst som et tal.",
  replaced: "”{text}” blev erstattet med {value}.",
  unavailable: "Dette felt kan ikke modtage et tal i øjeblikket.",
  unchecked: "Dette tal kunne ikke kontrolleres.",
  summary: "Der er et problem",
} satisfies Messages as Messages;
