import { formatWith } from "../core/codec.ts";
import { carriedCaret, decimalMarkOf } from "../field/digits.ts";
import type { Settings } from "../field/settings.ts";
import { textOf, typedOf } from "../field/state.ts";
import { paintMaxLength } from "./behaviours/length-limit.ts";
import type { Field } from "./field.ts";
import { hasFocus, setAttribute } from "./page.ts";

/** Writes the text, and keeps the caret by its digit. */
function writeText(input: HTMLInputElement, text: string, { reader }: Settings): void {
  const { value: old, selectionEnd } = input;
  input.value = text;
  const mark = hasFocus(input) && decimalMarkOf(reader);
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
export function paintText(field: Field): void {
  const { input, state, settings, options } = field;
  const text = textOf(state, settings, hasFocus(input) ? settings.reader : settings.codec);
  // The value attribute holds the text as the field last saw it. Resets and the back-forward cache put that back.
  const isKnown = text === input.defaultValue;
  // What a script has written over a draft stays, to be read at the commit.
  if (text !== input.value && !(isKnown && state.draft)) writeText(input, text, settings);
  if (!isKnown) input.defaultValue = text;
  setAttribute(input, "aria-valuetext", options.stepping === false ? null : text);
  paintMaxLength(field);
  paintDirection(field);
}
