import { countDigits, decimalMarkOf, spanOf } from "../../field/digits.ts";
import { isComposing } from "../../page/editing.ts";
import { setAttribute } from "../../page/elements.ts";
import type { Context, Listeners, TextContext } from "../field.ts";

/** Overwrite mode, and the Insert key that toggles it. `startOf` says where what is typed at a caret begins to replace. */
export function overwriting(
  context: TextContext,
  startOf = (caret: number, _typed: string) => caret,
): Listeners {
  const { textInput } = context;
  let isToggled = false;
  const overwrites = (): boolean => !!context.options.overwrite !== isToggled;
  const showMode = (): void => setAttribute(context.elements.root, "data-overwrite", overwrites());

  function selectReplaced(typed: string): void {
    const { selectionStart: caret, selectionEnd, value } = textInput;
    if (!overwrites() || caret === null || caret !== selectionEnd) return;
    const start = startOf(caret, typed);
    const replaced = [...value.slice(start)].slice(0, [...typed].length).join("");
    textInput.setSelectionRange(start, start + replaced.length);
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

/** In a number, a digit replaces the next digit, and not the sign, symbol or group mark before it. */
export function overwritingDigits(context: Context): Listeners {
  return overwriting(context, (caret, typed) => {
    const { reader } = context.settings;
    const { value } = context.textInput;
    if (reader.group === undefined || !countDigits(typed)) return caret;
    const [from = 0, to = 0] = spanOf(value, decimalMarkOf(reader)) ?? [];
    return caret < from ? from : caret + +(caret < to && value[caret] === reader.group);
  });
}
