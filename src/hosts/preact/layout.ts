import type { ComponentChildren, VNode } from "preact";
import { jsx } from "preact/jsx-runtime";
import type { Attributes } from "../../markup/attributes.ts";
import { describeLabel, describePart, type PartName } from "../../markup/parts.ts";
import { errorContent } from "./elements.ts";
import type { Instance } from "./instance.ts";

export type Rendered = Pick<Instance, "id" | "props" | "refs" | "root" | "input" | "unit" | "message">;

/** What only some fields have. */
export interface Extras {
  /** Whether the locale writes the unit before the number. */
  readonly isUnitFirst?: boolean;
  readonly hasReveal?: boolean;
  readonly hasSteppers?: boolean;
  readonly upIcon?: ComponentChildren;
  readonly downIcon?: ComponentChildren;
}

/** Unlike `h`, this keeps the object that it is given. A copy of each part's attributes would add up on a long page. */
const element = jsx as (tag: string, props: Attributes) => VNode;

function part(
  { id, props }: Rendered,
  tag: "div" | "span" | "button",
  name: PartName,
  content?: ComponentChildren,
): VNode {
  return element(tag, describePart(name, id, props.classes, content));
}

/** The parts in the package's own layout. */
export function layout(instance: Rendered, extras: Extras): VNode {
  const { label, description, start, end, clearable, classes } = instance.props;
  const unit = instance.unit ? part(instance, "span", "unit", instance.unit) : null;
  const children = [
    label ? element("label", describeLabel(instance.id, classes, label)) : null,
    description ? part(instance, "div", "description", description) : null,
    part(instance, "div", "control", [
      start ? part(instance, "span", "start", start) : null,
      extras.isUnitFirst ? unit : null,
      element("input", instance.input),
      extras.isUnitFirst ? null : unit,
      end ? part(instance, "span", "end", end) : null,
      clearable ? part(instance, "button", "clear") : null,
      extras.hasSteppers ? part(instance, "button", "down", extras.downIcon) : null,
      extras.hasSteppers ? part(instance, "button", "up", extras.upIcon) : null,
      extras.hasReveal ? part(instance, "button", "reveal") : null,
    ]),
    part(instance, "div", "error", errorContent(instance)),
  ];
  return element("div", { ...instance.root, children });
}
