import type { NumberEntry } from "../core/codec.ts";
import type { Action } from "../field/actions.ts";
import { keyOf } from "../field/state.ts";
import { INVALID, readHeld, readPost } from "../markup/wire.ts";
import { ofInput } from "../page/native.ts";
import type { Field } from "./field.ts";
import { keptText } from "./kept-text.ts";
import { readText } from "./read-text.ts";
import { carrierSettings, sentOf, textSettingsOf } from "./sources.ts";

/** What has come into the carrier since the last paint: by typing, Back, autofill or a script that went round the field. */
export function changeInCarrier(field: Field, isStarting = false): NumberEntry | undefined {
  const { carrier } = field.elements;
  const held = ofInput(carrier, "value");
  // A browser hides text that it cannot read.
  const isHidden = ofInput(carrier, "validity").badInput;
  const isChanged =
    held !== field.painted.carried || (!field.state.isEnhanced && isHidden !== !!field.painted.isHidden);
  const kept = !held && (isChanged || isStarting) && keptText(carrier, true);
  if (!kept && !isChanged) return;
  const text = kept ? INVALID + kept : isHidden ? "?" : held;
  const entry = (field.textSettings ? readHeld : readPost)(text, carrierSettings(field));
  // The text may be in the server's locale, and the field in another by now.
  return entry.unreadable ? entry : { exact: entry.exact };
}

export function isResent({ elements, painted, sent }: Field): boolean {
  return !painted.isResetting && elements.carrier.defaultValue !== sent;
}

/** Takes in a new `value` attribute. As in a native input, it replaces the entry only if that is still the default. */
export function takeResent(field: Field): Action {
  const { state } = field;
  const isEdited = state.isTouched || state.draft || keyOf(state.entry) !== keyOf(sentOf(field, field.sent));
  field.sent = field.elements.carrier.defaultValue;
  field.textSettings = textSettingsOf(field);
  return isEdited ? { type: "refresh" } : { type: "assign", entry: sentOf(field) };
}

/** The action that takes in whatever the inputs hold and the state does not. It comes before every other action. */
export function capture(field: Field, isCommitting = false): Action | undefined {
  const { textInput, state } = field;
  if (isResent(field)) return takeResent(field);
  const entry = !field.painted.isResetting && changeInCarrier(field);
  if (entry)
    return state.isEnhanced ? { type: "restore", entry, reason: "restore" } : { type: "edit", draft: entry };
  const isUnread = textInput.value !== textInput.defaultValue && (isCommitting || !state.isComposing);
  return isUnread ? readText(field) : undefined;
}
