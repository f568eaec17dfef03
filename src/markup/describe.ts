import type { Codec, NumberEntry } from "../core/codec.ts";
import type { Optional, TextOptions } from "../field/options.ts";
import type { Settings } from "../field/settings.ts";
import { type Attributes, inputMode, joinWords, nativeStep, valueAria } from "./attributes.ts";
import { withClass } from "./parts.ts";
import { type StoredOptions, writeStored } from "./stored.ts";
import { rangeWidth } from "./width.ts";
import { asThousands, readWire, toNative, toWire } from "./wire.ts";

/** What the server's markup shows. */
export interface Content {
  readonly id: string;
  readonly hasError: boolean;
}

export interface NumberContent extends Content {
  readonly entry: NumberEntry;
  /** Whether the message came from the field's own rules. */
  readonly isRefused: boolean;
}

type ShellProps = TextOptions & Optional<{ class: string; description: unknown }>;
type SpinProps = ShellProps & StoredOptions & Optional<{ staticAria: boolean }>;

/** The root of any field, with the attributes of its `own` kind. */
export function describeShell(props: ShellProps, { hasError }: Content, own: Attributes): Attributes {
  return {
    class: withClass("spinbutton", props.class),
    "data-align": props.align,
    "data-invalid": hasError ? "" : undefined,
    ...own,
  };
}

/** Completes the input of any field: `own` gains the author's `attributes` and the ties to the other parts. */
export function describeInput(
  props: ShellProps,
  { id, hasError }: Content,
  own: Attributes,
  attributes: Attributes,
  unit?: string,
): Attributes {
  const input: Attributes = {
    id,
    ...own,
    ...attributes,
    "aria-describedby": joinWords(
      unit && `${id}-unit`,
      props.description && `${id}-description`,
      hasError && `${id}-error`,
      attributes["aria-describedby"],
    ),
  };
  if (hasError) input["aria-invalid"] = true;
  if (input.spellcheck !== undefined) {
    // Older renderers drop `false`, and Preact would set the property to a truthy "false". This spelling passes both.
    input.spellCheck = String(input.spellcheck);
    input.spellcheck = undefined;
  }
  return input;
}

/** Text that may be thousands can stay in the number input, since the server would refuse it again. */
function thousandsIn({ unreadable, text }: NumberEntry, settings: Settings): string | undefined {
  return unreadable && text && asThousands(text, settings) ? text : undefined;
}

/** The input's `step` attribute. Its grid may start at whatever number the input holds. */
function stepFor(entry: NumberEntry, settings: Settings): string {
  return thousandsIn(entry, settings) ? "any" : nativeStep(settings, entry.exact);
}

/** The server cannot see `lang`. Where it reads the user's text, the script must use the same locale as it does. */
export function localeOf({ locale, fallback }: StoredOptions): string | undefined {
  return locale ?? (fallback === "text" ? "en" : undefined);
}

/** A spin button's root. `data-spinbutton` holds what the input's own attributes cannot. */
export function describeRoot(props: SpinProps, settings: Settings, content: NumberContent): Attributes {
  const { entry } = content;
  const { sendsTextInput, postsText } = settings;
  const host = props.host === "auto" ? undefined : "preact";
  const overrides: StoredOptions = {
    step: sendsTextInput || stepFor(entry, settings) === "any" ? settings.step : undefined,
    host,
    text: postsText || !entry.unreadable ? undefined : entry.text,
  };
  if (content.isRefused && !host) overrides.refused = true;
  if (sendsTextInput)
    Object.assign(overrides, { min: toWire(settings.min, 0), max: toWire(settings.max, 0) });
  if (postsText) overrides.locale = localeOf(props);
  return describeShell(props, content, {
    "data-spinbutton": writeStored(props, overrides),
    "data-orientation": props.orientation,
    "data-width": rangeWidth(props, settings, entry.exact),
  });
}

/** A spin button's input, which works without a script. */
export function describeNumberInput(
  props: SpinProps,
  settings: Settings,
  content: NumberContent,
  attributes: Attributes,
): Attributes {
  const { entry } = content;
  const { exact, text } = entry;
  const { wirePower } = settings;
  // Refused text that is a number to HTML, such as an ambiguous 1.234, would pass if it were posted again.
  const showsText = text && (settings.postsText || (entry.unreadable && readWire(text, 0).unreadable));
  const defaultValue = showsText ? text : (thousandsIn(entry, settings) ?? toNative(entry, settings));
  const own = settings.sendsTextInput
    ? { type: "text", defaultValue, inputmode: inputMode(settings), spellcheck: false }
    : {
        type: showsText ? "text" : "number",
        defaultValue,
        min: toWire(settings.min, wirePower),
        max: toWire(settings.max, wirePower),
        step: stepFor(entry, settings),
        ...(props.staticAria !== false && { role: "spinbutton", ...valueAria(exact, settings, wirePower) }),
      };
  return describeInput(props, content, own, attributes, settings.codec.unit);
}

const unitIsFirst = new WeakMap<Codec, boolean>();

/** Whether the locale writes the unit before the number, as English does `£`. */
export function isUnitFirst(codec: Codec): boolean {
  const { unit } = codec;
  if (!unit) return false;
  if (!unitIsFirst.has(codec))
    unitIsFirst.set(
      codec,
      codec
        .format("5")
        .replace(/\p{Cf}/gu, "")
        .startsWith(unit),
    );
  return unitIsFirst.get(codec) as boolean;
}
