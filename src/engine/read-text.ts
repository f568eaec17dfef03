import { type NumberEntry, readEntry } from "../core/codec.ts";
import type { Action } from "../field/actions.ts";
import { spanOf } from "../field/digits.ts";
import { isStepOnly } from "../field/options.ts";
import { type Edit, type Revision, regroup, revise } from "../field/revise.ts";
import { typedOf } from "../field/state.ts";
import { readWire } from "../markup/wire.ts";
import { showText } from "../page/editing.ts";
import type { Context } from "./field.ts";

const ERASES: Record<string, Edit["erases"]> = {
  deleteContentBackward: "backward",
  deleteContentForward: "forward",
};

/** Notes the selection before the browser changes the text. */
export function beginEdit(
  { textInput: { selectionStart, selectionEnd }, typing }: Context,
  inputType = "",
): void {
  typing.began = {
    start: selectionStart ?? 0,
    erases: selectionStart === selectionEnd ? ERASES[inputType] : undefined,
  };
}

/** The edit that has just been made, if the text and the caret bear it out. */
function lastEdit({ textInput, typing: { began } }: Context): Edit | undefined {
  const { value: text, defaultValue: previous } = textInput;
  const caret = textInput.selectionEnd ?? 0;
  const start = Math.min(began?.start ?? 0, caret);
  const end = previous.length - text.length + caret;
  const inserted = text.slice(start, caret);
  const isBorneOut =
    began && start <= end && previous.slice(0, start) + inserted + previous.slice(end) === text;
  return isBorneOut ? { previous, start, end, inserted, erases: began?.erases } : undefined;
}

/** The field's own group marks go at the first edit. They come back once the user's typing shows that the grouping goes on. */
function revised({ state, settings, options, typing }: Context, edit: Edit): Revision {
  const { reader } = settings;
  const { group = "" } = reader;
  const typed = typedOf(state, settings);
  const wasGrouped = !typed || !!typed.isGrouped;
  const revision = revise(edit, wasGrouped, settings, options.liveGrouping);
  const { text, caret } = revision;
  const goesOn = wasGrouped && edit.inserted[0] === group;
  const grouped = goesOn
    ? edit.previous.slice(spanOf(edit.previous)?.[0], edit.start) + group
    : typing.continued;
  const bare = `${grouped?.replaceAll(group, "")}${group}`;
  typing.continued = text.includes(bare) ? grouped : undefined;
  if (!grouped || !typing.continued || readEntry(reader, text).unreadable !== "ambiguous") return revision;
  return { text: text.replace(bare, grouped), caret: caret + grouped.length - bare.length };
}

/** Makes an action of the text as it stands. `picked` is the entry that it stands for, if it came from a list. */
export function readText(context: Context, picked?: NumberEntry): Action {
  const { textInput, settings, options } = context;
  const edit = lastEdit(context);
  const revision = edit && revised(context, edit);
  const grouped = revision && options.liveGrouping ? regroup(revision, settings) : undefined;
  const { text = textInput.value, caret = textInput.selectionEnd } = grouped ?? revision ?? {};
  context.typing.began = undefined;
  showText(textInput, text);
  if (caret !== textInput.selectionEnd) textInput.setSelectionRange(caret, caret);
  if (isStepOnly(options)) return { type: "cancel" };
  return { type: "edit", draft: picked ?? { ...readEntry(settings.reader, text), isGrouped: !!grouped } };
}

/** Sends the edit that an `input` event tells of, unless that has been done. */
export function readInput(context: Context, event: Event): void {
  const { textInput, typing } = context;
  const { value, defaultValue, selectionEnd, list } = textInput;
  const { isComposing, inputType = "", data } = event as InputEvent;
  if (isComposing || context.state.isComposing) return;
  if (/^history/.test(inputType) || (!typing.began && value === defaultValue)) return;
  const isTyped = /^(delete|insertText)/.test(inputType);
  // `execCommand` sends no `beforeinput`.
  if (isTyped) typing.began ??= { start: (selectionEnd ?? 0) - (data?.length ?? 0) };
  // The options of a list hold plain decimals, whatever the locale.
  const isListed = !isTyped && [...(list?.options ?? [])].some((option) => option.value === value);
  const picked = readWire(value, context.settings.wirePower);
  context.send(readText(context, isListed && !picked.unreadable ? picked : undefined));
}
