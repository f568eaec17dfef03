import { judge } from "../../core/rules.ts";
import {
  carrierSettings,
  connect,
  defer,
  leftIn,
  mayWait,
  readLabel,
  type SpinButtonHandle,
  settingsFor,
  textSettingsOf,
  type WaitingHost,
} from "../../engine/index.ts";
import { type SpinOptions, withDefaults } from "../../field/options.ts";
import { checkBounds } from "../../field/settings.ts";
import { registry } from "../../locale/registry.ts";
import { newId } from "../../markup/ids.ts";
import { INVALID, readSent } from "../../markup/wire.ts";
import { hasFocus } from "../../page/editing.ts";
import { create } from "../../page/elements.ts";
import { languageOf } from "../../page/language.ts";
import { ofInput } from "../../page/native.ts";
import { followKeptInput, textInputs } from "./by-id.ts";
import { restoreCopy, unreadableTextIn } from "./copies.ts";
import type { Enhanced } from "./enhanced.ts";
import { type Found, findElements, findInput } from "./find.ts";
import { follow, observeMarkup, readRecords } from "./follow.ts";
import { giveBack } from "./give-back.ts";
import { suitHtmx } from "./htmx.ts";
import { removeAddedParts } from "./missing-parts.ts";
import { allowCaret, heal, identityOf, isMorphed, noteFocus, trackEdits } from "./morph.ts";
import { readAttributes, readError, readOptions, stepOf } from "./read-markup.ts";
import { now, watchRequests } from "./requests.ts";

export type EnhanceOptions = SpinOptions;

export interface Field extends SpinButtonHandle {
  /** Reads the markup again now, and adds any `options`. The field also follows changes to the markup by itself. */
  refresh(options?: EnhanceOptions): void;
  /** Gives the native input back, with its value. */
  destroy(): void;
}

/** The roots that have been given back. Their bounds may have crossed while they were in the page. */
const released = new WeakSet<Element>();

export function fieldOf(root: Element): Field | undefined {
  return registry().enhanced.get(root) as Field | undefined;
}

/** A morph may have moved a field's text input into a root that has no field. This has that field follow it, or let go of it. */
export function takeInMovedField(root: HTMLElement): Field | undefined {
  const input = findInput(root);
  if (input) textInputs.get(input)?.();
  return fieldOf(root);
}

