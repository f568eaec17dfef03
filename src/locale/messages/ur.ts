import type { Messages } from "../message-keys.ts";

export default {
  increase: "{label} بڑھائیں",
  decrease: "{label} کم کریں",
  clear: "{label} صاف کریں",
  reveal: "{label} دکھائیں",
  empty: "خالی",
  limit: "{value}، حد",
  required: "کوئی عدد درج کریں۔",
  "not-a-number": "اسے عدد کے طور پر نہیں پڑھا جا سکتا۔",
  ambiguous: "”{text}“ سے دو مختلف اعداد مراد ہو سکتے ہیں۔ {first} یا {second} لکھیں۔",
  "too-low": "{min} یا اس سے زیادہ درج کریں۔",
  "too-high": "{max} یا اس سے کم درج کریں۔",
  "off-step": "قریب ترین قابل قبول قدریں {below} اور {above} ہیں۔",
  "too-precise": "اعشاریہ کے بعد بہت زیادہ ہندسے ہیں۔ قریب ترین قابل قبول قدریں {below} اور {above} ہیں۔",
  "other-unit": "اس خانے میں کرنسی یا اکائی ”{unit}“ قابل قبول نہیں ہے۔",
  several: "صرف ایک عدد درج کریں۔",
  "too-long": "یہ اتنا طویل ہے کہ عدد کے طور پر نہیں پڑھا جا سکتا۔",
  replaced: "”{text}“ کو {value} سے بدل دیا گیا۔",
  unavailable: "اس خانے میں فی الحال کوئی عدد درج نہیں کیا جا سکتا۔",
  unchecked: "اس عدد کی جانچ نہیں ہو سکی۔",
  summary: "ایک مسئلہ ہے",
} satisfies Messages as Messages;
