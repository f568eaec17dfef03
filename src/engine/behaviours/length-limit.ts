import { countedLength } from "../../field/length.ts";
import type { Context } from "../field.ts";
import { setAttribute } from "../page.ts";
import type { Listeners } from "../shell.ts";

/** Limits a text of this content to the author's `maxLength`. Returns whether it fits. */
export function limitLength({ input, options, settings }: Context, text: string): boolean {
  const limit = options.attributes?.maxlength;
  if (limit === undefined || limit === null) return true;
  const counted = countedLength(text, settings);
  setAttribute(input, "maxlength", +limit + text.length - counted);
  return counted <= +limit;
}

/** A browser would cut a pasted number to the limit, which makes it another number. So it goes in whole or not at all. */
export function lengthLimit(context: Context): Listeners {
  return {
    textInput: {
      beforeinput(event) {
        const { value, selectionStart, selectionEnd } = context.textInput;
        if (!event.data || event.isComposing || event.defaultPrevented) return;
        const next = value.slice(0, selectionStart ?? 0) + event.data + value.slice(selectionEnd ?? 0);
        if (limitLength(context, next)) return;
        event.preventDefault();
        limitLength(context, value);
      },
    },
  };
}
