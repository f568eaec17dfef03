import type { NumberEntry } from "../core/codec.ts";
import { isCrossed } from "../core/rules.ts";
import { isAtLimit } from "../core/stepping.ts";
import { carriedCaret, decimalMarkOf, spanOf } from "../field/digits.ts";
import { withCustom } from "../field/reduce.ts";
import { currentOf, textOf, typedOf } from "../field/state.ts";
import { say } from "../locale/messages.ts";
import { type Attributes, inputMode, nativeStep, valueAria } from "../markup/attributes.ts";
import { toNative, toWire } from "../markup/wire.ts";
import { nativeValue, readAssigned, setNativeValidity, setNativeValue } from "./carrier.ts";
import { type Field, isEnhanced } from "./field.ts";
import { create, hasFocus, hideVisually, setAttribute, setAttributes } from "./page.ts";
import { labelsOf, paintButtons, paintMessage } from "./paint-shell.ts";
import { assess } from "./rule.ts";
import { attempted } from "./scope.ts";

/** Only the carrier has these. htmx looks for its attributes on the input that fires `change`. */
const CARRIER_ONLY = /^(name|(data-)?hx-.*)$/;
const ON_BOTH = /^(class|form|disabled|readonly|required|inputmode)$/;

let announcements = 0;

/** Writes the author's attributes that have changed, each on the input or inputs that it belongs to. */
function paintAttributes(field: Field): void {
  const {
    elements: { carrier },
    textInput,
    applied,
    options: { attributes = {} },
  } = field;
  const isDivided = isEnhanced(field);
  for (const name in { ...applied, ...attributes }) {
    const value = attributes[name];
    if (value === applied[name]) continue;
    const isOwn = !isDivided || CARRIER_ONLY.test(name);
    // Chromium fills no expiry date if a second input claims the month. `off` also keeps Back from restoring the value.
    const isShared = ON_BOTH.test(name) || (name === "autocomplete" && value === "off");
    setAttribute(carrier, name, isOwn || isShared ? value : null);
    if (!isOwn) setAttribute(textInput, name, value);
  }
  field.applied = attributes;
}

/** Brings up to date all that depends on the options and not on the value. */
export function paintOptions(field: Field, defaultEntry: NumberEntry): void {
  const {
    elements: { carrier },
    input,
    settings,
    options,
  } = field;
  const { attributes = {}, id = field.id } = options;
  const hasSteps = options.stepping !== false;
  const isText = isEnhanced(field);
  paintAttributes(field);

  // With one word for both, `form.elements[name]` would find two inputs.
  const isNamesake = isText && id === carrier.name;
  const visibleId = isNamesake ? `${id}-field` : id;
  if (isNamesake && input.id !== visibleId) for (const label of labelsOf(carrier)) label.htmlFor = visibleId;
  if (isText) setAttribute(carrier, "id", isNamesake ? id : null);
  setAttribute(input, "id", visibleId);
  if (options.defaultValue !== undefined)
    setAttribute(carrier, "value", toNative(defaultEntry, carrierSettings(field)));
  if (carrier.type === "number" || carrier.step) {
    setAttributes(carrier, {
      min: toWire(settings.min, settings.wirePower),
      max: toWire(settings.max, settings.wirePower),
      // A hidden input must not block the submit over its own floating-point grid.
      step: isText ? "any" : nativeStep(settings, defaultEntry.exact),
    });
  }
  if (isText) {
    // A page's own rule for `display` would beat the hidden attribute. htmx resets the style when a swap settles.
    if (carrier.style.display !== "none") carrier.style.setProperty("display", "none", "important");
    setAttributes(input, {
      type: "text",
      role: hasSteps ? "spinbutton" : null,
      autocomplete: attributes.autocomplete ?? "off",
      spellcheck: attributes.spellcheck ?? false,
      inputmode: attributes.inputmode ?? (hasSteps && options.stepOnly ? "none" : inputMode(settings)),
    });
  }
  paintButtons(field, (name) => isText && (hasSteps || name === "clear"));
}

/** The carrier goes on holding what the server sent it, a number or text, whatever `fallback` becomes. */
function carrierSettings({ settings, textSettings }: Field): Field["settings"] {
  return textSettings ?? (settings.postsText ? { ...settings, postsText: false } : settings);
}

/** Speaks through a live region, for what the focused input does not say by itself. */
export function announce(field: Field, text: string): void {
  field.announcedFor = text ? field.input.value : undefined;
  // Orca drops a text equal to the last one, even after a clear, so every other one ends in a space.
  hideVisually(field.status).textContent = text && text + (announcements++ % 2 ? "\u00a0" : "");
}

