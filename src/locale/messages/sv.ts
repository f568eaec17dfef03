import type { Messages } from "../message-keys.ts";

export default {
  increase: "Öka {label}",
  decrease: "Minska {label}",
  clear: "Rensa {label}",
  reveal: "Visa {label}",
  empty: "Tomt",
  limit: "{value}, gräns",
  required: "Ange ett tal.",
  "not-a-number": "Det här går inte att läsa som ett tal.",
  ambiguous: "”{text}” kan betyda två olika tal. Skriv {first} eller {second}.",
  "too-low": "Ange {min} eller mer.",
  "too-high": "Ange {max} eller mindre.",
  "off-step": "De närmaste tillåtna värdena är {below} och {above}.",
  "too-precise": "För många decimaler. De närmaste tillåtna värdena är {below} och {above}.",
  "other-unit": "Det här fältet godtar inte valutan eller enheten ”{unit}”.",
  several: "Ange bara ett tal.",
  "too-long": "Det här är för långt för att läsas som ett tal.",
  replaced: "”{text}” ersattes med {value}.",
  unavailable: "Det här fältet kan inte ta emot ett tal just nu.",
  unchecked: "Det gick inte att kontrollera talet.",
  summary: "Det finns ett problem",
} satisfies Messages as Messages;
