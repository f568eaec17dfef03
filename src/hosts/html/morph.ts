import { ADDED, hasFocus, listen, onAny, readLabel } from "../../engine/index.ts";
import { complete, type Enhanced, takeOptions, update } from "./enhanced.ts";
import { type Found, findElements, findInput } from "./find.ts";
import { observeMarkup } from "./follow.ts";
import { isOwnMessage, readAttributes, readError } from "./read-markup.ts";
import { isNewerThanAnswer, now, sentAt } from "./requests.ts";

/** Whether something, such as idiomorph, has made the field look like the server's markup again, or is at it. */
export function isMorphed({ input, textInput, view }: Enhanced): boolean {
  const { root, carrier, control } = input.elements as Found;
  const isWhole =
    root.hasAttribute("data-enhanced") &&
    carrier.hasAttribute("data-step") &&
    root.contains(textInput) &&
    control?.matches(".spinbutton-control") !== false;
  return findInput(root) !== carrier || (!!view?.isEnhanced && !isWhole);
}

/** A generated id changes with every answer, so the label stands in for it. */
export function identityOf({ name }: HTMLInputElement, id: string, label: string): string {
  return name + (id.startsWith("spinbutton-") ? label : id);
}

export function noteFocus(enhanced: Enhanced): void {
  const { textInput } = enhanced;
  if (hasFocus(textInput) && !isMorphed(enhanced))
    enhanced.focused = [textInput.value, textInput.selectionStart, textInput.selectionEnd];
}

/** Notes what a morph will need to know of the user's doings. */
export function trackEdits(enhanced: Enhanced, life: AbortController): void {
  const { textInput } = enhanced;
  function blur(): void {
    if (hasFocus(textInput) || isMorphed(enhanced)) return;
    enhanced.focused = undefined;
    enhanced.isUnsent = false;
  }
  function input({ target }: Event): void {
    if (target !== enhanced.input.elements.carrier) return;
    enhanced.isUnsent = true;
    enhanced.editedAt = now();
  }
  listen(
    textInput,
    { ...onAny("focus keyup selectionchange", () => noteFocus(enhanced)), blur },
    life,
    false,
  );
  listen(enhanced.input.elements.root, { input }, life);
}

/** Turbo 8's idiomorph puts the caret back after it has made the input a number input, which would throw. */
export function allowCaret(
  this: HTMLInputElement,
  ...range: Parameters<HTMLInputElement["setSelectionRange"]>
): void {
  if (this.type !== "number") HTMLInputElement.prototype.setSelectionRange.apply(this, range);
}

/** A morph that follows the id writes the server's attributes on the text input. Both inputs go back to their jobs. */
function reclaimInputs({ input, textInput }: Enhanced, sent: HTMLInputElement): HTMLInputElement {
  const { carrier } = input.elements;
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
  const { focused, textInput, view, input: before } = enhanced;
  const { root } = before.elements;
  // A morph that skips the focused input removes the carrier, and brings no input in its place.
  const sent = findInput(root) ?? (root.contains(textInput) && textInput);
  if (!sent) return;
  const isFocused = hasFocus(sent);
  // One that only skips its value leaves the user's text there, which must never be read as the server's.
  const isOwnText = sent.defaultValue === focused?.[0] && sent.defaultValue !== view?.post;
  const isOwnValue = sent === textInput && (sent.hasAttribute(ADDED) || isOwnText);
  const carrier = reclaimInputs(enhanced, sent);
  if (isOwnValue) carrier.defaultValue = enhanced.sentDefault;
  carrier.setSelectionRange = allowCaret;

  const found = findElements(root, carrier);
  const shown = view?.messages.find(({ message }) => message === before.error?.message);
  const error = isOwnMessage(found) ? shown : readError(found);
  const isSkipped = carrier.hasAttribute("data-step");
  const attributes = isSkipped ? before.attributes : readAttributes(found);
  const id = (!isSkipped && carrier.id) || before.options.id;
  const options = takeOptions(enhanced, found, id, !isOwnValue);
  const elements = view?.isEnhanced ? complete(enhanced, found, options) : found;

  const label = readLabel(carrier, attributes, found.label);
  const isSameField = enhanced.identity === identityOf(carrier, id ?? enhanced.id, label);
  const isUnderWay = focused && (view?.isDraft || isUnsent(enhanced));
  const isEditing = isSameField && (isUnderWay || isNewerThanAnswer(enhanced.editedAt, enhanced.morphedAt));
  const answer = { error: error?.isVerdict ? error : undefined, isOutdated: isEditing || isOwnValue };
  enhanced.morphedAt = now();
  enhanced.focused = undefined;
  update(enhanced, { elements, options, attributes, error, answer });
  observeMarkup(enhanced);

  const keepsFocus = focused && isSameField;
  if (keepsFocus || isFocused) textInput.focus({ preventScroll: true });
  if (!keepsFocus) return;
  const [text, start, end] = focused;
  textInput.setSelectionRange(start, !start && end === text.length ? textInput.value.length : end);
}

/** Whether the user has changed the field since its form was last sent, and has not left it. */
function isUnsent({ isUnsent, editedAt, input }: Enhanced): boolean {
  return !!isUnsent && editedAt > sentAt(input.elements.carrier.form);
}
