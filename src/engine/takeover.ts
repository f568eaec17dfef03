import { readEntry } from "../core/codec.ts";
import { carriedCaret, decimalMarkOf } from "../field/digits.ts";
import { hasFocus } from "../page/editing.ts";
import { listen, onAny } from "../page/events.ts";
import { ofInput } from "../page/native.ts";
import { oncePerTask, topOf, treeOf } from "../page/tree.ts";
import type { Field } from "./field.ts";

/** An input's text, and what is selected in it. */
type Editing = [text: string, start: number, end: number];

/** Reading the selection forces a layout. */
const selectionAnchor = oncePerTask(
  (tree) => (tree.ownerDocument ?? tree).getSelection?.()?.anchorNode ?? null,
);

/** Keeps the page from hearing of a change that is no act of the user's. */
function silently(field: Field, change: () => void): void {
  const events = onAny("beforeinput input change blur focusout focus focusin", (event) =>
    event.stopImmediatePropagation(),
  );
  const silence = new AbortController();
  listen(topOf(treeOf(field.input)), events, silence);
  change();
  silence.abort();
}

/**
 * A number input hides its caret, and a final decimal point. Typing a digit that it lacks shows both: the digit lands
 * where the selection was. Gives nothing where the browser does not let a script type.
 */
function probe(carrier: HTMLInputElement): Editing | undefined {
  const value = ofInput(carrier, "value");
  const digit = [..."9876543210"].find((candidate) => !value.includes(candidate));
  if (!digit || !carrier.ownerDocument.execCommand?.("insertText", false, digit)) return;
  const [before = "", after = value] = ofInput(carrier, "value").split(digit);
  return [
    (before + after).length < value.length ? value : before + after,
    before.length,
    Math.max(before.length, value.length - after.length),
  ];
}

/** What the focused carrier holds. Gives nothing while a takeover could lose some of that, or change its meaning. */
function editingIn(
  { elements: { carrier }, state, settings }: Field,
  mark: string | undefined,
): Editing | undefined {
  const value = ofInput(carrier, "value");
  if (carrier.type !== "number") return [value, carrier.selectionStart ?? 0, carrier.selectionEnd ?? 0];
  // Nobody can tell whether a dot there was typed as a dot, perhaps to group thousands, or as the browser's own mark.
  const hidesMeaning = (text: string): boolean =>
    text !== carrier.defaultValue &&
    ((mark !== "." && text.includes(".")) ||
      readEntry(settings.reader, text).exact !== (state.draft ?? state.entry).exact);
  if (hidesMeaning(value)) return;

  const editing = probe(carrier);
  if (!editing) return value === carrier.defaultValue ? [value, 0, value.length] : undefined;
  if (!hidesMeaning(editing[0])) return editing;
  carrier.ownerDocument.execCommand("delete");
  return undefined;
}

/** Moves the focus to the text input, with the text as it was typed and the selection where it was. */
function handOver(field: Field, isArriving: boolean): void {
  const {
    elements: { carrier },
    textInput,
    settings,
  } = field;
  const mark = decimalMarkOf(settings.reader);
  const found = isArriving ? ([carrier.defaultValue, 0, Infinity] as Editing) : editingIn(field, mark);
  if (!found) return;
  const [text, start, end] = found;
  const isTyped = text !== carrier.defaultValue;
  // The probe may have typed into the carrier.
  field.painted.carried = ofInput(carrier, "value");
  field.send({ type: "takeOver", text: isTyped ? text : undefined });
  if (!isTyped) field.send({ type: "commit" });
  textInput.focus({ preventScroll: true });
  field.send({ type: "refresh" });

  const oldMark = (field.textSettings && mark) || ".";
  const inText = (caret: number): number =>
    isTyped ? caret : carriedCaret(text, caret, oldMark, textInput.value, mark ?? ".");
  if (!start && end >= text.length) textInput.select();
  else textInput.setSelectionRange(inText(start), inText(end));
}

/**
 * Takes the field over, unless something would be lost: text that the browser cannot read is hidden from scripts.
 * `isArriving` says that the focus is only just coming in, so that there is no caret to keep.
 */
export function takeOver(field: Field, isArriving = false): boolean {
  const { root, carrier } = field.elements;
  const isPossible = !field.state.isEnhanced && field.owner.scope && !ofInput(carrier, "validity").badInput;
  if (isPossible && hasFocus(carrier)) {
    field.send({ type: "refresh" });
    silently(field, () => handOver(field, isArriving));
  } else if (isPossible) {
    // The page's selection stays where the focus was. At a hidden input it sends Orca to the wrong place,
    // and without any selection Orca goes back to the top of the page.
    if (root.contains(selectionAnchor(root))) root.ownerDocument.getSelection()?.collapse(root);
    field.send({ type: "takeOver" });
  }
  return field.state.isEnhanced;
}
