import type { Adjustment } from "../core/adjustment.ts";
import type { Codec } from "../core/codec.ts";
import type { Decimal, Numeric } from "../core/decimal.ts";
import type { BuiltInError, OffStep, OutOfRange } from "../core/rules.ts";
import type { SpinDirection } from "../core/stepping.ts";
import type { Messages } from "../locale/message-keys.ts";
import type { Validate, ValidateAsync, Validity } from "./validity.ts";

/** Every property may be left out or be `undefined`. */
export type Optional<Properties> = { [Name in keyof Properties]?: Properties[Name] | undefined };

/** A row of a table of options. It holds nothing but the type of the option's value, for the compiler. */
export interface Option<Value> {
  readonly value?: Value;
}

/** The options that a table declares. */
export type Values<Table> = {
  -readonly [Name in keyof Table]?: (Table[Name] extends Option<infer Value> ? Value : never) | undefined;
};

export const OPTION = {};

export type ChangeReason =
  "input" | "key" | "button" | "wheel" | "clear" | "undo" | "spin" | "reset" | "restore";

/** What the spin button and the text field have in common. */
export const TEXT_OPTIONS = {
  /** Default: English. */
  messages: OPTION as Option<Partial<Messages>>,
  /** Default: `"start"`, and `"center"` when vertical. */
  align: OPTION as Option<"start" | "center" | "end">,
  /** Adds a button that empties the field. */
  clearable: OPTION as Option<boolean>,
  /** Typing replaces the character after the caret. When given at all, Insert toggles it. */
  overwrite: OPTION as Option<boolean>,
  /** The width follows the text, between `widthChars` and `maxWidthChars`. */
  autoWidth: OPTION as Option<boolean>,
  /** The width in characters. Default: that of the longest bound. */
  widthChars: OPTION as Option<number>,
  maxWidthChars: OPTION as Option<number>,
  /** Selects the text on any focus, not only on Tab. */
  selectOnFocus: OPTION as Option<boolean>,
  /** Whether Enter submits the form. Default: `true`. */
  activatesDefault: OPTION as Option<boolean>,
  /** `error` shows for as long as it is passed, through edits. */
  keepError: OPTION as Option<boolean>,
  /**
   * With `"visible"`, the field stays native until it nears the viewport or is needed. With `"eager"` it never waits.
   * Default: the first 50 fields of a page are eager, and the others wait.
   */
  activation: OPTION as Option<"eager" | "visible">,
  /** Enter was pressed on a valid entry. */
  onActivate: OPTION as Option<() => void>,
  /** Enter committed the entry, or Escape cancelled the edit. */
  onEditingDone: OPTION as Option<(details: { canceled: boolean }) => void>,
};

/** What decides how a number is written and whether it is valid: the same for the widget and the server. */
export const NUMBER_OPTIONS = {
  min: OPTION as Option<Numeric>,
  max: OPTION as Option<Numeric>,
  /** The grid starts at `min`, or at 0. Without it, keys move by 1 and any decimal is accepted. */
  step: OPTION as Option<Numeric>,
  /** Default: ten steps. */
  pageStep: OPTION as Option<Numeric>,
  /** Supplies the value, bounds and steps, in place of the props for them. */
  adjustment: OPTION as Option<Adjustment>,
  required: OPTION as Option<boolean>,
  /** Default: `"report"`, which keeps the text, says why and blocks the submit. */
  outOfRange: OPTION as Option<OutOfRange>,
  /** Default: `"report"`. */
  offStep: OPTION as Option<OffStep>,
  /** Default: the nearest `lang`. */
  locale: OPTION as Option<string>,
  format: OPTION as Option<Intl.NumberFormatOptions>,
  /** Fraction digits, 0 to 20. Default: as many as the value has. */
  digits: OPTION as Option<number>,
  /** A codec, or the name that it was registered under. */
  codec: OPTION as Option<Codec | string>,
  /** The author's rule, or the name that it was registered under. It runs once the built-in rules pass. */
  validate: OPTION as Option<Validate | string>,
  /** A rule that must ask somebody, or the name that it was registered under. It runs once the other rules pass. */
  validateAsync: OPTION as Option<ValidateAsync | string>,
  /** Forces the input that the server sends. Default: a number input where that is safe, and otherwise a text input. */
  fallback: OPTION as Option<"number" | "text">,
  /** With `false`, the field is a text box for a number: no button, key or wheel changes it. */
  stepping: OPTION as Option<boolean>,
};

