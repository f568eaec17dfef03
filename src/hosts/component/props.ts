import type { Numeric } from "../../core/decimal.ts";
import { isOn, OPTION, type Option, SPIN_OPTIONS, type Values } from "../../field/options.ts";
import type { Attributes } from "../../markup/attributes.ts";
import type { Classes } from "../../markup/parts.ts";
import type { SpinButtonResult } from "../../markup/result.ts";
import type { Bindable } from "./signal.ts";

/** Stands for whatever the framework can render. */
export interface Content {
  readonly isContent: true;
}

/** Props with the framework's own type in place of `Content`. */
export type WithContent<Props, Node> = {
  [Name in keyof Props]: Content extends Props[Name] ? Node | undefined : Props[Name];
};

/** The props that both fields add to their options. */
export const SHELL_PROPS = {
  id: OPTION as Option<string>,
  label: OPTION as Option<Content>,
  description: OPTION as Option<Content>,
  /** A server's message, as text or markup. It clears on edit and never blocks a new submit. */
  error: OPTION as Option<Content>,
  /** Shown inside the field, before the text. */
  start: OPTION as Option<Content>,
  /** Shown inside the field, after the text. */
  end: OPTION as Option<Content>,
  /** The root's class. */
  class: OPTION as Option<string>,
  /** Classes for the parts, beside their own. */
  classes: OPTION as Option<Classes>,
};

export type ShellProps = Values<typeof SHELL_PROPS> & { name?: string | undefined };

const OWN_PROPS = {
  ...SHELL_PROPS,
  /** What an uncontrolled field starts with, and what a form reset goes back to. Default: empty. */
  defaultValue: OPTION as Option<Numeric | null>,
  /** Makes the field controlled. A signal is also written to. */
  value: OPTION as Option<Bindable>,
  /** What `readSpinButton` or `readForm` gave for this field: shows that entry again, with its message. */
  result: OPTION as Option<SpinButtonResult>,
  /** Who enhances the markup: this component (the default), or the `auto` script. */
  host: OPTION as Option<"preact" | "auto">,
  /** Whether the server's input carries `role` and `aria-value*`. Default: `true`. */
  staticAria: OPTION as Option<boolean>,
  /** The content of the button that increases the value. */
  upIcon: OPTION as Option<Content>,
  /** The content of the button that decreases the value. */
  downIcon: OPTION as Option<Content>,
};

// An inferred type would name `Validate` by way of the main entry point, whose declarations need Preact.
export const SPIN_PROPS: Omit<typeof SPIN_OPTIONS, keyof typeof OWN_PROPS> & typeof OWN_PROPS = {
  ...SPIN_OPTIONS,
  ...OWN_PROPS,
};

export type SpinProps = Values<typeof SPIN_PROPS> & ShellProps;
/** With every signal replaced by its value. */
export type PlainProps = Omit<SpinProps, "value"> & { value?: Numeric | null | undefined };

/** A field needs a name, in one of three ways. */
export type Labelled<Node> =
  { label: NonNullable<Node> } | { "aria-label": string } | { "aria-labelledby": string };

/** The attributes of a native input that a field manages itself. */
export type Managed =
  "type" | "role" | "ref" | "children" | "style" | "className" | "checked" | "defaultChecked" | "size";

/** The props that say which field this is, what it holds or who hears of it can have no default. */
export type PerField =
  "id" | "name" | "label" | "error" | "result" | "value" | "ref" | "handleRef" | `on${string}`;

const NOT_ATTRIBUTE = /^(on|(ref|handleRef|children)$)/;
const FLAG = /^(required|disabled|readonly|autofocus)$/;

/** The input's class, and every prop that the table does not declare, under its name in HTML. */
export function inputAttributes(props: ShellProps, declared: object): Attributes {
  const attributes: Attributes = { class: props.classes?.input };
  for (const prop in props) {
    const value = (props as Attributes)[prop];
    if (value === undefined || (prop in declared && prop !== "required") || NOT_ATTRIBUTE.test(prop))
      continue;
    const name = prop.toLowerCase();
    attributes[name] = FLAG.test(name) ? isOn(value) : value;
  }
  return attributes;
}

/** Whether two props mean the same. Plain data counts by its content, since a parent often writes it afresh. */
export function isSame(next: unknown, previous: unknown): boolean {
  if (Object.is(next, previous)) return true;
  const kind = (next as object | undefined)?.constructor;
  if ((kind !== Object && kind !== Array) || kind !== (previous as object | undefined)?.constructor)
    return false;
  const [a, b] = [next as Attributes, previous as Attributes];
  // React's elements are plain objects, and their listeners do count.
  if (a.$$typeof) return false;
  for (const name in a) {
    // The field always calls the latest listener, so a new one is no change.
    const isListener =
      typeof a[name] === "function" && typeof b[name] === "function" && /^(on|(handleR|r)ef$)/.test(name);
    if (!isListener && !isSame(a[name], b[name])) return false;
  }
  for (const name in b) if (b[name] !== undefined && !(name in a)) return false;
  return true;
}

/** A browser honours `autofocus` only in a page that is loading. So a field that the server has not sent takes the focus itself. */
export function wantsFocus(props: object, id: string): boolean {
  const { autoFocus, autofocus = autoFocus } = props as Attributes;
  return isOn(autofocus) && !globalThis.document?.getElementById(id);
}
