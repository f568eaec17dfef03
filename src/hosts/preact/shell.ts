import { type ComponentChildren, h, type VNode } from "preact";
import type { Attributes } from "../../markup/attributes.ts";
import { describePart, type PartName } from "../../markup/parts.ts";
import { errorContent, type Instance, refOf } from "./instance.ts";

export type Rendered = Pick<Instance, "id" | "props" | "refs" | "root" | "input" | "unit" | "message">;

/** What an element needs to be a part of the field: its attributes, its ref and its content. */
export function partOf(instance: Rendered, name: PartName, children?: ComponentChildren): Attributes {
  const part = describePart(name, instance.id, instance.props.classes);
  if (name !== "control" && name !== "start" && name !== "end") part.ref = refOf(instance, name);
  part.children = children;
  return part;
}

export function labelOf(instance: Rendered): Attributes {
  const { label, classes } = instance.props;
  return { class: classes?.label, for: instance.id, ref: refOf(instance, "label"), children: label };
}

export function errorPartOf(instance: Rendered): Attributes {
  return partOf(instance, "error", errorContent(instance));
}

/** What only some fields have. */
export interface Extras {
  /** Whether the locale writes the unit before the number. */
  readonly isUnitFirst?: boolean;
  readonly hasReveal?: boolean;
  readonly hasSteppers?: boolean;
  readonly upIcon?: ComponentChildren;
  readonly downIcon?: ComponentChildren;
}

/** The parts in the package's own layout. */
export function shell(instance: Rendered, extras: Extras): VNode {
  const { label, description, start, end, clearable } = instance.props;
  const part = (
    tag: "div" | "span" | "button",
    name: PartName,
    isWanted: unknown,
    content?: ComponentChildren,
  ): VNode | null => (isWanted ? h(tag, partOf(instance, name, content)) : null);
  const unit = part("span", "unit", instance.unit, instance.unit);

  return h(
    "div",
    instance.root,
    label ? h("label", labelOf(instance)) : null,
    part("div", "description", description, description),
    part("div", "control", true, [
      part("span", "start", start, start),
      extras.isUnitFirst ? unit : null,
      h("input", instance.input),
      extras.isUnitFirst ? null : unit,
      part("span", "end", end, end),
      part("button", "clear", clearable),
      part("button", "reveal", extras.hasReveal),
      part("button", "down", extras.hasSteppers, extras.downIcon),
      part("button", "up", extras.hasSteppers, extras.upIcon),
    ]),
    h("div", errorPartOf(instance)),
  ) as VNode;
}