/** Writes the text, and keeps the caret by its digit. */
function paintText(field: Field): void {
  const { input, state, settings, options } = field;
  const { reader } = settings;
  const isFocused = hasFocus(input);
  const text = textOf(state, settings, isFocused ? reader : settings.codec);
  // The value attribute holds the text as the field last saw it. Resets and the back-forward cache put that back.
  const { value: old, defaultValue: seen } = input;
  if (text !== seen || (text !== old && !state.draft)) {
    const caret = input.selectionEnd ?? 0;
    if (text !== old) input.value = text;
    const mark = text !== old && (isFocused || field.listeners) && decimalMarkOf(reader);
    if (mark) placeCaret(input, carriedCaret(old, caret, mark, text, mark));
    input.defaultValue = text;
  }
  setAttribute(input, "aria-valuetext", options.stepping === false ? null : text);

  // The field's own group marks take none of the room that the author allows.
  const limit = options.attributes?.maxlength;
  if (limit === undefined || limit === null) return;
  const typed = typedOf(state, settings);
  const group = (!typed || typed.isGrouped) && reader.group;
  const marks = group ? text.slice(...(spanOf(text) ?? [])).split(group).length - 1 : 0;
  setAttribute(input, "maxlength", +limit + marks);
}

function placeCaret(input: HTMLInputElement, position: number): void {
  if (hasFocus(input) && input.selectionStart !== position) input.setSelectionRange(position, position);
}

/** A minus typed first would be drawn on the right in right-to-left text, where most locales print it on the left. */
function paintDirection({ input, settings }: Field): void {
  const { style, value } = input;
  const startsWithSign = /^[-+−]/.test(value);
  if (!startsWithSign && !style.direction) return;
  style.direction = style.textAlign = "";
  if (
    !startsWithSign ||
    !input.closest("[dir=rtl]") ||
    /^[\u061c\u200f][-−]/.test(settings.reader.format("-1"))
  )
    return;
  const { direction, textAlign } = getComputedStyle(input);
  if (direction !== "rtl") return;
  style.direction = "ltr";
  style.textAlign = { start: "right", end: "left" }[textAlign] ?? "";
}

function paintCarrier(field: Field, current: NumberEntry): void {
  const { carrier } = field.elements;
  const held = nativeValue(carrier);
  const wanted = toNative(current, carrierSettings(field)) ?? "";
  // What somebody is typing into the server's input is theirs, spelling included.
  const isTheirs =
    !isEnhanced(field) &&
    (field.state.draft || current.unreadable || readAssigned(field, held).exact === current.exact);
  if (held !== wanted && !isTheirs) setNativeValue(carrier, wanted);
  field.carried = held === wanted ? held : nativeValue(carrier);
}

/** Orca reads an empty spin button as zero. `aria-description` says otherwise, but `aria-describedby` overrides it. */
function paintEmptyNote(field: Field, isEmpty: boolean): HTMLElement | undefined {
  const {
    elements: { root },
    input,
    options,
    label,
  } = field;
  const text = isEmpty ? say(options.messages, "empty", { label }) : undefined;
  setAttribute(input, "aria-description", text);
  if (!text) return;
  field.emptyNote ??= create(root, "span", { hidden: true, "aria-hidden": true });
  const note = field.emptyNote;
  if (note.textContent !== text) note.textContent = text;
  if (!note.parentNode) root.append(note);
  return note;
}

/** Brings up to date all that depends on the state. */
export function paint(field: Field): void {
  const {
    elements: { unit, up, down, carrier },
    input,
    state,
    settings,
    options,
  } = field;
  const current = currentOf(state, settings);
  const { exact } = current;
  const isText = isEnhanced(field);
  const isSpinButton = options.stepping !== false && (isText || carrier.type === "number" || field.hadRole);

  if (isText && !field.isComposing) {
    paintText(field);
    paintDirection(field);
  }
  paintCarrier(field, current);
  setAttributes(
    input,
    isSpinButton ? valueAria(exact, settings, settings.wirePower) : valueAria(null, {}, 0),
  );
  // Not `disabled`: a button disabled under the pointer loses its release.
  const stateAt = (isUp: boolean): Attributes => ({
    "aria-disabled": isCrossed(settings) || (!options.wrap && isAtLimit(exact, isUp, settings)) || null,
  });
  setAttributes(up, stateAt(true));
  setAttributes(down, stateAt(false));
  // The unit stands beside text that lacks it. `aria-hidden`, because Chromium exposes what `content-visibility` skips.
  if (isText && unit) {
    const isInText = typedOf(state, settings)
      ? input.value.includes(settings.codec.unit ?? "")
      : exact !== null;
    setAttributes(unit, {
      hidden: isInText || (!settings.codec.unit && !unit.textContent),
      "aria-hidden": true,
    });
  }

  const isQuiet = options.validateOn === "submit" && !attempted.has(input.form ?? input);
  const emptyNote = isText && paintEmptyNote(field, isSpinButton && exact === null && !current.unreadable);
  paintMessage(field, state.serverError, isQuiet ? "" : state.dueMessage, !isText && unit, emptyNote);
  // Last, or Firefox goes on telling Orca that a corrected entry is invalid.
  const { message } = withCustom(state, assess(field, current));
  for (const each of [input, carrier])
    if (message || each.validity.customError) setNativeValidity(each, message);
  if (field.announcedFor !== undefined && field.announcedFor !== input.value) announce(field, "");
}
