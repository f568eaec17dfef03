import { textSettingsFor } from "../../engine/configuration.ts";
import type { Field, FieldOptions } from "../../engine/field.ts";
import { readSent, toNative } from "../../markup/wire.ts";
import type { Found } from "./find.ts";

/**
 * Keeps the carrier's default text in the locale and format that the markup names, as a reset and a copy read it by
 * those. `isResent` says that the page has written the text too.
 */
export function followNotation(field: Field, found: Found, options: FieldOptions, isResent: boolean): void {
  const { root, carrier } = found;
  const before = field.textSettings;
  const after = textSettingsFor(found, options, root.dataset.spinbutton);
  if (before && after && after.reader !== before.reader && !isResent)
    carrier.defaultValue = toNative(readSent(carrier.defaultValue, before), after) ?? "";
  if (after || isResent) field.textSettings = after;
}
