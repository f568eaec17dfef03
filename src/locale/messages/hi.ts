import type { Messages } from "../message-keys.ts";

export default {
  increase: "{label} बढ़ाएँ",
  decrease: "{label} घटाएँ",
  clear: "{label} मिटाएँ",
  reveal: "{label} दिखाएँ",
  empty: "खाली",
  limit: "{value}, सीमा",
  required: "कोई संख्या दर्ज करें।",
  "not-a-number": "इसे संख्या के रूप में नहीं पढ़ा जा सकता।",
  ambiguous: "“{text}” का मतलब दो अलग संख्याएँ हो सकता है। {first} या {second} लिखें।",
  "too-low": "{min} या उससे अधिक दर्ज करें।",
  "too-high": "{max} या उससे कम दर्ज करें।",
  "off-step": "सबसे नज़दीकी स्वीकार्य मान {below} और {above} हैं।",
  "too-precise": "दशमलव के बाद बहुत अधिक अंक हैं। सबसे नज़दीकी स्वीकार्य मान {below} और {above} हैं।",
  "other-unit": "इस फ़ील्ड में “{unit}” मुद्रा या इकाई मान्य नहीं है।",
  several: "केवल एक संख्या दर्ज करें।",
  "too-long": "यह संख्या के रूप में पढ़े जाने के लिए बहुत लंबा है।",
  replaced: "“{text}” को बदलकर {value} कर दिया गया।",
  unavailable: "इस फ़ील्ड में अभी कोई संख्या दर्ज नहीं की जा सकती।",
  unchecked: "इस संख्या की जाँच नहीं हो सकी।",
  summary: "एक समस्या है",
} satisfies Messages as Messages;
