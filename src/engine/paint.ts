import type { NumberEntry } from "../core/codec.ts";
import { isCrossed } from "../core/rules.ts";
import { isAtLimit } from "../core/stepping.ts";
import { withCustom } from "../field/reduce.ts";
import { currentOf, typedOf } from "../field/state.ts";
import { say } from "../locale/messages.ts";
import { type Attributes, valueAria } from "../markup/attributes.ts";
import { readSent, toCarried, toNative } from "../markup/wire.ts";
import { carrierSettings, nativeValue, setNativeValidity, setNativeValue } from "./carrier.ts";
import { type Field, isEnhanced } from "./field.ts";
import { create, hideVisually, setAttribute, setAttributes } from "./page.ts";
import { paintMessage } from "./paint-shell.ts";
import { paintText } from "./paint-text.ts";
import { assess } from "./rule.ts";
import { attempted } from "./scope.ts";

let announcements = 0;

/** Speaks through a live region, for what the focused input does not say by itself. */
export function announce(field: Field, text: string): void {
  field.announcedFor = text ? field.input.value : undefined;
  // Orca drops a text equal to the last one, even after a clear, so every other one ends in a space.
  hideVisually(field.status).textContent = text && text + (announcements++ % 2 ? "\u00a0" : "");
}

function paintCarrier(field: Field, current: NumberEntry): void {
  const { carrier } = field.elements;
  const held = nativeValue(carrier);
  const settings = carrierSettings(field);
  const wanted = (isEnhanced(field) ? toCarried : toNative)(current, settings) ?? "";
  // What somebody is typing into the server's input is theirs, spelling included.
  const isTheirs =
    !isEnhanced(field) &&
    (field.state.draft || current.unreadable || readSent(held, settings).exact === current.exact);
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
  const isTakenOver = isEnhanced(field);
  const isSpinButton = options.stepping !== false;

  if (isTakenOver && !field.isComposing) paintText(field);
  paintCarrier(field, current);
  // A text input that waits for its next key steps already.
  if (!isTakenOver && carrier.type !== "number")
    setAttribute(carrier, "role", isSpinButton ? "spinbutton" : null);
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
  if (isTakenOver && unit) {
    const isInText = typedOf(state, settings)
      ? input.value.includes(settings.codec.unit ?? "")
      : exact !== null;
    setAttributes(unit, {
      hidden: isInText || (!settings.codec.unit && !unit.textContent),
      "aria-hidden": true,
    });
  }

  const isQuiet = options.validateOn === "submit" && !attempted.has(input.form ?? input);
  const emptyNote =
    isTakenOver && paintEmptyNote(field, isSpinButton && exact === null && !current.unreadable);
  paintMessage(field, state.serverError, isQuiet ? "" : state.dueMessage, !isTakenOver && unit, emptyNote);
  // Last, or Firefox goes on telling Orca that a corrected entry is invalid.
  const { message } = withCustom(state, assess(field, current));
  for (const each of [input, carrier])
    if (message || each.validity.customError) setNativeValidity(each, message);
  if (field.announcedFor !== undefined && field.announcedFor !== input.value) announce(field, "");
}
