import { defaultOf, settingsFor } from "../../engine/configuration.ts";
import { configure } from "../../engine/connect.ts";
import { type Field, isEnhanced } from "../../engine/field.ts";
import { ADDED, hasFocus, onAny } from "../../engine/page.ts";
import { readLabel } from "../../engine/paint-shell.ts";
import type { Listeners } from "../../engine/shell.ts";
import { swapInputs } from "../../engine/takeover.ts";
import type { Action } from "../../field/actions.ts";
import { currentOf } from "../../field/state.ts";
import { complete, type Enhanced, optionsOf } from "./enhanced.ts";
import { type Found, findElements, findInput } from "./find.ts";
import { observeMarkup } from "./follow.ts";
import { followNotation } from "./notation.ts";
import { isOwnMessage, readAttributes, readError, readOptions } from "./read-markup.ts";
import { isNewerThanAnswer, now } from "./requests.ts";

/** Whether something, such as idiomorph, has made the field look like the server's markup again, or is at it. */
export function isMorphed(field: Field): boolean {
  const { root, carrier, control } = field.elements as Found;
  const isWhole =
    root.hasAttribute("data-enhanced") &&
    carrier.hasAttribute("data-step") &&
    root.contains(field.textInput) &&
    control?.matches(".spinbutton-control") !== false;
  return findInput(root) !== carrier || (isEnhanced(field) && !isWhole);
}

/** A generated id changes with every answer, so the label stands in for it. */
export function identityOf({ name }: HTMLInputElement, id: string, label: string): string {
  return name + (id.startsWith("spinbutton-") ? label : id);
}

export function noteFocus(enhanced: Enhanced): void {
  const { textInput } = enhanced.field;
  if (hasFocus(textInput) && !isMorphed(enhanced.field)) {
    enhanced.focused = [textInput.value, textInput.selectionStart, textInput.selectionEnd];
  }
}

/** What a morph will need to know of the user's doings. */
export function trackEdits(enhanced: Enhanced): Listeners {
  return {
    textInput: {
      ...onAny("focus keyup selectionchange", () => noteFocus(enhanced)),
      blur() {
        if (hasFocus(enhanced.field.textInput) || isMorphed(enhanced.field)) return;
        enhanced.focused = undefined;
        enhanced.isUnsent = false;
      },
    },
    carrier: {
      input() {
        enhanced.isUnsent = true;
        enhanced.editedAt = now();
      },
    },
  };
}

/** Turbo 8's idiomorph puts the caret back after it has made the input a number input, which would throw. */
export function allowCaret(
  this: HTMLInputElement,
  ...range: Parameters<HTMLInputElement["setSelectionRange"]>
): void {
  if (this.type !== "number") HTMLInputElement.prototype.setSelectionRange.apply(this, range);
}

/** A morph that follows the id writes the server's attributes on the text input. Both inputs go back to their jobs. */
function reclaimInputs(
  { elements: { carrier }, textInput }: Field,
  sent: HTMLInputElement,
): HTMLInputElement {
  if (sent === textInput) {
    if (!sent.hasAttribute(ADDED)) {
      for (const name of carrier.getAttributeNames()) carrier.removeAttribute(name);
      for (const attribute of sent.attributes) carrier.setAttributeNode(attribute.cloneNode() as Attr);
    }
    sent.after(carrier);
  }
  for (const name of textInput.getAttributeNames()) textInput.removeAttribute(name);
  textInput.setAttribute(ADDED, "");
  textInput.value = "";
  return sent === textInput ? carrier : sent;
}

/** Enhances what a morph has left. An edit that the server has not seen outlives it; otherwise the server's value wins. */
export function heal(enhanced: Enhanced): void {
  const { field, focused, given } = enhanced;
  const {
    elements: { root },
    textInput,
    options: before,
  } = field;
  // A morph that skips the focused input removes the carrier, and brings no input in its place.
  const sent = findInput(root) ?? (root.contains(textInput) && textInput);
  if (!sent) return;
  const isFocused = hasFocus(sent);
  // One that only skips its value leaves the user's text there, which must never be read as the server's.
  const isOwnText = sent.defaultValue === focused?.[0] && sent.defaultValue !== field.carried;
  const isOwnValue = sent === textInput && (sent.hasAttribute(ADDED) || isOwnText);
  const carrier = reclaimInputs(field, sent);
  if (isOwnValue) carrier.defaultValue = enhanced.sentDefault;
  carrier.setSelectionRange = allowCaret;

  const found = findElements(root, carrier);
  const error = isOwnMessage(found) ? field.state.serverError : readError(found);
  const isSkipped = carrier.hasAttribute("data-step");
  const attributes = isSkipped ? (before.attributes ?? {}) : readAttributes(found);
  // Before the options, which mark the markup as whole: a blur from moving the input must still count as the morph's.
  const parts = complete(enhanced, found, readOptions(found, given));
  const options = optionsOf(found, given, attributes, (!isSkipped && carrier.id) || before.id);
  const settings = settingsFor(root, options);
  followNotation(field, found, options, !isOwnValue);
  enhanced.sentDefault = carrier.defaultValue;
  field.written = undefined;
  const healed = { ...field, elements: parts, options, settings };
  swapInputs(field, carrier);

  const isSameField = enhanced.identity === identityOf(carrier, options.id ?? field.id, readLabel(healed));
  const isUnderWay = focused && (field.state.draft || enhanced.isUnsent);
  const isEditing = isSameField && (isUnderWay || isNewerThanAnswer(enhanced.editedAt, enhanced.morphedAt));
  const entry = defaultOf(healed);
  const actions: Action[] = isEditing || isOwnValue ? [] : [{ type: "assign", entry }];
  // The server's message is about an earlier entry.
  const isOutdated = isEditing && currentOf(field.state, settings).exact !== entry.exact;
  actions.push({ type: "serverError", error: isOutdated ? undefined : error });
  enhanced.morphedAt = now();
  enhanced.focused = undefined;
  configure(field, parts, options, actions);
  observeMarkup(enhanced);

  const keepsFocus = focused && isSameField;
  if (keepsFocus || isFocused) textInput.focus({ preventScroll: true });
  if (!keepsFocus) return;
  const [text, start, end] = focused;
  textInput.setSelectionRange(start, !start && end === text.length ? textInput.value.length : end);
}
