import type { Messages } from "../message-keys.ts";

export default {
  increase: "{label}: அதிகரி",
  decrease: "{label}: குறை",
  clear: "{label}: அழி",
  reveal: "{label}: காட்டு",
  empty: "காலி",
  limit: "{value}, வரம்பு",
  required: "ஓர் எண்ணை உள்ளிடவும்.",
  "not-a-number": "இதை எண்ணாகப் படிக்க முடியவில்லை.",
  ambiguous: "“{text}” என்பது இரண்டு வெவ்வேறு எண்களைக் குறிக்கலாம். {first} அல்லது {second} என எழுதவும்.",
  "too-low": "{min} அல்லது அதற்கு மேல் உள்ளிடவும்.",
  "too-high": "{max} அல்லது அதற்குக் குறைவாக உள்ளிடவும்.",
  "off-step": "அனுமதிக்கப்பட்ட மிக நெருக்கமான மதிப்புகள் {below} மற்றும் {above}.",
  "too-precise": "தசம இடங்கள் மிக அதிகமாக உள்ளன. அனுமதிக்கப்பட்ட மிக நெருக்கமான மதிப்புகள் {below} மற்றும் {above}.",
  "other-unit": "இந்தப் புலம் “{unit}” என்ற நாணயத்தையோ அலகையோ ஏற்காது.",
  several: "ஒரே ஓர் எண்ணை மட்டும் உள்ளிடவும்.",
  "too-long": "எண்ணாகப் படிக்க முடியாத அளவுக்கு இது நீளமாக உள்ளது.",
  replaced: "“{text}” என்பது {value} என மாற்றப்பட்டது.",
  unavailable: "இந்தப் புலத்தில் தற்போது எண்ணை உள்ளிட முடியாது.",
  unchecked: "இந்த எண்ணைச் சரிபார்க்க முடியவில்லை.",
  summary: "ஒரு சிக்கல் உள்ளது",
} satisfies Messages as Messages;
