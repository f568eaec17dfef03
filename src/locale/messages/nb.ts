import type { Messages } from "../message-keys.ts";

export default {
  increase: "Øk {label}",
  decrease: "Reduser {label}",
  clear: "Tøm {label}",
  reveal: "Vis {label}",
  empty: "Tomt",
  limit: "{value}, grense",
  required: "Skriv inn et tall.",
  "not-a-number": "Dette kan ikke leses som et tall.",
  ambiguous: "«{text}» kan bety to ulike tall. Skriv {first} eller {second}.",
  "too-low": "Skriv inn {min} eller mer.",
  "too-high": "Skriv inn {max} eller mindre.",
  "off-step": "De nærmeste tillatte verdiene er {below} og {above}.",
  "too-precise": "Det er for mange desimaler. De nærmeste tillatte verdiene er {below} og {above}.",
  "other-unit": "Dette feltet godtar ikke valutaen eller enheten «{unit}».",
  several: "Skriv inn bare ett tall.",
  "too-long": "Dette er for langt til å leses som et tall.",
  replaced: "«{text}» ble erstattet med {value}.",
  unavailable: "Dette feltet kan ikke ta imot et tall akkurat nå.",
  unchecked: "Dette tallet kunne ikke kontrolleres.",
  summary: "Det har oppstått et problem",
} satisfies Messages as Messages;
