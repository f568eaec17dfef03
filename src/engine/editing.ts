import { dispatch, hasFocus } from "./page.ts";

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
