import type { Translation } from "../message-keys.ts";

export default {
  increase: "הגדלה: {label}",
  decrease: "הקטנה: {label}",
  clear: "ניקוי: {label}",
  reveal: "הצגה: {label}",
  empty: "ריק",
  limit: "{value}, קצה הטווח",
  required: "יש להזין מספר.",
  "not-a-number": "לא ניתן לקרוא את הערך כמספר.",
  ambiguous: "הערך ״{text}״ יכול לציין שני מספרים שונים. יש לכתוב {first} או {second}.",
  "too-low": "יש להזין {min} או יותר.",
  "too-high": "יש להזין {max} או פחות.",
  "off-step": "הערכים המותרים הקרובים ביותר הם {below} וכן {above}.",
  "too-precise":
    "יש יותר מדי ספרות אחרי הנקודה העשרונית. הערכים המותרים הקרובים ביותר הם {below} וכן {above}.",
  "other-unit": "שדה זה אינו מקבל את המטבע או היחידה ״{unit}״.",
  several: "יש להזין מספר אחד בלבד.",
  "too-long": "הערך ארוך מכדי להיקרא כמספר.",
  replaced: "הערך ״{text}״ הוחלף בערך {value}.",
  unavailable: "לא ניתן להזין מספר בשדה זה כרגע.",
  unchecked: "לא ניתן היה לבדוק את המספר.",
  unconfirmed: "הטופס לא נשלח. השדה {label} עדיין לא אושר. יש לנסות שוב.",
  checking: "מתבצעת בדיקה של {label}…",
  summary: "יש בעיה",
  ILS: 'ש"ח ש״ח שח NIS',
} satisfies Translation as Translation;
