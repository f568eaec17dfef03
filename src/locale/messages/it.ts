import type { Messages } from "../message-keys.ts";

export default {
  increase: "Aumenta {label}",
  decrease: "Diminuisci {label}",
  clear: "Cancella {label}",
  reveal: "Mostra {label}",
  empty: "Vuoto",
  limit: "{value}, limite",
  required: "Inserisci un numero.",
  "not-a-number": "Il valore non è riconosciuto come numero.",
  ambiguous: "«{text}» può indicare due numeri diversi. Scrivi {first} oppure {second}.",
  "too-low": "Inserisci almeno {min}.",
  "too-high": "Inserisci al massimo {max}.",
  "off-step": "I valori consentiti più vicini sono {below} e {above}.",
  "too-precise": "Troppe cifre decimali. I valori consentiti più vicini sono {below} e {above}.",
  "other-unit": "Questo campo non accetta la valuta o l’unità «{unit}».",
  several: "Inserisci un solo numero.",
  "too-long": "Il valore è troppo lungo per essere letto come numero.",
  replaced: "«{text}» è stato sostituito con {value}.",
  unavailable: "Al momento questo campo non può accettare un numero.",
  unchecked: "Non è stato possibile verificare questo numero.",
  summary: "C’è un problema",
} satisfies Messages as Messages;
