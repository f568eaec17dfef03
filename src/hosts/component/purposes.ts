import type { Attributes } from "../../markup/attributes.ts";

export type Purpose =
  | "text"
  | "name"
  | "username"
  | "email"
  | "url"
  | "phone"
  | "search"
  | "digits"
  | "password"
  | "new-password"
  | "pin";

/** The input's attributes for a purpose. An unknown one throws. */
export function hintsFor(purpose: Purpose = "text"): Attributes {
  // Spellcheckers can send the text away, and capitals spoil an address or a password.
  const literal = { type: "text", spellcheck: false, autocapitalize: "none" };
  const hints: Record<Purpose, Attributes> = {
    text: { type: "text" },
    search: { type: "search" },
    name: { ...literal, autocomplete: "name", autocapitalize: "words" },
    username: { ...literal, autocomplete: "username" },
    email: { ...literal, type: "email", inputmode: "email", autocomplete: "email" },
    url: { ...literal, type: "url", inputmode: "url", autocomplete: "url" },
    phone: { ...literal, type: "tel", inputmode: "tel", autocomplete: "tel" },
    digits: { ...literal, inputmode: "numeric" },
    password: { ...literal, type: "password", autocomplete: "current-password" },
    "new-password": { ...literal, type: "password", autocomplete: "new-password" },
    pin: { ...literal, type: "password", inputmode: "numeric", autocomplete: "off" },
  };
  if (!Object.hasOwn(hints, purpose))
    throw new RangeError(
      `Entry: purpose must be one of ${Object.keys(hints).join(", ")}, but is "${purpose}"`,
    );
  return hints[purpose];
}
