import { dispatch } from "./events.ts";
import { setNativeValue } from "./native.ts";

/** True while the window is in the background too, unlike `:focus`. */
export function hasFocus(element: Element): boolean {
  return (element.getRootNode() as Document).activeElement === element;
}

export function isEditable(input: HTMLInputElement): boolean {
  return !input.readOnly && !input.matches(":disabled");
}

/** Whether the next key would replace the input's whole text. */
export function isAllSelected(input: HTMLInputElement): boolean {
  return hasFocus(input) && input.selectionStart === 0 && input.selectionEnd === input.value.length;
}

/** Safari ends a composition before the keydown that confirms it, and only the key code tells. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** Replaces the selection as typing would. `execCommand` alone keeps the browser's undo history. */
export function insertText(input: HTMLInputElement, text: string): void {
  if (hasFocus(input) && input.ownerDocument.execCommand?.(text ? "insertText" : "delete", false, text))
    return;
  // An email input keeps its selection to itself.
  if (input.selectionStart === null) input.value = text;
  else input.setRangeText(text, input.selectionStart, input.selectionEnd as number, "end");
  dispatch(input, "input");
}

export type FocusRequest = FocusOptions & { select?: boolean | undefined };

/** Leaves the caret where it was unless `select` is true. */
export function focusInput(input: HTMLInputElement, { select, ...options }: FocusRequest): void {
  const { selectionStart, selectionEnd } = input;
  input.focus(options);
  if (select) input.select();
  else if (selectionStart !== null) input.setSelectionRange(selectionStart, selectionEnd);
}

/** The `value` attribute holds the text as the field last saw it. Resets and the back-forward cache put that back. */
export function showText(input: HTMLInputElement, text: string): void {
  const { value } = input;
  // An input that was never written to would take the attribute's text, but leave its caret at the start.
  if (value !== text) setNativeValue(input, value);
  if (input.defaultValue !== text) input.defaultValue = text;
  if (value !== text) input.value = text;
}
