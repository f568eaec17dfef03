import { decimalMarkOf, MINUS, spanOf } from "../../field/digits.ts";
import type { Context } from "../field.ts";
import type { Listeners } from "../shell.ts";

/** Where the caret and the selection are when somebody comes into the field. */
export function caret(context: Context): Listeners {
  const { textInput: input } = context;
  return {
    textInput: {
      focus() {
        // A format that drops digits shows them all while the field has focus.
        if (context.settings.reader !== context.settings.codec) context.send({ type: "refresh" });
      },
      click() {
        // A click on the blank part of the field lands behind the unit, or before the symbol.
        const { state, settings } = context;
        const { value, selectionStart, selectionEnd } = input;
        const mark = decimalMarkOf(settings.reader);
        const [from, to] = (mark && !(state.draft ?? state.entry).unreadable && spanOf(value, mark)) || [];
        if (to === undefined || selectionStart !== selectionEnd) return;
        const minus = value.slice(0, from).search(MINUS);
        const isBeforeMinus = (selectionStart ?? 0) <= minus;
        const position = isBeforeMinus ? minus : Math.min(Math.max(selectionStart ?? 0, from as number), to);
        if (position !== selectionStart) input.setSelectionRange(position, position);
      },
    },
  };
}
