import type { Messages } from "../message-keys.ts";

export default {
  increase: "Padidinti: {label}",
  decrease: "Sumažinti: {label}",
  clear: "Išvalyti: {label}",
  reveal: "Rodyti: {label}",
  empty: "Tuščia",
  limit: "{value}, riba",
  required: "Įveskite skaičių.",
  "not-a-number": "Nepavyksta to atpažinti kaip skaičiaus.",
  ambiguous: "„{text}“ gali reikšti du skirtingus skaičius. Rašykite {first} arba {second}.",
  "too-low": "Įveskite {min} arba daugiau.",
  "too-high": "Įveskite {max} arba mažiau.",
  "off-step": "Artimiausios leistinos reikšmės yra {below} ir {above}.",
  "too-precise": "Per daug skaitmenų po kablelio. Artimiausios leistinos reikšmės yra {below} ir {above}.",
  "other-unit": "Šiame lauke negalima naudoti valiutos ar vieneto „{unit}“.",
  several: "Įveskite tik vieną skaičių.",
  "too-long": "Įvestis per ilga, kad būtų atpažinta kaip skaičius.",
  replaced: "„{text}“ pakeista į {value}.",
  unavailable: "Šiuo metu į šį lauką negalima įvesti skaičiaus.",
  unchecked: "Nepavyko patikrinti šio skaičiaus.",
  summary: "Iškilo problema",
} satisfies Messages as Messages;
