import {
  type Connection,
  type FieldInput,
  type FieldOptions,
  settingsFor,
  textSettingsOf,
  type View,
} from "../../engine/index.ts";
import { checkNames } from "../../field/assess.ts";
import type { SpinOptions } from "../../field/options.ts";
import type { Settings } from "../../field/settings.ts";
import { rangeWidth } from "../../markup/width.ts";
import { readSent, toNative } from "../../markup/wire.ts";
import { setAttributes } from "../../page/elements.ts";
import type { Found } from "./find.ts";
import { type AddedParts, addMissingParts } from "./missing-parts.ts";
import { readOptions, stepOf } from "./read-markup.ts";

/** A field whose options are its markup, which other scripts may change, copy or morph. */
export interface Enhanced {
  connection?: Connection;
  /** What the engine was last given, and what it last showed. There is no view while the field waits. */
  input: FieldInput;
  view?: View;
  /** The options from `enhance`, which win over the markup. */
  given: SpinOptions;
  /** The last settings that could be used, and those that a text input's `value` attribute is written in. */
  settings: Settings;
  textSettings: Settings | undefined;
  language: string | undefined;
  readonly textInput: HTMLInputElement;
  readonly added: AddedParts;
  readonly observer: MutationObserver;
  /** Aborted when the field is given back. */
  readonly life: AbortController;
  /** The id that the server gave the input, and whether it gave it a role, which it gets back at the end. */
  readonly id: string;
  readonly hadRole: boolean;
  /** The text and selection while the text input has focus, kept because a morph destroys them. */
  focused?: [text: string, start: number | null, end: number | null] | undefined;
  /** Whether the user has made a change since the form was last sent. */
  isUnsent?: boolean;
  editedAt: number;
  morphedAt: number;
  /** Tells this field from another row's, which a morph can put in the same root. */
  identity?: string;
  /** The carrier's `value` attribute as the server last sent it. */
  sentDefault: string;
  /** What the carrier held after the last paint. */
  carried?: string;
}

export function update(enhanced: Enhanced, input: FieldInput): void {
  enhanced.input = { ...input, elements: { ...input.elements, textInput: enhanced.textInput } };
  enhanced.connection?.update(enhanced.input);
}

/** Keeps the `value` attribute in the locale and format that the markup names, as a reset and a copy read it by those. */
function followNotation(enhanced: Enhanced, found: Found, options: FieldOptions, isResent: boolean): void {
  const { carrier } = found;
  const before = enhanced.textSettings;
  enhanced.settings = settingsFor(found.root, options);
  const after = textSettingsOf({ elements: found, options, settings: enhanced.settings });
  if (before && after && after.reader !== before.reader && !isResent)
    carrier.defaultValue = toNative(readSent(carrier.defaultValue, before), after) ?? "";
  enhanced.textSettings = after;
}

/** Reads the options again. It throws for a name that is not registered. `isResent` says that the page has written the value too. */
export function takeOptions(
  enhanced: Enhanced,
  found: Found,
  id: string | undefined,
  isResent: boolean,
): FieldOptions {
  const { carrier } = found;
  const options = Object.assign(readOptions(found, enhanced.given), { id });
  checkNames(options);
  try {
    followNotation(enhanced, found, options, isResent || carrier.defaultValue !== enhanced.sentDefault);
  } catch {
    // For any other bad option the engine refuses every entry, and says why.
  }
  enhanced.sentDefault = carrier.defaultValue;
  // The carrier's own step becomes "any". This is also where a copy of the field finds the real one.
  carrier.dataset.step = stepOf(carrier);
  return options;
}

/** Adds what the markup lacks around the text input, and gives the root what the stylesheet needs. */
export function complete(
  { textInput, added, settings, view }: Enhanced,
  found: Found,
  options: FieldOptions,
): Found {
  const { root, carrier } = found;
  const parts = addMissingParts(found, textInput, options, added);
  const { exact } = view?.current ?? readSent(carrier.defaultValue, settings);
  setAttributes(root, {
    "data-orientation": options.orientation,
    "data-align": options.align,
    "data-width": root.dataset.width ?? rangeWidth(options, settings, exact),
  });
  return parts;
}
