import type { Messages } from "../message-keys.ts";

export default {
  increase: "Augmenter\u00a0: {label}",
  decrease: "Diminuer\u00a0: {label}",
  clear: "Effacer\u00a0: {label}",
  reveal: "Afficher\u00a0: {label}",
  empty: "Vide",
  limit: "{value}, limite",
  required: "Saisissez un nombre.",
  "not-a-number": "Cette saisie n’est pas reconnue comme un nombre.",
  ambiguous: "«\u00a0{text}\u00a0» peut désigner deux nombres différents. Écrivez {first} ou {second}.",
  "too-low": "Saisissez {min} ou plus.",
  "too-high": "Saisissez {max} ou moins.",
  "off-step": "Les valeurs autorisées les plus proches sont {below} et {above}.",
  "too-precise": "Il y a trop de décimales. Les valeurs autorisées les plus proches sont {below} et {above}.",
  "other-unit": "Ce champ n’accepte pas la devise ou l’unité «\u00a0{unit}\u00a0».",
  several: "Saisissez un seul nombre.",
  "too-long": "Cette saisie est trop longue pour être lue comme un nombre.",
  replaced: "«\u00a0{text}\u00a0» a été remplacé par {value}.",
  unavailable: "Ce champ ne peut pas recevoir de nombre pour le moment.",
  unchecked: "Ce nombre n’a pas pu être vérifié.",
  summary: "Il y a un problème",
} satisfies Messages as Messages;
