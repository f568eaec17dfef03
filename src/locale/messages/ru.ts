import type { Messages } from "../message-keys.ts";

export default {
  increase: "Увеличить: {label}",
  decrease: "Уменьшить: {label}",
  clear: "Очистить: {label}",
  reveal: "Показать: {label}",
  empty: "Пусто",
  limit: "{value}, предел",
  required: "Введите число.",
  "not-a-number": "Не удаётся распознать число.",
  ambiguous: "«{text}» может означать два разных числа. Введите {first} или {second}.",
  "too-low": "Введите {min} или больше.",
  "too-high": "Введите {max} или меньше.",
  "off-step": "Ближайшие допустимые значения: {below} и {above}.",
  "too-precise": "Слишком много знаков после запятой. Ближайшие допустимые значения: {below} и {above}.",
  "other-unit": "В этом поле нельзя использовать валюту или единицу измерения «{unit}».",
  several: "Введите только одно число.",
  "too-long": "Текст слишком длинный, чтобы распознать число.",
  replaced: "Текст «{text}» заменён на {value}.",
  unavailable: "Сейчас в это поле нельзя ввести число.",
  unchecked: "Не удалось проверить это число.",
  summary: "Возникла проблема",
} satisfies Messages as Messages;
