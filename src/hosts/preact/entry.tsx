import type { VNode } from "preact";
import { EntryField, type EntryHandle, type EntryOptions } from "../../dom/entry-field.ts";
import type { EditingCallbacks } from "../../dom/shell/shell.ts";
import { newId } from "../../markup/ids.ts";
import { type Attributes, type Optional, TEXT_KEYS, type TextOptions } from "../../markup/options.ts";
import { charsOf, fitWidth } from "../../markup/width.ts";
import {
  type InputProps,
  inputAttributes,
  type Labelled,
  nativeInput,
  SHELL_PROPS,
  type ShellProps,
  shell,
} from "./shell.tsx";
import { type HandleProps, type Host, useController, useHost } from "./use-controller.ts";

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

export type EntryOwnProps = TextOptions &
  EntryOptions &
  EditingCallbacks &
  ShellProps &
  HandleProps<EntryHandle> &
  Optional<{
    /** Sets the type, phone keyboard, autocomplete and spellcheck. Default: `"text"`. */
    purpose: Purpose;
  }>;

export type EntryProps = EntryOwnProps & InputProps<EntryOwnProps> & Labelled;

const OWN_PROPS = new Set([...SHELL_PROPS, ...TEXT_KEYS, "purpose", "truncateMultiline", "messages"]);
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

/** A text field in the spin button's shell. It is a native input throughout. */
export function Entry(props: EntryProps): VNode {
  const { value, error } = props;
  const attributes = {
    ...hintsFor(props.purpose ?? "text"),
    ...inputAttributes(props, OWN_PROPS),
  };
  const [host, renderAgain] = useHost((): Host<EntryField> & { text: string | undefined } => {
    const id = props.id ?? newId();
    const text = value ?? props.defaultValue;
    return { id, error, text, input: nativeInput({ defaultValue: text }, attributes, props, id, !!error) };
  });

  useController(host, props, (root, input) => {
    const options = {
      ...props,
      attributes,
      defaultValue: props.defaultValue ?? host.text,
      onSettled: value === undefined ? undefined : renderAgain,
    };
    if (host.controller) host.controller.configure(options);
    else host.controller = new EntryField(root, input, options).start();
  });

  const width = fitWidth(props, props.autoWidth ? charsOf(host.text ?? "") : DEFAULT_WIDTH);
  return shell(props, host, {
    root: { ref: host, "data-entry": "", "data-width": width },
    hasReveal: attributes.type === "password",
  });
}
