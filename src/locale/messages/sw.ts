import type { Translation } from "../message-keys.ts";

export default {
  increase: "Ongeza {label}",
  decrease: "Punguza {label}",
  clear: "Futa {label}",
  reveal: "Onyesha {label}",
  empty: "Tupu",
  limit: "{value}, kikomo",
  required: "Weka nambari.",
  "not-a-number": "Hii haiwezi kusomwa kama nambari.",
  ambiguous: "“{text}” inaweza kumaanisha nambari mbili tofauti. Andika {first} au {second}.",
  "too-low": "Weka {min} au zaidi.",
  "too-high": "Weka {max} au chini yake.",
  "off-step": "Thamani za karibu zaidi zinazoruhusiwa ni {below} na {above}.",
  "too-precise":
    "Nafasi za desimali ni nyingi mno. Thamani za karibu zaidi zinazoruhusiwa ni {below} na {above}.",
  "other-unit": "Sehemu hii haikubali sarafu au kipimo “{unit}”.",
  several: "Weka nambari moja tu.",
  "too-long": "Hii ni ndefu mno kusomwa kama nambari.",
  replaced: "“{text}” imebadilishwa kuwa {value}.",
  unavailable: "Sehemu hii haiwezi kupokea nambari kwa sasa.",
  unchecked: "Nambari hii haikuweza kukaguliwa.",
  unconfirmed: "Fomu haijatumwa. Sehemu ya {label} bado haijathibitishwa. Jaribu tena.",
  checking: "Inakagua {label}…",
  summary: "Kuna tatizo",
  KES: "Sh Shs",
  TZS: "Sh Shs",
} satisfies Translation as Translation;