function createField(found: Found, given: EnhanceOptions, isWaitAllowed: boolean): Field {
  const { carrier } = found;
  let { root } = found;
  const hadWidth = root.hasAttribute("data-width");
  const options = readOptions(found, given);
  const settings = settingsFor(root, options);
  if (!released.has(root)) checkBounds(settings);
  const error = readError(found);
  const textSettings = textSettingsOf({ elements: found, options, settings });
  const textInput = create(root, "input");
  const life = new AbortController();
  const enhanced: Enhanced = {
    input: {
      elements: { ...found, textInput },
      options,
      attributes: {},
      error,
      answer: error?.isVerdict ? { error } : undefined,
      textSettings,
    },
    given,
    settings,
    textSettings,
    language: languageOf(root),
    textInput,
    added: {},
    observer: new MutationObserver((records) => refresh(records)),
    life,
    id: carrier.id || newId(),
    hadRole: carrier.matches("[aria-valuenow],[role]"),
    editedAt: 0,
    morphedAt: now(),
    sentDefault: carrier.defaultValue,
  };
  const { observer } = enhanced;

  /** If the markup cannot be used, the field goes back to being native. */
  function refresh(records: MutationRecord[], isTakingOver = false): void {
    if (life.signal.aborted) return;
    enhanced.language = languageOf(root);
    if (records.length && !isMorphed(enhanced)) readRecords(enhanced, records);
    // A field that waits is started first, under the options that it has had until now.
    enhanced.connection?.need();
    const before = root;
    root = followKeptInput(enhanced);
    if (root !== before) registry().enhanced.set(root, field).delete(before);
    try {
      if (!isMorphed(enhanced)) follow(enhanced, isTakingOver);
      else if (!heal(enhanced, root)) destroy();
    } catch (error) {
      destroy();
      throw error;
    }
  }

  function destroy(): void {
    if (life.signal.aborted) return;
    // A morph may have kept the text input in the carrier's place.
    const { carrier } = enhanced.input.elements;
    if (root.contains(textInput) && !root.contains(carrier)) textInput.after(carrier);
    const hadFocus = hasFocus(textInput);
    observer.disconnect();
    enhanced.connection?.destroy();
    // The last commit may have led to another call.
    if (life.signal.aborted) return;
    life.abort();
    stopWatching();
    registry().enhanced.delete(root);
    released.add(root);
    giveBack(enhanced);
    removeAddedParts(findElements(root, carrier));
    if (!hadWidth) root.removeAttribute("data-width");
    if (hadFocus) carrier.focus();
  }

  const host: WaitingHost = {
    read() {
      // Until the field starts, the page finds the server's input by its id, and may change any attribute there.
      enhanced.input = { ...enhanced.input, attributes: readAttributes(enhanced.input.elements) };
      return enhanced.input;
    },
    readsBound: (bound) => !enhanced.given.adjustment && enhanced.given[bound] === undefined,
    beforeAction(action, connection) {
      enhanced.connection = connection;
      if (isMorphed(enhanced)) return false;
      // A paint would write over bounds that the page has only just set. The nearest `lang` chooses the messages.
      const records = observer.takeRecords();
      const isTakingOver = action?.type === "takeOver";
      if (records.length || isTakingOver || languageOf(root) !== enhanced.language)
        refresh(records, isTakingOver);
      return !life.signal.aborted;
    },
    onView(view) {
      const { elements, options, attributes } = enhanced.input;
      const visible = view.isEnhanced ? textInput : elements.carrier;
      if (!enhanced.view) {
        trackEdits(enhanced);
        suitHtmx(enhanced);
      }
      enhanced.view = view;
      enhanced.carried = ofInput(elements.carrier, "value");
      leftIn.set(elements.carrier, enhanced.carried).set(textInput, ofInput(textInput, "value"));
      observer.takeRecords();
      enhanced.identity = identityOf(
        elements.carrier,
        options.id ?? enhanced.id,
        readLabel(visible, attributes, elements.label),
      );
      noteFocus(enhanced);
    },
  };
  const stopWatching = watchRequests(root.ownerDocument);
  carrier.dataset.step = stepOf(carrier);
  carrier.setSelectionRange = textInput.setSelectionRange = allowCaret;
  textInputs.set(textInput, () => refresh(observer.takeRecords()));
  observeMarkup(enhanced);
  const verdict = judge(readSent(carrier.defaultValue, carrierSettings(enhanced)), settings);
  const waits = isWaitAllowed && mayWait(root, carrier, options, verdict) && !error && !options.text;
  enhanced.connection = waits ? defer(root, carrier, host) : connect(host.read(), host);

  const field: Field = Object.assign(enhanced.connection.handle, {
    refresh(more: EnhanceOptions = {}) {
      enhanced.given = withDefaults(enhanced.given, more);
      refresh(observer.takeRecords());
    },
    destroy,
  });
  registry().enhanced.set(root, field);
  return field;
}

/** With `isWaitAllowed`, a field of a long page can stay native until it is needed. */
export function enhanceAfresh(root: HTMLElement, options: EnhanceOptions, isWaitAllowed: boolean): Field {
  const carrier = findInput(root);
  if (!carrier) throw new TypeError('SpinButton: the element to enhance holds no <input type="number">');
  const found = findElements(root, carrier);
  const text = unreadableTextIn(found);
  const isCopy = restoreCopy(found);
  const field = createField(isCopy ? findElements(root, carrier) : found, options, isWaitAllowed && !isCopy);
  if (text) carrier.value = INVALID + text;
  return field;
}

/**
 * Turns the native number input inside `root` into the full spin button.
 * A second call returns the same field, and adds any options to it.
 */
export function enhance(root: HTMLElement, options: EnhanceOptions = {}): Field {
  const existing = fieldOf(root) ?? takeInMovedField(root);
  existing?.refresh(options);
  return existing ?? enhanceAfresh(root, options, false);
}
