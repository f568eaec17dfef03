import type { Translation } from "../message-keys.ts";

export default {
  increase: "Dagdagan ang {label}",
  decrease: "Bawasan ang {label}",
  clear: "Burahin ang {label}",
  reveal: "Ipakita ang {label}",
  empty: "Walang laman",
  limit: "{value}, limitasyon",
  required: "Maglagay ng numero.",
  "not-a-number": "Hindi ito mabasa bilang numero.",
  ambiguous: "Maaaring tumukoy ang “{text}” sa dalawang magkaibang numero. Isulat ang {first} o {second}.",
  "too-low": "Maglagay ng {min} o mas mataas.",
  "too-high": "Maglagay ng {max} o mas mababa.",
  "off-step": "Ang pinakamalapit na mga pinapayagang halaga ay {below} at {above}.",
  "too-precise":
    "Masyadong maraming decimal place. Ang pinakamalapit na mga pinapayagang halaga ay {below} at {above}.",
  "other-unit": "Hindi tinatanggap sa field na ito ang currency o yunit na “{unit}”.",
  several: "Maglagay ng isang numero lang.",
  "too-long": "Masyado itong mahaba para mabasa bilang numero.",
  replaced: "Pinalitan ng {value} ang “{text}”.",
  unavailable: "Hindi makatanggap ng numero ang field na ito sa ngayon.",
  unchecked: "Hindi masuri ang numerong ito.",
  unconfirmed: "Hindi naipadala ang form. Hindi pa nakukumpirma ang {label}. Subukan ulit.",
  checking: "Sinusuri ang {label}…",
  summary: "May problema",
  PHP: "P",
} satisfies Translation as Translation;
