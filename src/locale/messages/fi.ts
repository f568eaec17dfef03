import type { Messages } from "../message-keys.ts";

export default {
  increase: "Suurenna: {label}",
  decrease: "Pienennä: {label}",
  clear: "Tyhjennä: {label}",
  reveal: "Näytä: {label}",
  empty: "Tyhjä",
  limit: "{value}, raja-arvo",
  required: "Anna luku.",
  "not-a-number": "Tätä ei voi tulkita luvuksi.",
  ambiguous: "”{text}” voi tarkoittaa kahta eri lukua. Kirjoita {first} tai {second}.",
  "too-low": "Anna luku, joka on vähintään {min}.",
  "too-high": "Anna luku, joka on enintään {max}.",
  "off-step": "Lähimmät sallitut arvot ovat {below} ja {above}.",
  "too-precise": "Liian monta desimaalia. Lähimmät sallitut arvot ovat {below} ja {above}.",
  "other-unit": "Tässä kentässä ei voi käyttää valuuttaa tai yksikköä ”{unit}”.",
  several: "Anna vain yksi luku.",
  "too-long": "Tämä on liian pitkä tulkittavaksi luvuksi.",
  replaced: "”{text}” korvattiin arvolla {value}.",
  unavailable: "Tähän kenttään ei voi juuri nyt antaa lukua.",
  unchecked: "Tätä lukua ei voitu tarkistaa.",
  summary: "Ilmeni ongelma",
} satisfies Messages as Messages;
