import type { Messages } from "../message-keys.ts";

export default {
  increase: "Повећај: {label}",
  decrease: "Смањи: {label}",
  clear: "Обриши: {label}",
  reveal: "Прикажи: {label}",
  empty: "Празно",
  limit: "{value}, гранична вредност",
  required: "Унесите број.",
  "not-a-number": "Унос није могуће прочитати као број.",
  ambiguous: "„{text}“ може да означава два различита броја. Напишите {first} или {second}.",
  "too-low": "Унесите {min} или више.",
  "too-high": "Унесите {max} или мање.",
  "off-step": "Најближе дозвољене вредности су {below} и {above}.",
  "too-precise": "Превише децималних места. Најближе дозвољене вредности су {below} и {above}.",
  "other-unit": "Ово поље не прихвата валуту или јединицу „{unit}“.",
  several: "Унесите само један број.",
  "too-long": "Унос је предугачак да би се прочитао као број.",
  replaced: "Унос „{text}“ је замењен вредношћу {value}.",
  unavailable: "У ово поље тренутно није могуће унети број.",
  unchecked: "Овај број није било могуће проверити.",
  summary: "Дошло је до проблема",
} satisfies Messages as Messages;
