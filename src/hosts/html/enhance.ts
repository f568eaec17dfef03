import { ADDED } from "../../dom/elements.ts";
import { CONTROLLER, type Root } from "../../dom/shell/scope.ts";
import { EnhancedField, type EnhanceOptions, type Field } from "./enhanced-field.ts";
import { renameDuplicateIds, restoreNative } from "./leftovers.ts";
import { findInput } from "./read-markup.ts";

/**
 * Turns the native number input inside `root` into the full spin button.
 * A second call returns the same field, and adds any options to it.
 */
export function enhance(root: HTMLElement, options?: EnhanceOptions): Field {
  const existing = (root as Root)[CONTROLLER] as Field | undefined;
  if (existing?.refresh) {
    if (options) existing.refresh(options);
    return existing;
  }
  const carrier = findInput(root);
  if (!carrier) throw new TypeError('SpinButton: the element to enhance holds no <input type="number">');
  // A clone, or a page from a history cache, looks enhanced but has no life in it.
  if (!existing && (root.matches("[data-enhanced]") || root.querySelector(`[${ADDED}]`))) {
    renameDuplicateIds(root);
    restoreNative(root, carrier);
  }
  return new EnhancedField(root, carrier, options);
}
