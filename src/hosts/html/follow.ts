import { readCarrier } from "../../engine/carrier.ts";
import { checkNames } from "../../engine/configuration.ts";
import { configure } from "../../engine/connect.ts";
import { isEnhanced } from "../../engine/field.ts";
import { setAttribute } from "../../engine/page.ts";
import type { Action } from "../../field/actions.ts";
import { complete, type Enhanced, optionsOf } from "./enhanced.ts";
import { findElements } from "./find.ts";
import { followNotation } from "./notation.ts";
import { isOwnMessage, readError, SHARED } from "./read-markup.ts";

const CONSTRAINTS = ["min", "max", "step", ...SHARED];
const WATCHED = [...CONSTRAINTS, "class", "style", "data-spinbutton", "data-step"];

/** `value` is watched on the carrier alone, as the field writes the text input's at every key. */
export function observeMarkup({ observer, field: { elements } }: Enhanced): void {
  observer.observe(elements.root, { subtree: true, childList: true, attributeFilter: WATCHED });
  observer.observe(elements.carrier, { attributeFilter: ["value"] });
}

/** Takes in changes to the markup. */
export function follow(enhanced: Enhanced, records: MutationRecord[]): void {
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
  let hasNewDefault = hasNewValue;
  let hasNewError = found.error !== error;
  for (const { target, attributeName: name } of records) {
    // The text input has the id, so a page's script finds that one as easily as the named one.
    const isOnText = target === textInput && name && CONSTRAINTS.includes(name);
    if (isOnText) setAttribute(carrier, name, textInput.getAttribute(name));
    if (name === "step" && (isOnText || target === carrier)) carrier.removeAttribute("data-step");
    hasNewDefault ||= name === "value";
    hasNewError ||= !name && target === error;
  }
  if (hasNewError && !isOwnMessage(found)) {
    field.written = undefined;
    actions.push({ type: "serverError", error: readError(found) });
  }
  // The other attributes have left the carrier, and only the options remember them.
  const attributes = { ...options.attributes };
  for (const name of ["class", ...SHARED]) attributes[name] = carrier.getAttribute(name);
  const next = optionsOf(found, enhanced.given, attributes, options.id);
  checkNames(next);
  if (field.textSettings) followNotation(field, found, next, hasNewDefault);
  enhanced.sentDefault = carrier.defaultValue;
  if (hasNewValue) actions.push({ type: "assign", entry: readCarrier(field) });
  configure(field, isEnhanced(field) ? complete(enhanced, found, next) : found, next, actions);
}
