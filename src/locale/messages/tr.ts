import type { Messages } from "../message-keys.ts";

export default {
  increase: "Artır: {label}",
  decrease: "Azalt: {label}",
  clear: "Temizle: {label}",
  reveal: "Göster: {label}",
  empty: "Boş",
  limit: "{value}, sınır",
  required: "Bir sayı girin.",
  "not-a-number": "Bu değer sayı olarak okunamıyor.",
  ambiguous: "“{text}” iki farklı sayı anlamına gelebilir. {first} veya {second} yazın.",
  "too-low": "En az {min} girin.",
  "too-high": "En fazla {max} girin.",
  "off-step": "İzin verilen en yakın değerler: {below} ve {above}.",
  "too-precise": "Çok fazla ondalık basamak var. İzin verilen en yakın değerler: {below} ve {above}.",
  "other-unit": "Bu alanda “{unit}” para birimi veya ölçü birimi kullanılamaz.",
  several: "Yalnızca bir sayı girin.",
  "too-long": "Bu değer sayı olarak okunamayacak kadar uzun.",
  replaced: "“{text}”, {value} ile değiştirildi.",
  unavailable: "Bu alana şu anda sayı girilemiyor.",
  unchecked: "Bu sayı kontrol edilemedi.",
  summary: "Bir sorun var",
} satisfies Messages as Messages;
