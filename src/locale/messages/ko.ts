import type { Translation } from "../message-keys.ts";

export default {
  increase: "{label} 늘리기",
  decrease: "{label} 줄이기",
  clear: "{label} 지우기",
  reveal: "{label} 표시",
  empty: "비어 있음",
  limit: "{value}, 한계값",
  required: "숫자를 입력해 주세요.",
  "not-a-number": "숫자로 인식할 수 없습니다.",
  ambiguous:
    "입력한 값(“{text}”)은 두 가지 숫자로 해석될 수 있습니다. {first} 또는 {second} 중 하나를 입력해 주세요.",
  "too-low": "{min} 이상의 값을 입력해 주세요.",
  "too-high": "{max} 이하의 값을 입력해 주세요.",
  "off-step": "입력할 수 있는 가장 가까운 값은 {below} 및 {above}입니다.",
  "too-precise":
    "소수점 이하 자릿수가 너무 많습니다. 입력할 수 있는 가장 가까운 값은 {below} 및 {above}입니다.",
  "other-unit": "이 입력란에서 사용할 수 없는 통화 또는 단위(“{unit}”)입니다.",
  several: "숫자를 하나만 입력해 주세요.",
  "too-long": "너무 길어서 숫자로 인식할 수 없습니다.",
  replaced: "입력한 값(“{text}”)을 다음 값으로 바꿨습니다: {value}.",
  unavailable: "지금은 이 입력란에 숫자를 입력할 수 없습니다.",
  unchecked: "이 숫자를 확인할 수 없습니다.",
  unconfirmed: "양식이 전송되지 않았습니다. {label} 값이 아직 확정되지 않았습니다. 다시 시도해 주세요.",
  checking: "{label} 확인 중…",
  summary: "문제가 있습니다",
} satisfies Translation as Translation;
