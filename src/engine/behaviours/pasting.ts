import { insertText, isEditable } from "../../page/editing.ts";
import type { Listeners, TextContext } from "../field.ts";

/** A browser joins the lines of a pasted column with spaces, and `100 200` is a number. `100; 200` is not. */
export function separateCells(text: string): string {
  return /[\t\r\n]/.test(text) ? text.trim().replace(/[\t\r\n]+/g, "; ") : text;
}

/** Passes pasted and dropped text through `rewrite`, before the browser joins its lines. */
export function pasting(context: TextContext, rewrite: (text: string) => string): Listeners {
  function insert(event: Event, text: string | null | undefined): void {
    if (!text || !isEditable(context.textInput) || event.defaultPrevented || rewrite(text) === text) return;
    event.preventDefault();
    if (rewrite(text)) insertText(context.textInput, rewrite(text));
  }
  return {
    textInput: {
      paste: (event) => insert(event, event.clipboardData?.getData("text/plain")),
      drop: (event) => insert(event, event.dataTransfer?.getData("text/plain")),
      beforeinput: (event) => insert(event, event.data),
    },
  };
}
