import type { Messages } from "../message-keys.ts";

export default {
  increase: "{label} növelése",
  decrease: "{label} csökkentése",
  clear: "{label} törlése",
  reveal: "{label} megjelenítése",
  empty: "Üres",
  limit: "{value}, határérték",
  required: "Adjon meg egy számot.",
  "not-a-number": "Ez nem értelmezhető számként.",
  ambiguous: "„{text}” két különböző számot is jelenthet. Írja így: {first} vagy {second}.",
  "too-low": "Az érték legalább {min} legyen.",
  "too-high": "Az érték legfeljebb {max} lehet.",
  "off-step": "A legközelebbi megengedett értékek: {below} és {above}.",
  "too-precise": "Túl sok a tizedesjegy. A legközelebbi megengedett értékek: {below} és {above}.",
  "other-unit": "Ebben a mezőben nem használható ez a pénznem vagy mértékegység: „{unit}”.",
  several: "Csak egy számot adjon meg.",
  "too-long": "Ez túl hosszú ahhoz, hogy számként értelmezhető legyen.",
  replaced: "„{text}” helyére ez került: {value}.",
  unavailable: "Ebben a mezőben jelenleg nem adható meg szám.",
  unchecked: "Ezt a számot nem sikerült ellenőrizni.",
  summary: "Hiba történt",
} satisfies Messages as Messages;
