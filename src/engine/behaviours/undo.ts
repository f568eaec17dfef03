import { isComposing, isEditable } from "../../page/editing.ts";
import { byDefault } from "../../page/events.ts";
import type { Context, Listeners } from "../field.ts";

/** Undo and redo, by key and from the browser's menu. */
export function undo(context: Context): Listeners {
  function travel(event: Event, isBack: boolean): void {
    event.preventDefault();
    context.send({ type: isBack ? "undo" : "redo" });
  }
  // `input` too, for a browser that does not let `beforeinput` cancel its own undo.
  const fromMenu = (event: Event, { inputType, isComposing } = event as InputEvent): unknown =>
    /^history/.test(inputType) && !isComposing && travel(event, inputType === "historyUndo");

  return {
    textInput: {
      beforeinput: fromMenu,
      input: fromMenu,
      keydown(event) {
        if (
          !(event.ctrlKey || event.metaKey) ||
          event.altKey ||
          isComposing(event) ||
          !isEditable(context.textInput)
        )
          return;
        // The key code finds Z and Y on layouts without Latin letters.
        const letter = /^[a-z]$/i.test(event.key)
          ? event.key.toUpperCase()
          : String.fromCharCode(event.keyCode);
        if (letter === "Z" || letter === "Y")
          byDefault(event, () => travel(event, letter === "Z" && !event.shiftKey));
      },
    },
  };
}
