import { MAX_TEXT_LENGTH } from "../core/decimal.ts";
import type { MessageKey, Messages } from "./message-keys.ts";
import english from "./messages/en.ts";

/** A flag, or a code point with its accents and joined emoji. Firefox 115 has no `Intl.Segmenter`. */
const CHARACTER = /\p{RI}{2}|.(\u200d.?|\p{M}|\p{Emoji_Modifier})*/gsu;

/** Cuts a user's text to the limit, with a mark, so that it cannot be taken for a shorter number. */
export function cut(text: string): string {
  if (text.length <= MAX_TEXT_LENGTH) return text;
  let end = 0;
  for (const [character] of text.slice(0, MAX_TEXT_LENGTH + 2).matchAll(CHARACTER)) {
    if (end + character.length > MAX_TEXT_LENGTH) break;
    end += character.length;
  }
  return `${text.slice(0, end)}…`;
}

/** Fills in a template. A placeholder without a value stays as it is, where its author will see it. */
export function fill(template: string, values: Record<string, string>): string {
  return template.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    Object.hasOwn(values, name) ? cut(String(values[name])) : placeholder,
  );
}

/** What a field's messages are made of. */
export interface Wording {
  readonly messages?: Partial<Messages> | undefined;
  readonly label: string;
}

/** A message from `messages`, or else in English, with the label and its other values filled in. */
export function say({ messages, label }: Wording, key: MessageKey, values?: Record<string, string>): string {
  return fill(messages?.[key] ?? english[key], { ...values, label });
}
