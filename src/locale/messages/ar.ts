import type { Messages } from "../message-keys.ts";

export default {
  increase: "زيادة {label}",
  decrease: "إنقاص {label}",
  clear: "مسح {label}",
  reveal: "إظهار {label}",
  empty: "فارغ",
  limit: "{value}، تم بلوغ الحد",
  required: "أدخل رقمًا.",
  "not-a-number": "تتعذّر قراءة هذه القيمة كرقم.",
  ambiguous: "قد تعني القيمة «{text}» رقمين مختلفين. اكتب {first} أو {second}.",
  "too-low": "أدخل {min} أو أكثر.",
  "too-high": "أدخل {max} أو أقل.",
  "off-step": "أقرب قيمتين مسموح بهما هما {below} و{above}.",
  "too-precise": "عدد المنازل العشرية أكثر من المسموح به. أقرب قيمتين مسموح بهما هما {below} و{above}.",
  "other-unit": "لا يقبل هذا الحقل العملة أو الوحدة «{unit}».",
  several: "أدخل رقمًا واحدًا فقط.",
  "too-long": "هذه القيمة أطول من أن تُقرأ كرقم.",
  replaced: "تم تغيير «{text}» إلى {value}.",
  unavailable: "لا يمكن لهذا الحقل قبول رقم في الوقت الحالي.",
  unchecked: "تعذّر التحقق من هذا الرقم.",
  summary: "توجد مشكلة",
} satisfies Messages as Messages;
