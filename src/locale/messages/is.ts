import type { Messages } from "../message-keys.ts";

export default {
  increase: "Hækka: {label}",
  decrease: "Lækka: {label}",
  clear: "Hreinsa: {label}",
  reveal: "Sýna: {label}",
  empty: "Autt",
  limit: "{value}, mörkum náð",
  required: "Sláðu inn tölu.",
  "not-a-number": "Ekki er hægt að lesa þetta sem tölu.",
  ambiguous: "„{text}“ getur táknað tvær ólíkar tölur. Skrifaðu {first} eða {second}.",
  "too-low": "Sláðu inn {min} eða meira.",
  "too-high": "Sláðu inn {max} eða minna.",
  "off-step": "Næstu leyfilegu gildi eru {below} og {above}.",
  "too-precise": "Of margir aukastafir. Næstu leyfilegu gildi eru {below} og {above}.",
  "other-unit": "Þessi reitur tekur ekki við gjaldmiðlinum eða einingunni „{unit}“.",
  several: "Sláðu aðeins inn eina tölu.",
  "too-long": "Þetta er of langt til að hægt sé að lesa það sem tölu.",
  replaced: "„{text}“ var skipt út fyrir {value}.",
  unavailable: "Þessi reitur getur ekki tekið við tölu eins og er.",
  unchecked: "Ekki tókst að athuga þessa tölu.",
  summary: "Vandamál kom upp",
} satisfies Messages as Messages;