export const SPIN_OPTIONS = {
  ...TEXT_OPTIONS,
  ...NUMBER_OPTIONS,
  /** A step from one bound goes on to the other. */
  wrap: OPTION as Option<boolean>,
  /** Added to the step after every six moves of a hold, until it reaches a page. Default: 0. */
  climbRate: OPTION as Option<Numeric>,
  /** Default: `"horizontal"`. */
  orientation: OPTION as Option<"horizontal" | "vertical">,
  /** The wheel steps while the field has focus. */
  wheel: OPTION as Option<boolean>,
  /** No typing: `+` and `-` step, Home and End go to the bounds. */
  stepOnly: OPTION as Option<boolean>,
  /** Characters that can be part of no number are not inserted. */
  numeric: OPTION as Option<boolean>,
  /** Group marks follow the digits as they are typed. */
  liveGrouping: OPTION as Option<boolean>,
  /** Default: `true`. */
  buttons: OPTION as Option<boolean>,
  /** With `"submit"`, no message shows before the first attempt to submit. Default: `"commit"`. */
  validateOn: OPTION as Option<"commit" | "submit">,
  /** Once for each valid change that the user commits. Never for a change of props. */
  onChange: OPTION as Option<
    (value: number | null, details: { exact: Decimal | null; reason: ChangeReason }) => void
  >,
  /** After every keystroke and step, valid or not. `error` is the verdict of the built-in rules. */
  onDraft: OPTION as Option<
    (
      value: number | null,
      details: { exact: Decimal | null; text: string; error: BuiltInError | null },
    ) => void
  >,
  /** When the verdict on the committed entry changes. */
  onValidityChange: OPTION as Option<(validity: Validity) => void>,
  /** Before every move. Return `false` to cancel it. */
  onBeforeSpin: OPTION as Option<(direction: SpinDirection) => unknown>,
  /** After a move went past one bound to the other: `1` upwards, `-1` downwards. */
  onWrap: OPTION as Option<(direction: 1 | -1) => void>,
  /** Once, when a click, a held button or a held key ends having moved the value. */
  onSpinEnd: OPTION as Option<(value: number | null, details: { exact: Decimal | null }) => void>,
};

export type TextOptions = Values<typeof TEXT_OPTIONS>;
export type NumberOptions = Values<typeof NUMBER_OPTIONS> & Pick<TextOptions, "messages">;
export type SpinOptions = Values<typeof SPIN_OPTIONS>;

export function hasSteppers({ buttons, stepping }: Pick<SpinOptions, "buttons" | "stepping">): boolean {
  return buttons !== false && stepping !== false;
}

/** A field that cannot step must take typing, whatever `stepOnly` says. */
export function isStepOnly({ stepOnly, stepping }: SpinOptions): boolean {
  return !!stepOnly && stepping !== false;
}

/** As in HTML, the empty string turns an attribute such as `required` on. */
export function isOn(value: unknown): boolean {
  return value === "" || !!value;
}

/** `own` wins wherever it is not `undefined`. Messages and classes are merged key by key. */
export function withDefaults<Own extends object>(defaults: object | undefined, own: Own): Own {
  if (!defaults) return own;
  const merged: Record<string, unknown> = { ...defaults };
  for (const [name, value] of Object.entries(own)) {
    const isMerged = (name === "messages" || name === "classes") && value;
    if (value !== undefined) merged[name] = isMerged ? withDefaults(merged[name] as object, value) : value;
  }
  return merged as Own;
}
