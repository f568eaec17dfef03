import { leftIn } from "../../engine/index.ts";
import { ofInput } from "../../page/native.ts";
import type { Enhanced } from "./enhanced.ts";

// A field repairs itself a microtask after a morph. A listener of `htmx:afterSwap` or `turbo:morph` comes before that,
// and finds the server's input on its own.

/** The value that a script has written, if any. */
export function valueSinceMorph(sent: HTMLInputElement): string | undefined {
  const value = ofInput(sent, "value");
  const own = leftIn.get(sent);
  // Some morphs leave a field's own text in the input, or nothing if they make a number input of it.
  const isLeftOver = own !== undefined && (value === own || !value);
  return isLeftOver || value === sent.defaultValue ? undefined : value;
}

/** What a script has passed to `setCustomValidity`, if anything. */
export function messageSinceMorph(
  { input, textInput, view }: Enhanced,
  sent: HTMLInputElement,
): string | undefined {
  // An input that the morph has taken from another field still holds that one's verdict.
  const isAnothers = sent !== textInput && sent !== input.elements.carrier && Object.hasOwn(sent, "value");
  // A disabled input does not tell its message.
  if (isAnothers || !sent.willValidate) return;
  const message = ofInput(sent, "validity").customError ? sent.validationMessage : "";
  return message === view?.objection ? undefined : message;
}
