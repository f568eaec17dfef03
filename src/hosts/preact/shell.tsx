import { type ComponentChildren, type ComponentProps, h, type VNode } from "preact";
import { joinWords } from "../../markup/attributes.ts";
import type { Attributes, Optional, TextOptions } from "../../markup/options.ts";

export type Classes = Optional<
  Record<
    | "label"
    | "control"
    | "input"
    | "up"
    | "down"
    | "description"
    | "error"
    | "unit"
    | "start"
    | "end"
    | "clear"
    | "reveal",
    string
  >
>;

/** A field needs a name, in one of three ways. */
export type Labelled =
  { label: NonNullable<ComponentChildren> } | { "aria-label": string } | { "aria-labelledby": string };

export type ShellProps = Optional<{
  id: string;
  name: string;
  label: ComponentChildren;
  description: ComponentChildren;
  /** A server's message. It clears on edit and never blocks a new submit. */
  error: string;
  /** Shown inside the field, before the text. */
  start: ComponentChildren;
  /** Shown inside the field, after the text. */
  end: ComponentChildren;
  /** The root's class. */
  class: string;
  /** Classes for the parts, beside their own. */
  classes: Classes;
}>;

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

/** The input's class, and all props but `own` under their names in HTML. */
export function inputAttributes(props: ShellProps, own: ReadonlySet<string>): Attributes {
  const attributes: Attributes = { class: props.classes?.input };
  for (const name in props) {
    const value = (props as Attributes)[name];
    if (value !== undefined && !own.has(name)) attributes[name.toLowerCase()] = value;
  }
  return attributes;
}

export const SHELL_PROPS = [
  "id",
  "label",
  "description",
  "error",
  "start",
  "end",
  "class",
  "classes",
  "value",
  "defaultValue",
  "ref",
  "handleRef",
  "children",
  "onChange",
  "onDraft",
  "onActivate",
  "onEditingDone",
];

/** The input as the server sends it, with the author's `attributes` added to its `own`. Listeners are the controller's to add. */
export function nativeInput(
  own: Attributes,
  attributes: Attributes,
  { description }: ShellProps,
  id: string,
  hasError: boolean,
  unit?: string,
): VNode {
  own.id = id;
  for (const name in attributes) if (!name.startsWith("on")) own[name] = attributes[name];
  own["aria-invalid"] = hasError || own["aria-invalid"];
  own["aria-describedby"] = joinWords(
    unit && `${id}-unit`,
    description && `${id}-description`,
    hasError && `${id}-error`,
    own["aria-describedby"],
  );
  return h("input", own);
}

/** What is rendered once. From then on the controller is the only writer of these. */
export interface FirstRender {
  readonly id: string;
  readonly input: VNode;
  readonly error: string | undefined;
}

export interface Frame {
  readonly root: Attributes;
  readonly unit?: string | undefined;
  readonly hasSteppers?: boolean;
  readonly hasReveal?: boolean;
}

function classOf(own: string, authors: string | undefined): string {
  return authors ? `${own} ${authors}` : own;
}

function button(own: string, authors: string | undefined, tabIndex?: number): VNode {
  return <button type="button" class={classOf(own, authors)} tabIndex={tabIndex} hidden />;
}

/** The markup around the input. Buttons are hidden until the controller makes them work. */
export function shell(
  props: ShellProps & TextOptions,
  { id, input, error }: FirstRender,
  frame: Frame,
): VNode {
  const { label, description, start, end, classes } = props;
  return (
    <div
      class={classOf("spinbutton", props.class)}
      data-align={props.align}
      data-invalid={error ? "" : undefined}
      {...frame.root}
    >
      {label ? (
        <label class={classes?.label} for={id}>
          {label}
        </label>
      ) : null}
      {description ? (
        <div class={classOf("spinbutton-description", classes?.description)} id={`${id}-description`}>
          {description}
        </div>
      ) : null}
      <div class={classOf("spinbutton-control", classes?.control)}>
        {start ? <span class={classOf("spinbutton-start", classes?.start)}>{start}</span> : null}
        {input}
        {frame.unit ? (
          <span class={classOf("spinbutton-unit", classes?.unit)} id={`${id}-unit`}>
            {frame.unit}
          </span>
        ) : null}
        {end ? <span class={classOf("spinbutton-end", classes?.end)}>{end}</span> : null}
        {props.clearable ? button("spinbutton-clear", classes?.clear, -1) : null}
        {frame.hasReveal ? button("spinbutton-reveal", classes?.reveal) : null}
        {frame.hasSteppers ? button("spinbutton-down", classes?.down, -1) : null}
        {frame.hasSteppers ? button("spinbutton-up", classes?.up, -1) : null}
      </div>
      <div class={classOf("spinbutton-error", classes?.error)} id={`${id}-error`} aria-live="polite">
        {error}
      </div>
    </div>
  );
}
