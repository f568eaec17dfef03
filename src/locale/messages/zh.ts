import type { Messages } from "../message-keys.ts";

export default {
  increase: "增加{label}",
  decrease: "减少{label}",
  clear: "清除{label}",
  reveal: "显示{label}",
  empty: "未填写",
  limit: "{value}，已达限值",
  required: "请输入数字。",
  "not-a-number": "无法识别为数字。",
  ambiguous: "“{text}”可能表示两个不同的数。请输入{first}或{second}。",
  "too-low": "请输入大于或等于{min}的数值。",
  "too-high": "请输入小于或等于{max}的数值。",
  "off-step": "最接近的有效值是{below}和{above}。",
  "too-precise": "小数位数过多。最接近的有效值是{below}和{above}。",
  "other-unit": "此字段不接受货币或单位“{unit}”。",
  several: "请只输入一个数字。",
  "too-long": "内容过长，无法识别为数字。",
  replaced: "已将“{text}”替换为{value}。",
  unavailable: "此字段目前无法输入数字。",
  unchecked: "无法检查这个数字。",
  summary: "出现问题",
} satisfies Messages as Messages;
