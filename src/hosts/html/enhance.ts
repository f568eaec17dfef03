import { readCarrier } from "../../engine/carrier.ts";
import { connect, destroy, start } from "../../engine/connect.ts";
import { createHandle, type SpinButtonHandle } from "../../engine/handle.ts";
import { checkNames } from "../../engine/options.ts";
import { hasFocus, onAny, setAttribute } from "../../engine/page.ts";
import { CONTROLLER, type Controller, type Root } from "../../engine/scope.ts";
import { type Listeners, listenToParts } from "../../engine/shell.ts";
import type { Action } from "../../field/actions.ts";
import { type SpinOptions, withDefaults } from "../../field/options.ts";
import { restoreCopy } from "./copies.ts";
import { complete, type Enhanced, optionsOf, reconfigure } from "./enhanced.ts";
import { type Found, findElements, findInput } from "./find.ts";
import { removeAddedParts } from "./missing-parts.ts";
import { allowCaret, heal, identityOf, isMorphed } from "./morph.ts";
import { isOwnMessage, readAttributes, readError, readOptions, SHARED, stepOf } from "./read-markup.ts";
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

const CONSTRAINTS = ["min", "max", "step", ...SHARED];
const WATCHED = [...CONSTRAINTS, "class", "style", "data-spinbutton", "data-step"];

/** Takes in changes to the markup. */
function follow(enhanced: Enhanced, records: MutationRecord[]): void {
  const { field } = enhanced;
  const {
    elements: { root, carrier, error },
    textInput,
    options,
  } = field;
  const found = findElements(root, carrier);
  const actions: Action[] = [];
  // A morph of a field that is still native writes the server's value, and takes this mark away.
  const hasNewValue = !carrier.hasAttribute("data-step");
  let hasNewError = found.error !== error;
  for (const { target, attributeName: name } of records) {
    // The text input has the id, so a page's script finds that one as easily as the named one.
    const isOnText = target === textInput && name && CONSTRAINTS.includes(name);
    if (isOnText) setAttribute(carrier, name, textInput.getAttribute(name));
    if (name === "step" && (isOnText || target === carrier)) carrier.removeAttribute("data-step");
    hasNewError ||= !name && target === error;
  }
  if (hasNewError && !isOwnMessage(found)) {
    field.written = undefined;
    actions.push({ type: "serverError", error: readError(found) });
  }
  if (hasNewValue) actions.push({ type: "assign", entry: readCarrier(field) });
  // The other attributes have left the carrier, and only the options remember them.
  const attributes = { ...options.attributes };
  for (const name of ["class", ...SHARED]) attributes[name] = carrier.getAttribute(name);
  const next = optionsOf(found, enhanced.given, attributes, options.id);
  checkNames(next);
  reconfigure(enhanced, found, next, actions);
}

function noteFocus(enhanced: Enhanced): void {
  const { textInput } = enhanced.field;
  if (hasFocus(textInput) && !isMorphed(enhanced.field)) {
    enhanced.focused = [textInput.value, textInput.selectionStart, textInput.selectionEnd];
  }
}

/** What a morph will need to know of the user's doings. */
function trackEdits(enhanced: Enhanced): Listeners {
  return {
    textInput: {
      ...onAny("focus keyup selectionchange", () => noteFocus(enhanced)),
      blur() {
        if (hasFocus(enhanced.field.textInput) || isMorphed(enhanced.field)) return;
        enhanced.focused = undefined;
        enhanced.isUnsent = false;
      },
    },
    carrier: {
      input() {
        enhanced.isUnsent = true;
        enhanced.editedAt = now();
      },
    },
  };
}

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
        enhanced.identity = identityOf(field);
        noteFocus(enhanced);
      },
      onHeard({ type }) {
        if (type === "formdata") enhanced.isUnsent = false;
        // The nearest `lang` chooses the messages too.
        if (type === "languagechange") refresh([]);
      },
      behaviour: () => trackEdits(enhanced),
    },
  );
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
  if (field.scope) observer.observe(root, { subtree: true, childList: true, attributeFilter: WATCHED });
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
  const isCopy = !existing && restoreCopy(found);
  return create(isCopy ? findElements(root, carrier) : found, options ?? {}, cause);
}

/**
 * Turns the native number input inside `root` into the full spin button.
 * A second call returns the same field, and adds any options to it.
 */
export function enhance(root: HTMLElement, options?: EnhanceOptions): Field {
  return enhanceFor(root, options);
}
