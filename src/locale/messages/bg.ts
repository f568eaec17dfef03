import type { Translation } from "../message-keys.ts";

export default {
  increase: "Увеличаване: {label}",
  decrease: "Намаляване: {label}",
  clear: "Изчистване: {label}",
  reveal: "Показване: {label}",
  empty: "Празно",
  limit: "{value}, гранична стойност",
  required: "Въведете число.",
  "not-a-number": "Това не може да се разчете като число.",
  ambiguous: "„{text}“ може да означава две различни числа. Напишете {first} или {second}.",
  "too-low": "Въведете {min} или повече.",
  "too-high": "Въведете {max} или по-малко.",
  "off-step": "Най-близките допустими стойности са {below} и {above}.",
  "too-precise":
    "Твърде много знаци след десетичната запетая. Най-близките допустими стойности са {below} и {above}.",
  "other-unit": "Това поле не приема валутата или мерната единица „{unit}“.",
  several: "Въведете само едно число.",
  "too-long": "Това е твърде дълго, за да се разчете като число.",
  replaced: "„{text}“ беше заменено с {value}.",
  unavailable: "В момента това поле не може да приеме число.",
  unchecked: "Това число не можа да бъде проверено.",
  unconfirmed: "Формулярът не е изпратен. Полето „{label}“ още не е потвърдено. Опитайте отново.",
  checking: "Проверка на {label}…",
  summary: "Има проблем",
} satisfies Translation as Translation;
