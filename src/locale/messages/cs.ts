import type { Messages } from "../message-keys.ts";

export default {
  increase: "Zvýšit: {label}",
  decrease: "Snížit: {label}",
  clear: "Vymazat: {label}",
  reveal: "Zobrazit: {label}",
  empty: "Prázdné",
  limit: "{value}, mezní hodnota",
  required: "Zadejte číslo.",
  "not-a-number": "Zadaný text nelze přečíst jako číslo.",
  ambiguous: "„{text}“ může znamenat dvě různá čísla. Napište {first}, nebo {second}.",
  "too-low": "Zadejte {min} nebo více.",
  "too-high": "Zadejte {max} nebo méně.",
  "off-step": "Nejbližší povolené hodnoty jsou {below} a {above}.",
  "too-precise": "Příliš mnoho desetinných míst. Nejbližší povolené hodnoty jsou {below} a {above}.",
  "other-unit": "Toto pole nepřijímá měnu nebo jednotku „{unit}“.",
  several: "Zadejte pouze jedno číslo.",
  "too-long": "Zadaný text je na číslo příliš dlouhý.",
  replaced: "Text „{text}“ byl nahrazen hodnotou {value}.",
  unavailable: "Do tohoto pole nyní nelze zadat číslo.",
  unchecked: "Toto číslo se nepodařilo ověřit.",
  summary: "Vyskytl se problém",
} satisfies Messages as Messages;
