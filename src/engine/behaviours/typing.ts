import { type Codec, readEntry } from "../../core/codec.ts";
import { decimalMarkOf } from "../../field/digits.ts";
import { isStepOnly } from "../../field/options.ts";
import { insertText, isComposing, isEditable } from "../../page/editing.ts";
import { byDefault } from "../../page/events.ts";
import type { Context, Listeners } from "../field.ts";
import { beginEdit, readInput, readText } from "../read-text.ts";

/** Asks the codec, so that hexadecimal digits or the colon of a time pass where they belong. */
function canBeInNumber(codec: Codec, text: string): boolean {
  const isNumber = (sample: string): boolean => readEntry(codec, sample).unreadable !== "not-a-number";
  return (
    isNumber(text) || [...text].every((part) => [`${part}1`, `1${part}10`, `1${part}100`].some(isNumber))
  );
}

/** Turns what happens in the text input into drafts. */
export function typing(context: Context): Listeners {
  const { textInput: input } = context;
  return {
    textInput: {
      keydown(event) {
        // The number pad's key means the decimal mark, whatever the layout makes it type.
        if (event.code !== "NumpadDecimal" || !/^[.,]$/.test(event.key) || isComposing(event)) return;
        const mark = decimalMarkOf(context.settings.reader);
        if (!mark || mark === event.key || !isEditable(context.textInput)) return;
        byDefault(event, () => {
          event.preventDefault();
          beginEdit(context);
          insertText(input, mark);
        });
      },
      beforeinput(event) {
        if (event.isComposing) return;
        const { numeric } = context.options;
        const isRefused =
          isStepOnly(context.options) ||
          (numeric && event.data && !canBeInNumber(context.settings.reader, event.data));
        if (isRefused) event.preventDefault();
        else if (!event.defaultPrevented) beginEdit(context, event.inputType);
      },
      input: (event) => readInput(context, event),
      compositionstart() {
        beginEdit(context);
        context.send({ type: "compose", isComposing: true });
      },
      compositionend() {
        if (input.value !== input.defaultValue) context.send(readText(context));
        context.send({ type: "compose", isComposing: false });
      },
    },
  };
}
