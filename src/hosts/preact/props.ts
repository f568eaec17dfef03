import type { ComponentChildren, ComponentProps, Ref, VNode } from "preact";
import { isOn, LOCAL, type Option, type Values } from "../../field/options.ts";
import type { Attributes } from "../../markup/attributes.ts";
import type { Classes } from "../../markup/parts.ts";

/** The props that both fields add to their options. */
export const SHELL_PROPS = {
  id: LOCAL as Option<string>,
  label: LOCAL as Option<ComponentChildren>,
  description: LOCAL as Option<ComponentChildren>,
  /** A server's message, as text or markup. It clears on edit and never blocks a new submit. */
  error: LOCAL as Option<string | VNode | ComponentChildren[] | false | null>,
  /** Shown inside the field, before the text. */
  start: LOCAL as Option<ComponentChildren>,
  /** Shown inside the field, after the text. */
  end: LOCAL as Option<ComponentChildren>,
  /** The root's class. */
  class: LOCAL as Option<string>,
  /** Classes for the parts, beside their own. */
  classes: LOCAL as Option<Classes>,
};

export type ShellProps = Values<typeof SHELL_PROPS> & { name?: string | undefined };

export interface HandleProps<Handle> {
  /** Receives the handle. Preact 10 does not pass `ref` to a component: use `handleRef` there. */
  ref?: Ref<Handle> | undefined;
  handleRef?: Ref<Handle> | undefined;
}

/** A field needs a name, in one of three ways. */
export type Labelled =
  { label: NonNullable<ComponentChildren> } | { "aria-label": string } | { "aria-labelledby": string };

/** The attributes of a native input, less those that `Own` redefines or a field manages. */
export type InputProps<Own> = Omit<
  ComponentProps<"input">,
  | keyof Own
  | "type"
  | "role"
  | "ref"
  | "children"
  | "style"
  | "className"
  | "checked"
  | "defaultChecked"
  | "size"
>;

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
  for (const name in a) {
    // The field always calls the latest listener, so a new one is no change.
    const isListener =
      typeof a[name] === "function" && typeof b[name] === "function" && /^(on|(handleR|r)ef$)/.test(name);
    if (!isListener && !isSame(a[name], b[name])) return false;
  }
  for (const name in b) if (b[name] !== undefined && !(name in a)) return false;
  return true;
}
