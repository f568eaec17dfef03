import type { Messages } from "../message-keys.ts";

export default {
  increase: "Povećaj: {label}",
  decrease: "Smanji: {label}",
  clear: "Izbriši: {label}",
  reveal: "Prikaži: {label}",
  empty: "Prazno",
  limit: "{value}, granična vrijednost",
  required: "Unesite broj.",
  "not-a-number": "Unos nije moguće pročitati kao broj.",
  ambiguous: "„{text}” može označavati dva različita broja. Napišite {first} ili {second}.",
  "too-low": "Unesite {min} ili više.",
  "too-high": "Unesite {max} ili manje.",
  "off-step": "Najbliže dopuštene vrijednosti su {below} i {above}.",
  "too-precise": "Previše decimalnih mjesta. Najbliže dopuštene vrijednosti su {below} i {above}.",
  "other-unit": "Ovo polje ne prihvaća valutu ili jedinicu „{unit}”.",
  several: "Unesite samo jedan broj.",
  "too-long": "Unos je predug da bi se pročitao kao broj.",
  replaced: "Unos „{text}” zamijenjen je vrijednošću {value}.",
  unavailable: "U ovo polje trenutačno nije moguće unijeti broj.",
  unchecked: "Ovaj broj nije bilo moguće provjeriti.",
  summary: "Došlo je do problema",
} satisfies Messages as Messages;
