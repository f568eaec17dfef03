import { readAssigned } from "../../engine/carrier.ts";
import { textSettingsFor } from "../../engine/configuration.ts";
import type { Field, FieldOptions } from "../../engine/field.ts";
import { toNative } from "../../markup/wire.ts";
import type { Found } from "./find.ts";

/**
 * Keeps the carrier's default text in the locale and format that the markup names, as a reset and a copy read it by
 * those. `isResent` says that the page has written the text too.
 */
export function followNotation(
  field: Field,
  { root, carrier }: Found,
  options: FieldOptions,
  isResent: boolean,
): void {
  const before = field.textSettings;
  const after = textSettingsFor(root, options, root.dataset.spinbutton);
  if (before && after && after.reader !== before.reader) {
    field.hasNewNotation = true;
    if (!isResent) carrier.defaultValue = toNative(readAssigned(field, carrier.defaultValue), after) ?? "";
  }
  if (after || isResent) field.textSettings = after;
}
