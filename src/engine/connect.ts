import type { Action } from "../field/actions.ts";
import { initialState, type ServerError } from "../field/state.ts";
import { newId } from "../markup/ids.ts";
import { buttons } from "./behaviours/buttons.ts";
import { caret } from "./behaviours/caret.ts";
import { clearing } from "./behaviours/clearing.ts";
import { commits } from "./behaviours/commits.ts";
import { ending } from "./behaviours/ending.ts";
import { keys } from "./behaviours/keys.ts";
import { lengthLimit } from "./behaviours/length-limit.ts";
import { nativeInput } from "./behaviours/native-input.ts";
import { overwritingDigits } from "./behaviours/overwriting.ts";
import { pasting, separateCells } from "./behaviours/pasting.ts";
import { selecting } from "./behaviours/selecting.ts";
import { speakingOnce } from "./behaviours/speaking-once.ts";
import { typing } from "./behaviours/typing.ts";
import { undo } from "./behaviours/undo.ts";
import { wheel } from "./behaviours/wheel.ts";
import { claim, owners, readCarrier } from "./carrier.ts";
import {
  applyOptions,
  defaultOf,
  errorAction,
  followAdjustment,
  liveEntry,
  repaint,
  settingsFor,
  textSettingsFor,
} from "./configuration.ts";
import type { Behaviour, Field, FieldOptions } from "./field.ts";
import { hear, restoredEntry } from "./form.ts";
import { create, hasFocus } from "./page.ts";
import { readLabel } from "./paint-shell.ts";
import { forgetRule, isPutRight, peek, tellReaders } from "./rule.ts";
import { attempted } from "./scope.ts";
import { perform, send } from "./send.ts";
import { closeShell, type Elements, type HostHooks, listenToParts, openShell, wakeShell } from "./shell.ts";
import { takeOver } from "./takeover.ts";

/** In the order in which they hear an event. */
const BEHAVIOURS: Behaviour[] = [
  speakingOnce,
  commits,
  overwritingDigits,
  lengthLimit,
  (context) => pasting(context, separateCells),
  undo,
  typing,
  caret,
  selecting,
  ending,
  keys,
  wheel,
  buttons,
  clearing,
];

/**
 * Makes a field of the elements, and changes nothing in the page yet. Bad options throw their `RangeError`, but the
 * bounds may cross. `stored` is `data-spinbutton` as the server sent it.
 */
export function connect(
  elements: Elements,
  options: FieldOptions,
  hooks: HostHooks,
  stored: string | undefined,
): Field {
  const { root, carrier } = elements;
  const settings = settingsFor(root, options);
  const field: Field = {
    elements,
    options,
    hooks,
    settings,
    input: carrier,
    textInput: create(root, "input"),
    status: create(root, "span", { "aria-live": "polite" }),
    id: carrier.id || newId(),
    hadRole: carrier.hasAttribute("aria-valuenow") || carrier.hasAttribute("role"),
    textSettings: textSettingsFor(elements, options, stored),
    state: undefined as never,
    label: "",
    language: undefined,
    carried: carrier.defaultValue,
    applied: {},
    isComposing: false,
    fault: undefined,
    written: undefined,
    listeners: undefined,
    stops: undefined,
    scope: undefined,
    announcedFor: undefined,
    emptyNote: undefined,
    outbox: undefined,
    rule: undefined,
    seenByReaders: undefined,
    unsubscribe: undefined,
    send: (...actions: Action[]) => send(field, actions),
    hear: (event) => hear(field, event),
    peek: () => peek(field),
    wake: () => wakeShell(field, [nativeInput, ...BEHAVIOURS]),
  };
  return field;
}

/**
 * Takes in whatever happened to the server's input before the script arrived, and takes the field over as soon as it can.
 * `cause` is the event that needs the field, if one does. Callbacks can be called from here on.
 */
export function start(field: Field, error: ServerError | undefined, cause?: Event): void {
  const {
    elements: { carrier },
    options: { adjustment, value },
    settings,
  } = field;
  const shared = adjustment?.exact.value;
  let entry = defaultOf(field);
  if (!error && shared) entry = { exact: shared };
  else if (!error?.bringsEntry && value !== undefined) entry = liveEntry(value, settings);
  field.state = initialState(entry, settings, shared);
  // Before the page is changed: where the number cannot be formatted, the native field must stay whole.
  if (entry.exact) settings.reader.format(entry.exact, settings.digits);
  field.label = readLabel(field);
  // Only a submit brings a page with the server's verdict.
  if (error?.bringsEntry) attempted.add(carrier.form ?? carrier);
  claim(field);
  openShell(field);
  followAdjustment(field);

  const actions: Action[] = error && !isPutRight(field, error) ? [errorAction(field, error)] : [];
  const { customError, badInput } = carrier.validity;
  if (customError) actions.push({ type: "customMessage", message: carrier.validationMessage });
  const isFocused = hasFocus(carrier);
  const early = badInput ? readCarrier(field) : restoredEntry(field);
  if (early) actions.push({ type: "edit", draft: early, isEarly: isFocused });
  if (early && !isFocused) actions.push({ type: "commit" });
  // The browser is about to use the carrier: to show a message at it, or to put the caret in it.
  const isInUse = /invalid|pointerdown/.test(`${cause?.type}`);
  if (actions.length || isFocused || isInUse) perform(field, actions, repaint);
  if (isInUse) setTimeout(takeOver, 0, field);
  // An edit with the focus in it waits for its next key, as an input method may be composing.
  const mustWait = isInUse || (early && isFocused);
  if (mustWait || !takeOver(field, cause?.type === "focus")) field.wake();
}

/** Takes new elements and options. Any of them may change at any time. */
export function configure(
  field: Field,
  elements: Elements,
  options: FieldOptions,
  actions: Action[] = [],
): void {
  const { carrier } = field.elements;
  const hasNewParts = Object.entries({ ...field.elements, ...elements }).some(
    ([name]) => elements[name as keyof Elements] !== field.elements[name as keyof Elements],
  );
  if (hasNewParts) {
    if (elements.error !== field.elements.error) field.written = undefined;
    field.elements = elements;
    owners.delete(carrier);
    claim(field);
    listenToParts(field);
  }
  applyOptions(field, options, actions);
}

/** Commits what was typed, and takes away all that the field added. A second call does nothing. */
export function destroy(field: Field): void {
  field.send({ type: "commit" });
  if (!field.scope) return;
  closeShell(field);
  forgetRule(field);
  field.unsubscribe?.();
  owners.delete(field.elements.carrier);
  field.hooks.onEnded?.();
  for (const added of [field.textInput, field.status, field.emptyNote]) added?.remove();
  // Later, as the fields whose rules read this one may be about to go too.
  queueMicrotask(() => tellReaders(field));
}
