import type { Messages } from "../message-keys.ts";

export default {
  increase: "{label}を増やす",
  decrease: "{label}を減らす",
  clear: "{label}を消去",
  reveal: "{label}を表示",
  empty: "未入力",
  limit: "{value}、限度です",
  required: "数値を入力してください。",
  "not-a-number": "数値として読み取れません。",
  ambiguous: "「{text}」は2通りの数値に解釈できます。{first}または{second}と入力してください。",
  "too-low": "{min}以上の値を入力してください。",
  "too-high": "{max}以下の値を入力してください。",
  "off-step": "入力できる最も近い値は{below}と{above}です。",
  "too-precise": "小数点以下の桁数が多すぎます。入力できる最も近い値は{below}と{above}です。",
  "other-unit": "この欄では「{unit}」という通貨や単位は使えません。",
  several: "数値を1つだけ入力してください。",
  "too-long": "長すぎるため、数値として読み取れません。",
  replaced: "「{text}」を{value}に置き換えました。",
  unavailable: "現在、この欄には数値を入力できません。",
  unchecked: "この数値を確認できませんでした。",
  summary: "問題があります",
} satisfies Messages as Messages;
