import type { Translation } from "../message-keys.ts";

export default {
  increase: "{label} verhogen",
  decrease: "{label} verlagen",
  clear: "{label} wissen",
  reveal: "{label} tonen",
  empty: "Leeg",
  limit: "{value}, limiet",
  required: "Vul een getal in.",
  "not-a-number": "Dit is niet te lezen als een getal.",
  ambiguous: "‘{text}’ kan twee verschillende getallen betekenen. Schrijf {first} of {second}.",
  "too-low": "Vul {min} of meer in.",
  "too-high": "Vul {max} of minder in.",
  "off-step": "De dichtstbijzijnde toegestane waarden zijn {below} en {above}.",
  "too-precise":
    "Te veel cijfers achter de komma. De dichtstbijzijnde toegestane waarden zijn {below} en {above}.",
  "other-unit": "Dit veld accepteert de valuta of eenheid ‘{unit}’ niet.",
  several: "Vul maar één getal in.",
  "too-long": "Dit is te lang om als een getal te lezen.",
  replaced: "‘{text}’ is vervangen door {value}.",
  unavailable: "In dit veld kan op dit moment geen getal worden ingevuld.",
  unchecked: "Dit getal kon niet worden gecontroleerd.",
  unconfirmed: "Het formulier is niet verzonden. {label} is nog niet bevestigd. Probeer het opnieuw.",
  checking: "{label} wordt gecontroleerd…",
  summary: "Er is een probleem",
} satisfies Translation as Translation;
