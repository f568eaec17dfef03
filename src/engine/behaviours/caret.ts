import { decimalMarkOf, MINUS, spanOf } from "../../field/digits.ts";
import type { Context, Listeners } from "../field.ts";

/** Where the caret and the selection are when somebody comes into the field. */
export function caret(context: Context): Listeners {
  const { textInput: input } = context;
  return {
    textInput: {
      focus() {
        // A format that drops digits shows them all while the field has focus.
        if (context.settings.reader !== context.settings.codec) context.send({ type: "refresh" });
      },
      dblclick() {
        // A browser selects one word, which is only a part of a number that is grouped with spaces.
        const mark = decimalMarkOf(context.settings.reader);
        const [from = 0, to = 0] = (mark && spanOf(input.value, mark)) || [];
        const [start, end] = [input.selectionStart ?? 0, input.selectionEnd ?? 0];
        if (start < to && end > from) input.setSelectionRange(Math.min(start, from), Math.max(end, to));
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
