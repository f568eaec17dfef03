import { countedLength } from "../../field/length.ts";
import { revise } from "../../field/revise.ts";
import { setAttribute } from "../../page/elements.ts";
import { onAny } from "../../page/events.ts";
import type { Context, Listeners } from "../field.ts";

function limitOf({ attributes }: Context): number {
  return Number(attributes.maxlength ?? Infinity);
}

/** What does not count towards `maxLength` takes none of the room that the author allows. */
export function paintMaxLength(context: Context): void {
  const { input, settings } = context;
  const limit = limitOf(context);
  if (limit < Infinity)
    setAttribute(input, "maxlength", limit + input.value.length - countedLength(input.value, settings));
}

/** A browser would cut a pasted number to `maxlength`, which makes it another number. So it goes in whole or not at all. */
export function lengthLimit(context: Context): Listeners {
  const { textInput } = context;
  const liftLimit = (): void => textInput.removeAttribute("maxlength");
  return {
    textInput: {
      // WebKit has cut the text by `beforeinput`. The next paint puts the limit back.
      ...onAny("paste drop", liftLimit),
      beforeinput(event) {
        const { data: inserted, isComposing } = event;
        const limit = limitOf(context);
        if (!inserted || isComposing || limit === Infinity) return;
        const { value: previous, selectionStart, selectionEnd } = textInput;
        const edit = { previous, start: selectionStart ?? 0, end: selectionEnd ?? 0, inserted };
        const { text } = revise(edit, false, context.settings);
        if (countedLength(text, context.settings) > limit) event.preventDefault();
        else liftLimit();
      },
    },
  };
}
