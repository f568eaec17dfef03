import type { Messages } from "../message-keys.ts";

export default {
  increase: "Povečaj: {label}",
  decrease: "Zmanjšaj: {label}",
  clear: "Počisti: {label}",
  reveal: "Prikaži: {label}",
  empty: "Prazno",
  limit: "{value}, mejna vrednost",
  required: "Vnesite število.",
  "not-a-number": "Vnosa ni mogoče prebrati kot število.",
  ambiguous: "»{text}« lahko pomeni dve različni števili. Vpišite {first} ali {second}.",
  "too-low": "Vnesite {min} ali več.",
  "too-high": "Vnesite {max} ali manj.",
  "off-step": "Najbližji dovoljeni vrednosti sta {below} in {above}.",
  "too-precise": "Preveč decimalnih mest. Najbližji dovoljeni vrednosti sta {below} in {above}.",
  "other-unit": "To polje ne sprejema valute ali enote »{unit}«.",
  several: "Vnesite samo eno število.",
  "too-long": "Vnos je predolg, da bi ga bilo mogoče prebrati kot število.",
  replaced: "Vnos »{text}« je bil zamenjan z vrednostjo {value}.",
  unavailable: "V to polje trenutno ni mogoče vnesti števila.",
  unchecked: "Tega števila ni bilo mogoče preveriti.",
  summary: "Prišlo je do težave",
} satisfies Messages as Messages;
