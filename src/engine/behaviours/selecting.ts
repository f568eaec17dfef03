import { focusInput, hasFocus } from "../../page/editing.ts";
import type { Listeners, TextContext } from "../field.ts";

/** `selectOnFocus`. */
export function selecting(context: TextContext): Listeners {
  return {
    textInput: {
      focus: () => context.options.selectOnFocus && context.textInput.select(),
      mousedown(event) {
        // The click would put a caret in place of the selection.
        if (!context.options.selectOnFocus || hasFocus(context.textInput) || event.button) return;
        event.preventDefault();
        focusInput(context.textInput, { select: true });
      },
    },
  };
}
