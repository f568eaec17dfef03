import { type Codec, readEntry } from "../../core/codec.ts";
import { decimalMarkOf, spanOf } from "../../field/digits.ts";
import { type Edit, type Revision, regroup, revise } from "../../field/revise.ts";
import { typedOf } from "../../field/state.ts";
import { insertText, isComposing } from "../editing.ts";
import type { Context } from "../field.ts";
import { byDefault } from "../page.ts";
import { isEditable, type Listeners } from "../shell.ts";

const ERASES = { deleteContentBackward: "backward", deleteContentForward: "forward" } as const;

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
  /** Where the edit under way began. Unknown for autofill and scripts, whose text is all new. */
  let began: { readonly start: number; readonly erases?: Edit["erases"] } | undefined;
  /** The grouped number that the user went on from by typing a group mark, as the 1,234 of 1,234,567. */
  let continued: string | undefined;

  function begin(inputType = ""): void {
    const { selectionStart, selectionEnd } = input;
    const erases = selectionStart === selectionEnd ? ERASES[inputType as keyof typeof ERASES] : undefined;
    began = { start: selectionStart ?? 0, erases };
  }

  /** The edit that has just been made, if the text and the caret bear it out. */
  function lastEdit(): Edit | undefined {
    // The value attribute holds the text as the field last saw it.
    const { value: text, defaultValue: previous } = input;
    const caret = input.selectionEnd ?? 0;
    const start = Math.min(began?.start ?? 0, caret);
    const end = previous.length - text.length + caret;
    const inserted = text.slice(start, caret);
    const isBorneOut =
      began && start <= end && previous.slice(0, start) + inserted + previous.slice(end) === text;
    return isBorneOut ? { previous, start, end, inserted, erases: began?.erases } : undefined;
  }

  /** Marks that went at the first edit come back once the user's own typing shows that the grouping goes on. */
  function withContinuedGroups(revision: Revision, edit: Edit, wasGrouped: boolean): Revision {
    const { reader } = context.settings;
    const { group = "" } = reader;
    if (wasGrouped && edit.inserted[0] === group)
      continued = edit.previous.slice(spanOf(edit.previous)?.[0], edit.start) + group;
    const bare = continued && continued.replaceAll(group, "") + group;
    if (!bare || !revision.text.includes(bare)) continued = undefined;
    if (!bare || !continued || readEntry(reader, revision.text).unreadable !== "ambiguous") return revision;
    return {
      text: revision.text.replace(bare, continued),
      caret: revision.caret + continued.length - bare.length,
    };
  }

  function readText(): void {
    const { state, settings, options } = context;
    const edit = lastEdit();
    began = undefined;
    if (options.stepOnly && options.stepping !== false) {
      input.defaultValue = input.value;
      context.send({ type: "cancel" });
      return;
    }
    let grouped: Revision | undefined;
    if (edit) {
      const typed = typedOf(state, settings);
      const wasGrouped = !typed || !!typed.isGrouped;
      const revision = withContinuedGroups(
        revise(edit, wasGrouped, settings, options.liveGrouping),
        edit,
        wasGrouped,
      );
      grouped = options.liveGrouping ? regroup(revision, settings) : undefined;
      const { text, caret } = grouped ?? revision;
      if (text !== input.value) input.value = text;
      if (caret !== input.selectionEnd) input.setSelectionRange(caret, caret);
    }
    input.defaultValue = input.value;
    context.send({
      type: "edit",
      draft: { ...readEntry(settings.reader, input.value), isGrouped: !!grouped },
    });
  }

  return {
    textInput: {
      keydown(event) {
        // The number pad's key means the decimal mark, whatever the layout makes it type.
        if (event.code !== "NumpadDecimal" || !/^[.,]$/.test(event.key) || isComposing(event)) return;
        const mark = decimalMarkOf(context.settings.reader);
        if (!mark || mark === event.key || !isEditable(context)) return;
        byDefault(event, () => {
          event.preventDefault();
          begin();
          insertText(input, mark);
        });
      },
      beforeinput(event) {
        if (event.isComposing) return;
        const { numeric, stepOnly, stepping } = context.options;
        const isRefused =
          (stepOnly && stepping !== false) ||
          (numeric && event.data && !canBeInNumber(context.settings.reader, event.data));
        if (isRefused) event.preventDefault();
        else if (!event.defaultPrevented) begin(event.inputType);
      },
      input(event) {
        const { isComposing, inputType } = event as InputEvent;
        if (!isComposing && !/^history/.test(inputType)) readText();
      },
      compositionstart() {
        begin();
        context.isComposing = true;
      },
      compositionend() {
        context.isComposing = false;
        if (input.value === input.defaultValue) context.send({ type: "refresh" });
        else readText();
      },
    },
  };
}
