import type { Messages } from "../message-keys.ts";

export default {
  increase: "{label} పెంచండి",
  decrease: "{label} తగ్గించండి",
  clear: "{label} తొలగించండి",
  reveal: "{label} చూపించండి",
  empty: "ఖాళీ",
  limit: "{value}, పరిమితి",
  required: "ఒక సంఖ్యను నమోదు చేయండి.",
  "not-a-number": "దీన్ని సంఖ్యగా చదవడం సాధ్యం కాదు.",
  ambiguous: "“{text}” రెండు వేర్వేరు సంఖ్యలను సూచించవచ్చు. {first} లేదా {second} అని రాయండి.",
  "too-low": "{min} లేదా అంతకంటే ఎక్కువ నమోదు చేయండి.",
  "too-high": "{max} లేదా అంతకంటే తక్కువ నమోదు చేయండి.",
  "off-step": "అనుమతించబడిన అత్యంత సమీప విలువలు {below} మరియు {above}.",
  "too-precise": "దశాంశ స్థానాలు మరీ ఎక్కువగా ఉన్నాయి. అనుమతించబడిన అత్యంత సమీప విలువలు {below} మరియు {above}.",
  "other-unit": "ఈ ఫీల్డ్ “{unit}” అనే కరెన్సీని లేదా యూనిట్‌ను అంగీకరించదు.",
  several: "ఒక్క సంఖ్యను మాత్రమే నమోదు చేయండి.",
  "too-long": "ఇది సంఖ్యగా చదవలేనంత పొడవుగా ఉంది.",
  replaced: "“{text}” స్థానంలో {value} ఉంచబడింది.",
  unavailable: "ఈ ఫీల్డ్ ప్రస్తుతం సంఖ్యను స్వీకరించలేదు.",
  unchecked: "ఈ సంఖ్యను తనిఖీ చేయడం సాధ్యం కాలేదు.",
  summary: "ఒక సమస్య ఉంది",
} satisfies Messages as Messages;
