import { hasFocus } from "../page.ts";
import { focusInput, type Listeners, type ShellContext } from "../shell.ts";

/** `selectOnFocus`. */
export function selecting(context: ShellContext): Listeners {
  return {
    textInput: {
      focus: () => context.options.selectOnFocus && context.input.select(),
      mousedown(event) {
        // The click would put a caret in place of the selection.
        if (!context.options.selectOnFocus || hasFocus(context.input) || event.button) return;
        event.preventDefault();
        focusInput(context);
      },
    },
  };
}
