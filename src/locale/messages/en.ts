import type { Messages } from "../message-keys.ts";

export default {
  increase: "Increase {label}",
  decrease: "Decrease {label}",
  clear: "Clear {label}",
  reveal: "Show {label}",
  empty: "Empty",
  limit: "{value}, limit",
  required: "Enter a number.",
  "not-a-number": "This cannot be read as a number.",
  ambiguous: "“{text}” could mean two numbers. Write {first} or {second}.",
  "too-low": "Enter {min} or more.",
  "too-high": "Enter {max} or less.",
  "off-step": "The nearest allowed values are {below} and {above}.",
  "too-precise": "Too many decimal places. The nearest allowed values are {below} and {above}.",
  "other-unit": "This field does not take the currency or unit “{unit}”.",
  several: "Enter only one number.",
  "too-long": "This is too long to be read as a number.",
  replaced: "“{text}” was replaced by {value}.",
  unavailable: "This field cannot take a number at the moment.",
  unchecked: "This number could not be checked.",
  summary: "There is a problem",
} satisfies Messages as Messages;
