import type { Field, FieldOptions } from "../../engine/field.ts";
import { setAttributes } from "../../engine/page.ts";
import type { SpinOptions } from "../../field/options.ts";
import type { Attributes } from "../../markup/attributes.ts";
import { rangeWidth } from "../../markup/width.ts";
import type { Found } from "./find.ts";
import { type AddedParts, addMissingParts } from "./missing-parts.ts";
import { readOptions, stepOf } from "./read-markup.ts";

/** A field whose options are its markup, which other scripts may change, copy or morph. */
export interface Enhanced {
  readonly field: Field;
  /** The options from `enhance`, which win over the markup. */
  given: SpinOptions;
  readonly added: AddedParts;
  readonly observer: MutationObserver;
  /** The text and selection while the text input has focus, kept because a morph destroys them. */
  focused: [text: string, start: number | null, end: number | null] | undefined;
  /** Whether the user has made a change since the form was last sent. */
  isUnsent: boolean;
  editedAt: number;
  morphedAt: number;
  /** Tells this field from another row's, which a morph can put in the same root. */
  identity: string;
  /** The carrier's `value` attribute as the server last sent it. */
  sentDefault: string;
}

export function optionsOf(
  found: Found,
  given: SpinOptions,
  attributes: Attributes,
  id?: string,
): FieldOptions {
  const options = readOptions(found, given);
  // The carrier's own step becomes "any". This is also where a copy of the field finds the real one.
  found.carrier.dataset.step = stepOf(found.carrier);
  return Object.assign(options, { attributes, id });
}

/** Adds what the markup lacks around the text input, and gives the root what the stylesheet needs. */
export function complete({ field, added }: Enhanced, found: Found, options: FieldOptions): Found {
  const { root } = found;
  const parts = addMissingParts(found, field.textInput, options, added);
  setAttributes(root, {
    "data-orientation": options.orientation,
    "data-align": options.align,
    "data-width": root.dataset.width ?? rangeWidth(options, field.settings, field.state.entry.exact),
  });
  return parts;
}
