import type { Listeners, TextContext } from "../field.ts";

/** For `mousedown` on a button, which must neither take the focus from the input nor open a phone's keyboard. */
export function preventDefault(event: Event): void {
  event.preventDefault();
}

/** The clear button. */
export function clearing(context: TextContext): Listeners {
  return {
    clear: {
      mousedown: preventDefault,
      click() {
        context.textInput.focus();
        context.send({ type: "clear" });
      },
    },
  };
}
