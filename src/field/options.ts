import type { Adjustment } from "../core/adjustment.ts";
import type { Codec } from "../core/codec.ts";
import type { Decimal, Numeric } from "../core/decimal.ts";
import type { BuiltInError, OffStep, OutOfRange } from "../core/rules.ts";
import type { SpinDirection } from "../core/stepping.ts";
import type { Messages } from "../locale/message-keys.ts";
import type { Validate, ValidateAsync, Validity } from "./validity.ts";

/** Every property may be left out or be `undefined`. */
export type Optional<Properties> = { [Name in keyof Properties]?: Properties[Name] | undefined };

/** How an option is handled. No declared option becomes an attribute of the input, except `required`. */
export interface Role {
  /** The server writes it to `data-spinbutton`. That is a stored format, so such an option is never renamed. */
  readonly isStored?: true;
  /** `Settings` are derived from it, so it is part of their key in the cache. */
  readonly isKeyed?: true;
}

/** An entry of a table of options: its role, and for the compiler the type of its value. */
export type Option<Value> = Role & { readonly value?: Value };

/** The options that a table declares. */
export type Values<Table> = {
  -readonly [Name in keyof Table]?: (Table[Name] extends Option<infer Value> ? Value : never) | undefined;
};

export const LOCAL: Role = {};
export const STORED: Role = { isStored: true };
const KEYED: Role = { isKeyed: true };
const STORED_AND_KEYED: Role = { isStored: true, isKeyed: true };

export type ChangeReason =
  "input" | "key" | "button" | "wheel" | "clear" | "undo" | "spin" | "reset" | "restore";

/** What the spin button and the text field have in common. */
export const TEXT_OPTIONS = {
  /** Default: English. */
  messages: STORED as Option<Partial<Messages>>,
  /** Default: `"start"`, and `"center"` when vertical. */
  align: STORED as Option<"start" | "center" | "end">,
  /** Adds a button that empties the field. */
  clearable: STORED as Option<boolean>,
  /** Typing replaces the character after the caret. When given at all, Insert toggles it. */
  overwrite: STORED as Option<boolean>,
  /** The width follows the text, between `widthChars` and `maxWidthChars`. */
  autoWidth: STORED as Option<boolean>,
  /** The width in characters. Default: that of the longest bound. */
  widthChars: STORED as Option<number>,
  maxWidthChars: STORED as Option<number>,
  /** Selects the text on any focus, not only on Tab. */
  selectOnFocus: STORED as Option<boolean>,
  /** Whether Enter submits the form. Default: `true`. */
  activatesDefault: STORED as Option<boolean>,
  /** `error` shows for as long as it is passed, through edits. */
  keepError: STORED as Option<boolean>,
  /** With `"visible"`, the field stays native until it nears the viewport or is needed. Default: `"eager"`. */
  activation: STORED as Option<"eager" | "visible">,
  /** Enter was pressed on a valid entry. */
  onActivate: LOCAL as Option<() => void>,
  /** Enter committed the entry, or Escape cancelled the edit. */
  onEditingDone: LOCAL as Option<(details: { canceled: boolean }) => void>,
};

/** What decides how a number is written and whether it is valid: the same for the widget and the server. */
export const NUMBER_OPTIONS = {
  min: KEYED as Option<Numeric>,
  max: KEYED as Option<Numeric>,
  /** The grid starts at `min`, or at 0. Without it, keys move by 1 and any decimal is accepted. */
  step: STORED_AND_KEYED as Option<Numeric>,
  /** Default: ten steps. */
  pageStep: STORED_AND_KEYED as Option<Numeric>,
  /** Supplies the value, bounds and steps, in place of the props for them. */
  adjustment: LOCAL as Option<Adjustment>,
  required: KEYED as Option<boolean>,
  /** Default: `"report"`, which keeps the text, says why and blocks the submit. */
  outOfRange: STORED_AND_KEYED as Option<OutOfRange>,
  /** Default: `"report"`. */
  offStep: STORED_AND_KEYED as Option<OffStep>,
  /** Default: the nearest `lang`. */
  locale: STORED as Option<string>,
  format: STORED as Option<Intl.NumberFormatOptions>,
  /** Fraction digits, 0 to 20. Default: as many as the value has. */
  digits: STORED_AND_KEYED as Option<number>,
  /** A codec, or the name that it was registered under. */
  codec: STORED as Option<Codec | string>,
  /** The author's rule, or the name that it was registered under. It runs once the built-in rules pass. */
  validate: STORED as Option<Validate | string>,
  /** A rule that must ask somebody, or the name that it was registered under. It runs once the other rules pass. */
  validateAsync: STORED as Option<ValidateAsync | string>,
  /** Forces the input that the server sends. Default: a number input where that is safe, and otherwise a text input. */
  fallback: STORED_AND_KEYED as Option<"number" | "text">,
  /** With `false`, the field is a text box for a number: no button, key or wheel changes it. */
  stepping: STORED_AND_KEYED as Option<boolean>,
};

export const SPIN_OPTIONS = {
  ...TEXT_OPTIONS,
  ...NUMBER_OPTIONS,
  /** A step from one bound goes on to the other. */
  wrap: STORED_AND_KEYED as Option<boolean>,
  /** Added to the step after every six moves of a hold, until it reaches a page. Default: 0. */
  climbRate: STORED_AND_KEYED as Option<Numeric>,
  /** Default: `"horizontal"`. */
  orientation: STORED as Option<"horizontal" | "vertical">,
  /** The wheel steps while the field has focus. */
  wheel: STORED as Option<boolean>,
  /** No typing: `+` and `-` step, Home and End go to the bounds. */
  stepOnly: STORED as Option<boolean>,
  /** Characters that can be part of no number are not inserted. */
  numeric: STORED as Option<boolean>,
  /** Group marks follow the digits as they are typed. */
  liveGrouping: STORED as Option<boolean>,
  /** Default: `true`. */
  buttons: STORED as Option<boolean>,
  /** With `"submit"`, no message shows before the first attempt to submit. Default: `"commit"`. */
  validateOn: STORED as Option<"commit" | "submit">,
  /** Once for each valid change that the user commits. Never for a change of props. */
  onChange: LOCAL as Option<
    (value: number | null, details: { exact: Decimal | null; reason: ChangeReason }) => void
  >,
  /** After every keystroke and step, valid or not. `error` is the verdict of the built-in rules. */
  onDraft: LOCAL as Option<
    (
      value: number | null,
      details: { exact: Decimal | null; text: string; error: BuiltInError | null },
    ) => void
  >,
  /** When the verdict on the committed entry changes. */
  onValidityChange: LOCAL as Option<(validity: Validity) => void>,
  /** Before every move. Return `false` to cancel it. */
  onBeforeSpin: LOCAL as Option<(direction: SpinDirection) => unknown>,
  /** After a move went past one bound to the other: `1` upwards, `-1` downwards. */
  onWrap: LOCAL as Option<(direction: 1 | -1) => void>,
  /** Once, when a click, a held button or a held key ends having moved the value. */
  onSpinEnd: LOCAL as Option<(value: number | null, details: { exact: Decimal | null }) => void>,
};

export type TextOptions = Values<typeof TEXT_OPTIONS>;
export type NumberOptions = Values<typeof NUMBER_OPTIONS> & Pick<TextOptions, "messages">;
export type SpinOptions = Values<typeof SPIN_OPTIONS>;

export function roleOf(name: string): Role | undefined {
  return (SPIN_OPTIONS as Record<string, Role>)[name];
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
