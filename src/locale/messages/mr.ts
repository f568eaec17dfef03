import type { Messages } from "../message-keys.ts";

export default {
  increase: "{label} वाढवा",
  decrease: "{label} कमी करा",
  clear: "{label} पुसा",
  reveal: "{label} दाखवा",
  empty: "रिकामे",
  limit: "{value}, मर्यादा",
  required: "संख्या प्रविष्ट करा.",
  "not-a-number": "हे संख्या म्हणून वाचता येत नाही.",
  ambiguous: "“{text}” याचा अर्थ दोन वेगळ्या संख्या असा होऊ शकतो. {first} किंवा {second} लिहा.",
  "too-low": "{min} किंवा त्यापेक्षा जास्त प्रविष्ट करा.",
  "too-high": "{max} किंवा त्यापेक्षा कमी प्रविष्ट करा.",
  "off-step": "सर्वात जवळची स्वीकार्य मूल्ये {below} आणि {above} आहेत.",
  "too-precise": "दशांश चिन्हानंतर खूप जास्त अंक आहेत. सर्वात जवळची स्वीकार्य मूल्ये {below} आणि {above} आहेत.",
  "other-unit": "या फील्डमध्ये “{unit}” हे चलन किंवा एकक चालत नाही.",
  several: "फक्त एक संख्या प्रविष्ट करा.",
  "too-long": "हे संख्या म्हणून वाचण्यासाठी खूप लांब आहे.",
  replaced: "“{text}” बदलून {value} केले.",
  unavailable: "या फील्डमध्ये सध्या संख्या प्रविष्ट करता येत नाही.",
  unchecked: "ही संख्या तपासता आली नाही.",
  summary: "एक समस्या आहे",
} satisfies Messages as Messages;
