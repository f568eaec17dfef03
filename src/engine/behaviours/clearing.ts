import type { Listeners, ShellContext } from "../shell.ts";

/** For `mousedown` on a button, which must neither take the focus from the input nor open a phone's keyboard. */
export function preventDefault(event: Event): void {
  event.preventDefault();
}

/** The clear button. */
export function clearing(context: ShellContext): Listeners {
  return {
    clear: {
      mousedown: preventDefault,
      click() {
        context.input.focus();
        context.send({ type: "clear" });
      },
    },
  };
}
