import type { VNode } from "preact";
import {
  assignText,
  commitText,
  configureEntry,
  connectEntry,
  ENTRY_OPTIONS,
  type EntryOptions,
  startEntry,
  type TextField,
} from "../../engine/entry.ts";
import { closeShell, focusInput } from "../../engine/shell.ts";
import { LOCAL, type Option, TEXT_OPTIONS, type Values, withDefaults } from "../../field/options.ts";
import type { Attributes } from "../../markup/attributes.ts";
import { describeInput, describeShell } from "../../markup/describe.ts";
import { charsOf, fitWidth } from "../../markup/width.ts";
import { withLatestCallbacks } from "./callbacks.ts";
import { elementsOf, errorOf, refOf } from "./elements.ts";
import type { Driver, Instance } from "./instance.ts";
import { layout } from "./layout.ts";
import {
  type HandleProps,
  type InputProps,
  inputAttributes,
  type Labelled,
  SHELL_PROPS,
  type ShellProps,
} from "./props.ts";
import { skipEqualRenders, useInstance } from "./use-instance.ts";

export type Purpose =
  | "text"
  | "name"
  | "username"
  | "email"
  | "url"
  | "phone"
  | "search"
  | "digits"
  | "password"
  | "new-password"
  | "pin";

export interface EntryHandle {
  /** Setting it calls no callback. */
  value: string;
  focus(options?: FocusOptions & { select?: boolean | undefined }): void;
  select(): void;
}

const ENTRY_PROPS = {
  ...TEXT_OPTIONS,
  ...ENTRY_OPTIONS,
  ...SHELL_PROPS,
  /** Sets the type, phone keyboard, autocomplete and spellcheck. Default: `"text"`. */
  purpose: LOCAL as Option<Purpose>,
};

export type EntryOwnProps = Values<typeof ENTRY_PROPS> & ShellProps & HandleProps<EntryHandle>;
export type EntryProps = EntryOwnProps & InputProps<EntryOwnProps> & Labelled;

type EntryInstance = Instance<EntryOwnProps, TextField>;

const DEFAULT_WIDTH = 20;

function hintsFor(purpose: Purpose): Attributes {
  // Spellcheckers can send the text away, and capitals spoil an address or a password.
  const literal = { type: "text", spellcheck: false, autocapitalize: "none" };
  const hints: Record<Purpose, Attributes> = {
    text: { type: "text" },
    search: { type: "search" },
    name: { ...literal, autocomplete: "name", autocapitalize: "words" },
    username: { ...literal, autocomplete: "username" },
    email: { ...literal, type: "email", inputmode: "email", autocomplete: "email" },
    url: { ...literal, type: "url", inputmode: "url", autocomplete: "url" },
    phone: { ...literal, type: "tel", inputmode: "tel", autocomplete: "tel" },
    digits: { ...literal, inputmode: "numeric" },
    password: { ...literal, type: "password", autocomplete: "current-password" },
    "new-password": { ...literal, type: "password", autocomplete: "new-password" },
    pin: { ...literal, type: "password", inputmode: "numeric", autocomplete: "off" },
  };
  if (!Object.hasOwn(hints, purpose))
    throw new RangeError(
      `Entry: purpose must be one of ${Object.keys(hints).join(", ")}, but is "${purpose}"`,
    );
  return hints[purpose];
}

function attributesOf(props: EntryOwnProps): Attributes {
  return { ...hintsFor(props.purpose ?? "text"), ...inputAttributes(props, ENTRY_PROPS) };
}

function optionsOf(instance: EntryInstance, props: EntryOwnProps): EntryOptions {
  const defaultValue = props.defaultValue ?? (instance.input.defaultValue as string | undefined);
  return { ...withLatestCallbacks(instance, props), attributes: attributesOf(props), defaultValue };
}

const ENTRY_DRIVER: Driver<EntryOwnProps, TextField> = {
  declared: ENTRY_PROPS,
  /** Those that are for spin buttons would otherwise become attributes. */
  withDefaults(defaults, props) {
    const shared = Object.entries(defaults).filter(([name]) => name in TEXT_OPTIONS || name in SHELL_PROPS);
    return withDefaults(Object.fromEntries(shared), props);
  },
  idOf: ({ id }) => id,
  describe(instance) {
    const { props, id } = instance;
    const attributes = attributesOf(props);
    const content = { id, hasError: instance.input ? !!instance.input["aria-invalid"] : !!props.error };
    if (!instance.input) {
      const own = { defaultValue: props.value ?? props.defaultValue };
      instance.input = describeInput(props, content, own, attributes);
      instance.message = props.error;
    }
    const chars = props.autoWidth ? charsOf(String(instance.input.defaultValue ?? "")) : DEFAULT_WIDTH;
    const own = { ref: refOf(instance, "root"), "data-entry": "", "data-width": fitWidth(props, chars) };
    instance.root = describeShell(props, content, own);
  },
  urgencyOf: () => undefined,
  connect: (instance, props, hooks) => connectEntry(elementsOf(instance), optionsOf(instance, props), hooks),
  start(instance, field) {
    const error = errorOf(instance);
    instance.errorMessage = error?.message;
    startEntry(field, error);
  },
  configure(instance, field) {
    const error = errorOf(instance);
    if (error?.message !== instance.errorMessage) field.serverError = error;
    instance.errorMessage = error?.message;
    configureEntry(field, elementsOf(instance), optionsOf(instance, instance.props));
  },
  propose:
    (_, { committed }) =>
    (value) =>
      value === committed,
  destroy(field) {
    commitText(field);
    closeShell(field);
  },
  createHandle: (field): EntryHandle => ({
    get value() {
      return field().input.value;
    },
    set value(text) {
      assignText(field(), text);
    },
    focus: (options) => focusInput(field(), options),
    select: () => focusInput(field(), { select: true }),
  }),
};

/** A text field in the spin button's shell. It is a native input throughout. */
export function Entry(this: unknown, props: EntryProps): VNode {
  const instance = useInstance(ENTRY_DRIVER, props as EntryOwnProps);
  skipEqualRenders(this, instance);
  return layout(instance, { hasReveal: attributesOf(instance.props).type === "password" });
}
