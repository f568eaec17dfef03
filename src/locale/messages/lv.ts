import type { Messages } from "../message-keys.ts";

export default {
  increase: "Palielināt: {label}",
  decrease: "Samazināt: {label}",
  clear: "Notīrīt: {label}",
  reveal: "Rādīt: {label}",
  empty: "Tukšs",
  limit: "{value}, robežvērtība",
  required: "Ievadiet skaitli.",
  "not-a-number": "Ievadīto nevar nolasīt kā skaitli.",
  ambiguous: "“{text}” var nozīmēt divus dažādus skaitļus. Rakstiet {first} vai {second}.",
  "too-low": "Ievadiet {min} vai vairāk.",
  "too-high": "Ievadiet {max} vai mazāk.",
  "off-step": "Tuvākās atļautās vērtības ir {below} un {above}.",
  "too-precise": "Pārāk daudz ciparu aiz komata. Tuvākās atļautās vērtības ir {below} un {above}.",
  "other-unit": "Šajā laukā nevar izmantot valūtu vai mērvienību “{unit}”.",
  several: "Ievadiet tikai vienu skaitli.",
  "too-long": "Ievadītais ir pārāk garš, lai to nolasītu kā skaitli.",
  replaced: "“{text}” tika aizstāts ar {value}.",
  unavailable: "Šajā laukā pašlaik nevar ievadīt skaitli.",
  unchecked: "Šo skaitli neizdevās pārbaudīt.",
  summary: "Radās problēma",
} satisfies Messages as Messages;
