import { isComposing } from "../editing.ts";
import { guard, type Listeners, type ShellContext } from "../shell.ts";

/** Enter and Escape, which end an edit. */
export function ending(context: ShellContext): Listeners {
  const tellDone = (canceled: boolean): void =>
    guard(context, () => context.options.onEditingDone?.({ canceled }));

  function keydown(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    if (event.key === "Enter") {
      if (context.options.activatesDefault === false) event.preventDefault();
      if (!context.send({ type: "confirm" })) return;
      guard(context, () => context.options.onActivate?.());
      tellDone(false);
    } else if (event.key === "Escape") {
      // An edit is cancelled first; only the next Escape reaches a dialog.
      if (context.send({ type: "cancel" })) {
        event.preventDefault();
        event.stopPropagation();
      }
      tellDone(true);
    }
  }
  return { textInput: { keydown } };
}
