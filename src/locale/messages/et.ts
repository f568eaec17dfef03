import type { Messages } from "../message-keys.ts";

export default {
  increase: "Suurenda: {label}",
  decrease: "Vähenda: {label}",
  clear: "Tühjenda: {label}",
  reveal: "Näita: {label}",
  empty: "Tühi",
  limit: "{value}, piirväärtus",
  required: "Sisestage arv.",
  "not-a-number": "Seda ei saa arvuna lugeda.",
  ambiguous: "„{text}“ võib tähendada kahte eri arvu. Kirjutage {first} või {second}.",
  "too-low": "Sisestage {min} või rohkem.",
  "too-high": "Sisestage {max} või vähem.",
  "off-step": "Lähimad lubatud väärtused on {below} ja {above}.",
  "too-precise": "Liiga palju komakohti. Lähimad lubatud väärtused on {below} ja {above}.",
  "other-unit": "Sellel väljal ei saa kasutada valuutat või ühikut „{unit}“.",
  several: "Sisestage ainult üks arv.",
  "too-long": "See on arvuna lugemiseks liiga pikk.",
  replaced: "„{text}“ asendati väärtusega {value}.",
  unavailable: "Sellele väljale ei saa praegu arvu sisestada.",
  unchecked: "Seda arvu ei õnnestunud kontrollida.",
  summary: "Ilmnes probleem",
} satisfies Messages as Messages;
