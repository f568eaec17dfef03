import { connect, destroy, start } from "../../engine/connect.ts";
import { createHandle, type SpinButtonHandle } from "../../engine/handle.ts";
import { CONTROLLER, type Controller, type Root } from "../../engine/scope.ts";
import { listenToParts } from "../../engine/shell.ts";
import { type SpinOptions, withDefaults } from "../../field/options.ts";
import { checkBounds } from "../../field/settings.ts";
import { INVALID } from "../../markup/wire.ts";
import { restoreCopy, unreadableTextIn } from "./copies.ts";
import { complete, type Enhanced } from "./enhanced.ts";
import { type Found, findElements, findInput } from "./find.ts";
import { follow, observeMarkup } from "./follow.ts";
import { giveBack } from "./give-back.ts";
import { removeAddedParts } from "./missing-parts.ts";
import { allowCaret, heal, identityOf, isMorphed, noteFocus, trackEdits } from "./morph.ts";
import { readAttributes, readError, readOptions, stepOf } from "./read-markup.ts";
import { now, watchRequests } from "./requests.ts";

export type EnhanceOptions = SpinOptions;

export interface Field extends SpinButtonHandle {
  /** Reads the markup again now, and adds any `options`. Changes to the markup are also noticed unasked. */
  refresh(options?: EnhanceOptions): void;
  /** Gives the native input back, with its value. */
  destroy(): void;
}

/** A released copy of the package takes the controller itself for the field. */
type SharedController = Controller & Partial<Field> & { readonly field?: Field };

function create(found: Found, given: EnhanceOptions, cause: Event | undefined): Field {
  const { root, carrier } = found;
  const error = readError(found);
  const hadWidth = root.hasAttribute("data-width");
  const field = connect(
    found,
    Object.assign(readOptions(found, given), { attributes: readAttributes(found) }),
    {
      mayAct() {
        if (isMorphed(field)) return false;
        // A paint would write over bounds that the page has only just set.
        const records = observer.takeRecords();
        if (records.length) refresh(records);
        return !!field.scope;
      },
      place() {
        const parts = complete(enhanced, findElements(root, field.elements.carrier), field.options);
        Object.assign(field, { elements: parts, written: undefined });
        listenToParts(field);
      },
      onPainted() {
        observer.takeRecords();
        enhanced.identity = identityOf(field.elements.carrier, field.options.id ?? field.id, field.label);
        noteFocus(enhanced);
      },
      onHeard({ type }) {
        if (type === "formdata") enhanced.isUnsent = false;
        // The nearest `lang` chooses the messages too.
        if (type === "languagechange") refresh([]);
      },
      behaviour: () => trackEdits(enhanced),
      onEnded: () => giveBack(field),
    },
    root.dataset.spinbutton,
  );
  checkBounds(field.settings);
  const observer = new MutationObserver((records) => refresh(records));
  const enhanced: Enhanced = {
    field,
    given,
    observer,
    added: {},
    focused: undefined,
    isUnsent: false,
    editedAt: 0,
    morphedAt: now(),
    identity: "",
    sentDefault: carrier.defaultValue,
  };
  const stopWatching = watchRequests(root.ownerDocument);

  /** If the markup cannot be used, the field goes back to being native. */
  function refresh(records: MutationRecord[]): void {
    try {
      if (!field.scope) return;
      if (isMorphed(field)) heal(enhanced);
      else follow(enhanced, records);
    } catch (error) {
      handle.destroy();
      throw error;
    }
  }

  const handle: Field = Object.assign(
    createHandle(() => field),
    {
      refresh(options: EnhanceOptions = {}) {
        enhanced.given = withDefaults(enhanced.given, options);
        refresh(observer.takeRecords());
      },
      destroy() {
        if (!field.scope) return;
        observer.disconnect();
        // A morph may have kept the text input in the carrier's place.
        const { textInput, elements } = field;
        if (root.contains(textInput) && !root.contains(elements.carrier)) textInput.after(elements.carrier);
        destroy(field);
        stopWatching();
        removeAddedParts(findElements(root, field.elements.carrier));
        if (!hadWidth) root.removeAttribute("data-width");
      },
    },
  );
  field.controller = Object.assign(Object.create(handle), {
    field: handle,
    wake: field.wake,
    peek: field.peek,
  });
  carrier.dataset.step = stepOf(carrier);
  carrier.setSelectionRange = field.textInput.setSelectionRange = allowCaret;
  start(field, error, cause);
  if (field.scope) observeMarkup(enhanced);
  return handle;
}

/** `cause` is the event that needs the field, if one does. */
export function enhanceFor(root: Root, options: EnhanceOptions | undefined, cause?: Event): Field {
  // A field that `auto` has yet to reach.
  if (!(root[CONTROLLER] as SharedController | undefined)?.refresh) root[CONTROLLER]?.wake();
  const existing = root[CONTROLLER] as SharedController | undefined;
  if (existing?.refresh) {
    if (options) existing.refresh(options);
    return existing.field ?? (existing as Field);
  }
  const carrier = findInput(root);
  if (!carrier) throw new TypeError('SpinButton: the element to enhance holds no <input type="number">');
  const found = findElements(root, carrier);
  const text = !existing && unreadableTextIn(found);
  const isCopy = !existing && restoreCopy(found);
  const field = create(isCopy ? findElements(root, carrier) : found, options ?? {}, cause);
  if (text) carrier.value = INVALID + text;
  return field;
}

/**
 * Turns the native number input inside `root` into the full spin button.
 * A second call returns the same field, and adds any options to it.
 */
export function enhance(root: HTMLElement, options?: EnhanceOptions): Field {
  return enhanceFor(root, options);
}
