import type { Messages } from "../message-keys.ts";

export default {
  increase: "افزایش {label}",
  decrease: "کاهش {label}",
  clear: "پاک کردن {label}",
  reveal: "نمایش {label}",
  empty: "خالی",
  limit: "{value}، حد مجاز",
  required: "یک عدد وارد کنید.",
  "not-a-number": "این مقدار به‌عنوان عدد خوانده نمی‌شود.",
  ambiguous: "«{text}» ممکن است به معنای دو عدد متفاوت باشد. {first} یا {second} را بنویسید.",
  "too-low": "{min} یا بیشتر وارد کنید.",
  "too-high": "{max} یا کمتر وارد کنید.",
  "off-step": "نزدیک‌ترین مقادیر مجاز {below} و {above} هستند.",
  "too-precise": "تعداد رقم‌های اعشار بیش از حد مجاز است. نزدیک‌ترین مقادیر مجاز {below} و {above} هستند.",
  "other-unit": "این فیلد ارز یا واحد «{unit}» را نمی‌پذیرد.",
  several: "فقط یک عدد وارد کنید.",
  "too-long": "این مقدار طولانی‌تر از آن است که به‌عنوان عدد خوانده شود.",
  replaced: "«{text}» با {value} جایگزین شد.",
  unavailable: "این فیلد در حال حاضر نمی‌تواند عددی بپذیرد.",
  unchecked: "بررسی این عدد ممکن نشد.",
  summary: "مشکلی وجود دارد",
} satisfies Messages as Messages;
