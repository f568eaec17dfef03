import type { Action } from "../field/actions.ts";
import { currentOf } from "../field/state.ts";
import { languageOf } from "../page/language.ts";
import { isResent, takeResent } from "./capture.ts";
import { claim, disown } from "./facade.ts";
import { type Elements, type Field, type FieldInput, owners } from "./field.ts";
import { forgetMessages } from "./paint-message.ts";
import { readLabel } from "./paint-options.ts";
import { listenToParts } from "./parts.ts";
import { perform, takeIn } from "./send.ts";
import { defaultOf, parentOf, settingsFor, textSettingsOf } from "./sources.ts";

/** Follows a change that is not the host's: of an adjustment, or of `lang`. */
export function reconsider(field: Field, isAssigned = false): void {
  if (field.send() !== undefined) configure(field, field.given, isAssigned);
}

export function followAdjustment(field: Field): void {
  field.unsubscribe?.();
  field.unsubscribe = field.options.adjustment?.on("sync", (isAssigned) => reconsider(field, isAssigned));
}

/** Reads what the field takes from the page around it, and the messages that go with its label. */
export function readSurroundings(field: Field): void {
  field.label = readLabel(field.input, field.attributes, field.elements.label);
  field.messages = field.options.messages;
  field.language = languageOf(field.elements.root);
}

/** The actions for the server's answer. It replaces the entry, unless that is newer. */
function answerActions(field: Field): Action[] {
  const { state, settings, given } = field;
  const { error = given.answer?.error } = given;
  const entry = defaultOf(field);
  const isOutdated = given.answer?.isOutdated ?? !!state.draft;
  const parent = parentOf(field);
  // A parent knows more than an answer that accepts the entry.
  const isAssigned = !isOutdated && (given.answer?.error || !parent);
  const isAboutAnother = isOutdated && currentOf(state, settings).exact !== entry.exact;
  return [
    isAssigned ? { type: "assign", entry, parent } : { type: "refresh" },
    { type: "serverError", error: error && { ...error, isOutdated: isAboutAnother } },
  ];
}

/** The one place where new input from a host meets the state. Any part of it may change at any time. */
export function configure(field: Field, given: FieldInput, isAssigned = false): void {
  const isNewAnswer = given.answer && given.answer !== field.given.answer;
  // What comes with an answer or a new `value` attribute is the page's doing, and is read under the new options.
  if (!isNewAnswer && !isResent(field)) takeIn(field);
  const { given: old, settings: previous } = field;
  const { elements, options, attributes, error } = given;
  const { adjustment, value } = options;
  Object.assign(field, { given, elements, options, attributes });
  owners.set(elements.root, field.owner);
  if (elements.carrier !== old.elements.carrier) {
    disown(field.owner, old.elements.carrier);
    claim(field.owner, elements.carrier, "carrier");
    if (!field.state.isEnhanced) field.input = elements.carrier;
  }
  // Only if it must: an event under way would miss the new listeners.
  const parts = Object.keys({ ...elements, ...old.elements }) as (keyof Elements)[];
  if (parts.some((name) => elements[name] !== old.elements[name])) listenToParts(field);
  readSurroundings(field);
  try {
    field.settings = settingsFor(elements.root, options);
    field.fault = undefined;
  } catch (fault) {
    field.fault = (fault as Error).message.replace("SpinButton: ", "");
  }
  const hasNewAdjustment = adjustment !== old.options.adjustment;
  if (hasNewAdjustment) followAdjustment(field);
  field.rule?.verdicts.clear();

  const isNewValue = !Object.is(value, old.options.value);
  // The parent's value is out of date if an adjustment has just been given another, or if it has yet to hear of a commit.
  const parent = isAssigned || (field.outbox && !isNewValue) ? undefined : parentOf(field, isNewValue);
  const shared = adjustment?.exact.value;
  const actions: Action[] = [
    { type: "configure", previous, shared, isAssigned: isAssigned || hasNewAdjustment, parent },
  ];
  if (isNewAnswer) {
    if (isResent(field) || elements.carrier !== old.elements.carrier)
      field.textSettings = textSettingsOf(field);
    if (!field.painted.isResetting) field.sent = elements.carrier.defaultValue;
    actions.push(...answerActions(field));
  } else {
    if (isResent(field)) actions.push(takeResent(field));
    if (error !== old.error || (old.answer && !given.answer)) actions.push({ type: "serverError", error });
  }
  if (isNewAnswer || error !== old.error) forgetMessages(elements.error);
  perform(field, actions, true);
}
