import type { Optional } from "../field/options.ts";
import type { Attributes } from "./attributes.ts";

export type ButtonName = "clear" | "reveal" | "down" | "up";
/** The parts that have a class of their own, which is `spinbutton-` and this name. */
export type PartName = ButtonName | "description" | "control" | "start" | "unit" | "end" | "error";

export type Classes = Optional<Record<PartName | "label" | "input", string>>;

export function withClass(own: string, authors: string | undefined): string {
  return authors ? `${own} ${authors}` : own;
}

export function describeLabel(id: string, classes: Classes | undefined, children: unknown): Attributes {
  return { class: classes?.label, for: id, children };
}

/** Buttons are hidden until the script makes them work. The keyboard has its own ways to do what these three do. */
function describeButton(className: string, children?: unknown): Attributes {
  return { type: "button", class: className, tabindex: -1, hidden: true, children };
}

/** The step buttons without a class or an icon of the author's. All the fields of a page share them. */
const PLAIN_STEPPERS: Readonly<Record<"down" | "up", Readonly<Attributes>>> = {
  down: describeButton("spinbutton-down"),
  up: describeButton("spinbutton-up"),
};

/** So that all the fields of a page share one string for each. */
const classNames: Partial<Record<PartName, string>> = {};

/** A part's attributes and content as the server sends them. */
export function describePart(name: PartName, id: string, classes?: Classes, children?: unknown): Attributes {
  classNames[name] ??= `spinbutton-${name}`;
  const className = withClass(classNames[name], classes?.[name]);
  switch (name) {
    case "down":
    case "up":
      return children || classes?.[name] ? describeButton(className, children) : PLAIN_STEPPERS[name];
    case "clear":
      return describeButton(className);
    case "reveal":
      return { type: "button", class: className, hidden: true };
    case "description":
    case "unit":
      return { class: className, id: `${id}-${name}`, children };
    case "error":
      return { class: className, id: `${id}-error`, "aria-live": "polite", children };
    default:
      return { class: className, children };
  }
}
