import type { NumberEntry } from "../core/codec.ts";
import type { Optional, TextOptions } from "../field/options.ts";
import type { Settings } from "../field/settings.ts";
import { cached } from "../locale/cache.ts";
import { type Attributes, inputMode, joinWords, nativeStep, valueAria } from "./attributes.ts";
import { withClass } from "./parts.ts";
import { type StoredOptions, writeHosted, writeStored } from "./stored.ts";
import { rangeWidth } from "./width.ts";
import { readPost, toNative, toWire } from "./wire.ts";

/** What the server's markup shows. */
export interface Content {
  readonly id: string;
  readonly hasError: boolean;
}

export interface NumberContent extends Content {
  readonly entry: NumberEntry;
}

type ShellProps = TextOptions & Optional<{ class: string; description: unknown }>;
type SpinProps = ShellProps & StoredOptions & Optional<{ staticAria: boolean; error: unknown }>;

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

/** A refused entry's text, where the input has to be a text input to show it again. */
function textToShow({ unreadable, text }: NumberEntry, settings: Settings): string | undefined {
  // Text that the server would accept, such as a French 1.234, must not be offered to it again as a number.
  return text && (settings.sendsTextInput || (unreadable && readPost(text, settings).unreadable))
    ? text
    : undefined;
}

/** A server reads a padded format's text in English unless it has a `locale`, so the script must do the same. */
export function localeOf({ locale, fallback, format }: StoredOptions): string | undefined {
  return locale ?? (fallback === "text" && (format?.minimumIntegerDigits ?? 1) > 1 ? "en" : undefined);
}

/** A component's `data-spinbutton`. It says which locale the server's input is written in, and so stays as that does. */
export function hostedOf(props: StoredOptions, { memo, sendsTextInput }: Settings): string {
  return cached(memo, "hosted", () => writeHosted(sendsTextInput ? localeOf(props) : undefined));
}

/** For `auto`, `data-spinbutton` holds what the input's own attributes cannot. */
function storedFor(props: SpinProps, settings: Settings, { entry, hasError }: NumberContent): string {
  const { sendsTextInput } = settings;
  return writeStored(props, {
    step: sendsTextInput || nativeStep(settings, entry.exact) === "any" ? settings.step : undefined,
    text: entry.unreadable && entry.text,
    refused: (hasError && !props.error) || undefined,
    ...(sendsTextInput && {
      input: "text",
      locale: localeOf(props),
      min: toWire(settings.min, 0),
      max: toWire(settings.max, 0),
    }),
  });
}

/** A spin button's root. */
export function describeRoot(
  props: SpinProps,
  settings: Settings,
  content: NumberContent & { hosted: string },
): Attributes {
  return describeShell(props, content, {
    "data-spinbutton": props.host === "auto" ? storedFor(props, settings, content) : content.hosted,
    "data-orientation": props.orientation,
    "data-width": rangeWidth(props, settings, content.entry.exact),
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
  const { exact } = entry;
  const { wirePower } = settings;
  const text = textToShow(entry, settings);
  const defaultValue = text ?? toNative(entry, settings);
  const own = settings.sendsTextInput
    ? { type: "text", defaultValue, inputmode: inputMode(settings), spellcheck: false }
    : {
        type: text ? "text" : "number",
        defaultValue,
        min: toWire(settings.min, wirePower),
        max: toWire(settings.max, wirePower),
        step: nativeStep(settings, exact),
        ...(props.staticAria !== false && { role: "spinbutton", ...valueAria(exact, settings, wirePower) }),
      };
  return describeInput(props, content, own, attributes, settings.codec.unit);
}

/** Whether the locale writes the unit before the number, as English does `£`. */
export function isUnitFirst({ codec, memo }: Settings): boolean {
  const { unit } = codec;
  return (
    !!unit &&
    cached(memo, "unit", () =>
      codec
        .format("5")
        .replace(/\p{Cf}/gu, "")
        .startsWith(unit),
    )
  );
}
