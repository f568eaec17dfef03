import { readLabel } from "../../engine/index.ts";
import { hasFocus } from "../../page/editing.ts";
import { ADDED } from "../../page/elements.ts";
import { listen, onAny } from "../../page/events.ts";
import { setNativeValue } from "../../page/native.ts";
import { followLostInput, leaveCopy, textInputs } from "./by-id.ts";
import { complete, type Enhanced, takeOptions, update } from "./enhanced.ts";
import { type Found, findElements, findInput } from "./find.ts";
import { observeMarkup } from "./follow.ts";
import { POWERED } from "./htmx.ts";
import { isOwnMessage, readAttributes, readError } from "./read-markup.ts";
import { isNewerThanAnswer, now, sentAt } from "./requests.ts";
import { messageSinceMorph, valueSinceMorph } from "./since-morph.ts";

/** Whether something, such as idiomorph, has made the field look like the server's markup again, or is doing so. */
export function isMorphed({ input, textInput, view }: Enhanced): boolean {
  const { root, carrier, control } = input.elements as Found;
  const isWhole =
    root.hasAttribute("data-enhanced") &&
    carrier.hasAttribute("data-step") &&
    root.contains(textInput) &&
    textInput.type === "text" &&
    !textInput.name &&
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

/** Notes the caret and the edits, which a morph must keep. */
export function trackEdits(enhanced: Enhanced): void {
  const { textInput, life } = enhanced;
  function blur(): void {
    if (hasFocus(textInput) || isMorphed(enhanced)) return;
    // Chromium also fires this as the field leaves the page, and Turbo may bring its input back.
    queueMicrotask(() => {
      if (!textInput.isConnected || hasFocus(textInput)) return;
      enhanced.focused = undefined;
      enhanced.isUnsent = false;
    });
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

/** A morph that follows the id writes the server's attributes on the text input. This moves them to the carrier, and returns it. */
function reclaimInputs({ input, textInput }: Enhanced, sent: HTMLInputElement): HTMLInputElement {
  const { carrier } = input.elements;
  if (sent === textInput) {
    if (!sent.hasAttribute(ADDED)) {
      for (const name of carrier.getAttributeNames()) if (name !== POWERED) carrier.removeAttribute(name);
      for (const attribute of sent.attributes) carrier.setAttributeNode(attribute.cloneNode() as Attr);
    }
    sent.after(carrier);
  } else if (textInputs.has(sent)) sent = leaveCopy(sent);
  for (const name of textInput.getAttributeNames()) textInput.removeAttribute(name);
  textInput.setAttribute(ADDED, "");
  textInput.value = "";
  return sent === textInput ? carrier : sent;
}

/**
 * Enhances what a morph or a swap has left, and returns whether it has left an input.
 * An edit that the server has not seen stays. Otherwise the server's value wins.
 */
export function heal(enhanced: Enhanced, root: HTMLElement): boolean {
  const { focused, textInput, view, editedAt, input: before } = enhanced;
  const hadFocus = hasFocus(findInput(root, textInput.id) ?? textInput) || hasFocus(textInput);
  const isReplaced = view?.isEnhanced && followLostInput(enhanced, root);
  // A morph that skips the focused input removes the carrier, and brings no input in its place.
  const sent = findInput(root, textInput.id) ?? (root.contains(textInput) && textInput);
  if (!sent) return false;
  // One that only skips its value leaves the user's text there, which must never be read as the server's.
  const isOwnText = sent.defaultValue === focused?.[0] && sent.defaultValue !== view?.post;
  const isOwnValue = sent === textInput && (sent.hasAttribute(ADDED) || isOwnText);
  const written = isOwnValue ? undefined : valueSinceMorph(sent);
  const message = messageSinceMorph(enhanced, sent);
  const carrier = reclaimInputs(enhanced, sent);
  if (isOwnValue) {
    carrier.defaultValue = enhanced.sentDefault;
    setNativeValue(carrier, enhanced.carried);
  }
  carrier.setSelectionRange = allowCaret;

  const found = findElements(root, carrier);
  const shown = view?.messages.find(({ message }) => message === before.error?.message);
  const error = isOwnMessage(found) ? shown : readError(found);
  const isSkipped = carrier === before.elements.carrier && carrier.hasAttribute("data-step");
  const attributes = isSkipped ? before.attributes : readAttributes(found);
  const id = (!isSkipped && carrier.id) || before.options.id;
  const isResent = !isOwnValue && !isSkipped;
  const options = takeOptions(enhanced, found, id, isResent);
  const elements = view?.isEnhanced ? complete(enhanced, found, options) : found;

  const label = readLabel(carrier, attributes, found.label);
  const isSameField = !isReplaced && enhanced.identity === identityOf(carrier, id ?? enhanced.id, label);
  const isUnsent = enhanced.isUnsent && editedAt > sentAt(carrier.form);
  const isUnderWay = focused && (view?.isDraft || isUnsent);
  const isEditing = isSameField && !!(isUnderWay || isNewerThanAnswer(editedAt, enhanced.morphedAt));
  // Without the server's value, its message is taken to be about the entry that the field has.
  const answer =
    isResent || isEditing
      ? { error: error?.isVerdict ? error : undefined, isOutdated: isEditing }
      : before.answer;
  enhanced.morphedAt = now();
  enhanced.focused = undefined;
  update(enhanced, { elements, options, attributes, error, answer });
  observeMarkup(enhanced);
  if (written !== undefined) carrier.value = written;
  if (message !== undefined) carrier.setCustomValidity(message);
  if (root !== before.elements.root) trackEdits(enhanced);

  const keepsFocus = focused && isSameField;
  if (keepsFocus || hadFocus) textInput.focus({ preventScroll: true });
  if (keepsFocus) {
    const [text, start, end] = focused;
    // The way to a new root may have committed the text.
    if (root !== before.elements.root) textInput.value = text;
    textInput.setSelectionRange(start, !start && end === text.length ? textInput.value.length : end);
  }
  return true;
}
