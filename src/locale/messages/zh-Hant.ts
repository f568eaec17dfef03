import type { Messages } from "../message-keys.ts";

export default {
  increase: "增加{label}",
  decrease: "減少{label}",
  clear: "清除{label}",
  reveal: "顯示{label}",
  empty: "未填寫",
  limit: "{value}，已達極限",
  required: "請輸入數字。",
  "not-a-number": "無法辨識為數字。",
  ambiguous: "「{text}」可能代表兩個不同的數字。請輸入{first}或{second}。",
  "too-low": "請輸入大於或等於{min}的數值。",
  "too-high": "請輸入小於或等於{max}的數值。",
  "off-step": "最接近的有效值是{below}和{above}。",
  "too-precise": "小數位數過多。最接近的有效值是{below}和{above}。",
  "other-unit": "此欄位不接受貨幣或單位「{unit}」。",
  several: "請只輸入一個數字。",
  "too-long": "內容過長，無法辨識為數字。",
  replaced: "已將「{text}」取代為{value}。",
  unavailable: "此欄位目前無法輸入數字。",
  unchecked: "無法檢查這個數字。",
  summary: "發生問題",
} satisfies Messages as Messages;
