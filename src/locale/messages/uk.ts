import type { Messages } from "../message-keys.ts";

export default {
  increase: "Збільшити: {label}",
  decrease: "Зменшити: {label}",
  clear: "Очистити: {label}",
  reveal: "Показати: {label}",
  empty: "Порожньо",
  limit: "{value}, межа",
  required: "Введіть число.",
  "not-a-number": "Не вдається розпізнати число.",
  ambiguous: "«{text}» може означати два різні числа. Введіть {first} або {second}.",
  "too-low": "Введіть {min} або більше.",
  "too-high": "Введіть {max} або менше.",
  "off-step": "Найближчі допустимі значення: {below} та {above}.",
  "too-precise": "Забагато знаків після коми. Найближчі допустимі значення: {below} та {above}.",
  "other-unit": "У цьому полі не можна використовувати валюту чи одиницю вимірювання «{unit}».",
  several: "Введіть лише одне число.",
  "too-long": "Текст задовгий, щоб розпізнати число.",
  replaced: "Текст «{text}» замінено на {value}.",
  unavailable: "Зараз у це поле не можна ввести число.",
  unchecked: "Не вдалося перевірити це число.",
  summary: "Виникла проблема",
} satisfies Messages as Messages;
