import { isComposing } from "../editing.ts";
import { setAttribute } from "../page.ts";
import type { Listeners, ShellContext } from "../shell.ts";

/** Overwrite mode, and the Insert key that toggles it. */
export function overwriting(context: ShellContext): Listeners {
  const { textInput } = context;
  let isToggled = false;
  const overwrites = (): boolean => !!context.options.overwrite !== isToggled;
  const showMode = (): void => setAttribute(context.elements.root, "data-overwrite", overwrites());

  function selectReplaced(typed: string): void {
    const { selectionStart: caret, selectionEnd, value } = textInput;
    if (!overwrites() || caret === null || caret !== selectionEnd) return;
    const replaced = [...value.slice(caret)].slice(0, [...typed].length).join("");
    textInput.setSelectionRange(caret, caret + replaced.length);
  }

  return {
    textInput: {
      focus: showMode,
      // WebKit has fixed the range by `beforeinput`, and a phone's keyboard sends no `keypress`.
      keypress: ({ key }) => [...key].length === 1 && selectReplaced(key),
      beforeinput: ({ inputType, data }) => inputType === "insertText" && selectReplaced(data ?? ""),
      keydown(event) {
        const isToggle = event.key === "Insert" && !event.shiftKey && !event.ctrlKey && !isComposing(event);
        if (!isToggle || context.options.overwrite === undefined) return;
        event.preventDefault();
        isToggled = !isToggled;
        showMode();
      },
    },
  };
}
