import { formatWith } from "../core/codec.ts";
import { carriedCaret, decimalMarkOf } from "../field/digits.ts";
import { typedOf } from "../field/state.ts";
import { hasFocus, showText } from "../page/editing.ts";
import { paintMaxLength } from "./behaviours/length-limit.ts";
import type { Field } from "./field.ts";

/** Writes the text, and keeps the caret by its digit. */
function writeText({ input, settings }: Field, text: string): void {
  const { value: old, selectionEnd } = input;
  showText(input, text);
  const mark = old !== text && hasFocus(input) && decimalMarkOf(settings.reader);
  if (!mark) return;
  const caret = carriedCaret(old, selectionEnd ?? 0, mark, text, mark);
  if (caret !== input.selectionStart) input.setSelectionRange(caret, caret);
}

/** A minus typed first would be drawn on the right in right-to-left text, where most locales print it on the left. */
function paintDirection({ input, state, settings }: Field): void {
  const { style, value } = input;
  const startsWithSign = /^[-+−]/.test(value);
  if (!startsWithSign && !style.direction) return;
  style.direction = style.textAlign = "";
  // Reading the style is slow, and a whole column of negative numbers may be painted at once.
  if (!startsWithSign || !(typedOf(state, settings) || input.closest("[dir=rtl]"))) return;
  // Arabic digits have their minus on the right, by a direction mark before it.
  if (/^[\u061c\u200f][-−]/.test(formatWith(settings.reader, "-1"))) return;
  const { direction, textAlign } = getComputedStyle(input);
  if (direction !== "rtl") return;
  style.direction = "ltr";
  style.textAlign = { start: "right", end: "left" }[textAlign] ?? "";
}

/** Brings the text input's text up to date, with all that depends on it. */
export function paintText(field: Field, text: string): void {
  writeText(field, text);
  paintMaxLength(field);
  paintDirection(field);
}
