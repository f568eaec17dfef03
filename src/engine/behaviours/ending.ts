import { isComposing } from "../../page/editing.ts";
import { guard } from "../../page/guard.ts";
import type { Listeners, TextContext } from "../field.ts";

/** Enter and Escape, which end an edit. */
export function ending(context: TextContext): Listeners {
  const tellDone = (canceled: boolean): void => guard(() => context.options.onEditingDone?.({ canceled }));

  function keydown(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    if (event.key === "Enter") {
      if (context.options.activatesDefault === false) event.preventDefault();
      if (!context.send({ type: "confirm" })) return;
      guard(() => context.options.onActivate?.());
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
