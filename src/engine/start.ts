import type { NumberEntry } from "../core/codec.ts";
import type { Action } from "../field/actions.ts";
import { initialState } from "../field/state.ts";
import { newId } from "../markup/ids.ts";
import { hasFocus } from "../page/editing.ts";
import { create } from "../page/elements.ts";
import { listen, onAny } from "../page/events.ts";
import { languageOf } from "../page/language.ts";
import { ofInput } from "../page/native.ts";
import { spinBehaviours } from "./behaviours/all.ts";
import { changeInCarrier, isResent } from "./capture.ts";
import { followAdjustment, readSurroundings, reconsider } from "./configure.ts";
import { claim } from "./facade.ts";
import { type Field, type FieldInput, type Host, type Owner, owners } from "./field.ts";
import { listenToParts } from "./parts.ts";
import { readInput } from "./read-text.ts";
import { dropCorrectedError, tellReaders } from "./rule.ts";
import { attempted, joinScope, passOn } from "./scope.ts";
import { perform, send } from "./send.ts";
import { defaultOf, parentOf, settingsFor, textSettingsOf } from "./sources.ts";
import { takeOver } from "./takeover.ts";
import { followWaits } from "./waits.ts";

/** What the field holds first. An entry that was posted comes before a parent's or an adjustment's value. */
function firstEntry(field: Field): NumberEntry {
  const shared = field.options.adjustment?.exact.value;
  if (field.given.answer) return defaultOf(field);
  return shared && !field.given.error ? { exact: shared } : (parentOf(field)?.entry ?? defaultOf(field));
}

/** Throws for a bad option, or a number that cannot be formatted. It changes nothing in the page. */
export function createField(owner: Owner, given: FieldInput, host: Host, sent: string): Field {
  const { elements, options, attributes } = given;
  const { root, carrier, textInput = create(root, "input") } = elements;
  const settings = settingsFor(root, options);
  const field = {
    owner,
    host,
    given,
    elements,
    options,
    attributes,
    settings,
    input: carrier,
    sent,
    send: (action) => send(field, action),
    life: new AbortController(),
    textInput,
    // A morph makes new elements out of old ones, unless they have an id.
    status: create(root, "span", { "aria-live": "polite", id: elements.textInput && newId() }),
    id: carrier.id || newId(),
    // An input follows a new `value` attribute only if nothing has written to it. Neither outcome is an edit.
    painted: { carried: ofInput(carrier, "value") === sent ? sent : carrier.defaultValue, attributes },
    typing: {},
    waits: {},
  } satisfies Partial<Field> as Field;
  field.textSettings = (!isResent(field) && given.textSettings) || textSettingsOf(field);
  const entry = firstEntry(field);
  if (entry.exact) settings.reader.format(entry.exact, settings.digits);
  field.state = initialState(entry, settings, options.adjustment?.exact.value);
  return field;
}

/** Somebody has come near the field, which has no behaviours until then. */
export function approach(field: Field, cause?: Event): void {
  if (!field.owner.scope) return;
  // It may have been moved: into a frame or a shadow root, or under another `lang`. No event tells of that.
  joinScope(field.owner);
  if (languageOf(field.elements.root) !== field.language) reconsider(field);
  // Before the page's own listeners, which may read the form.
  if (cause?.type === "input" && cause.target === field.textInput) readInput(field, cause);
  if (field.behaviours) return;
  field.behaviours = spinBehaviours(field);
  listenToParts(field);
}

/**
 * Takes in whatever happened to the server's input until now, and takes the field over as soon as it can.
 * `cause` is the event that needs the field, if one does. Callbacks can be called from here on.
 */
export function start(field: Field, hasWaited: boolean, cause?: Event): void {
  const { root, carrier } = field.elements;
  const { answer, error = answer?.error } = field.given;
  readSurroundings(field);
  claim(field.owner, field.textInput, "text");
  followAdjustment(field);
  // The root hears these itself, since the scope's listeners miss a field that has been moved out of their reach.
  listen(root, onAny("focus pointerdown", passOn), field.life);
  // Only a submit brings a page with the server's verdict.
  if (answer?.error) attempted.add(carrier.form ?? carrier);

  const actions: Action[] = [];
  if (answer) actions.push({ type: "assign", entry: field.state.entry, parent: parentOf(field) });
  if (error) actions.push({ type: "serverError", error });
  if (ofInput(carrier, "validity").customError)
    actions.push({ type: "customMessage", message: carrier.validationMessage });
  const isFocused = hasFocus(carrier);
  const change = changeInCarrier(field, true);
  // Nobody edits a field without starting it. So a change while it waited is the browser's or a script's.
  if (change && hasWaited) actions.push({ type: "restore", entry: change, reason: "restore" });
  const early = !hasWaited && change;
  if (early) actions.push({ type: "edit", draft: early, isEarly: isFocused });
  if (early && !isFocused) actions.push({ type: "commit" });
  // Chromium's autofill fires `focus` before it fills an input, but leaves the focus where it is.
  const isAutofill = cause?.type === "focus" && !isFocused;
  // The browser is about to use the carrier: to fill it, to show a message at it, or to put the caret in it.
  const isInUse = isAutofill || /invalid|pointerdown/.test(`${cause?.type}`);
  // Most fields have nothing to take in, and are painted only once, by the takeover.
  if (actions.length || isFocused || isInUse) perform(field, actions, true);
  if (isInUse) setTimeout(takeOver, 0, field);
  // An edit with the focus in it waits for its next key, as an input method may be composing.
  const mustWait = isInUse || (early && isFocused);
  // Nobody knows yet whose events will reach a field that is not in the page.
  if (mustWait || !takeOver(field, cause?.type === "focus") || !root.isConnected) approach(field);
  if (!root.isConnected) queueMicrotask(() => approach(field));
  dropCorrectedError(field);
}

/** Stops all that the field has started, and takes away what it added. */
export function end(field: Field): void {
  const { textInput, status, emptyNote } = field;
  owners.delete(textInput);
  field.life.abort();
  field.listening?.abort();
  field.unsubscribe?.();
  followWaits(field);
  for (const added of [field.elements.textInput ? undefined : textInput, status, emptyNote]) added?.remove();
  // Later, as the fields whose rules read this one may be about to go too.
  queueMicrotask(() => tellReaders(field));
}
