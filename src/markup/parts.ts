import type { Optional } from "../field/options.ts";
import type { Attributes } from "./attributes.ts";

export type ButtonName = "clear" | "reveal" | "down" | "up";
/** The parts that have a class of their own, which is `spinbutton-` and this name. */
export type PartName = ButtonName | "description" | "control" | "start" | "unit" | "end" | "error";

export type Classes = Optional<Record<PartName | "label" | "input", string>>;

export function withClass(own: string, authors: string | undefined): string {
  return authors ? `${own} ${authors}` : own;
}

/** A part's attributes as the server sends them. Buttons are hidden until the script makes them work. */
export function describePart(name: PartName, id: string, classes?: Classes): Attributes {
  const className = withClass(`spinbutton-${name}`, classes?.[name]);
  switch (name) {
    case "clear":
    case "down":
    case "up":
      // The keyboard has its own ways to do what these do.
      return { type: "button", class: className, tabindex: -1, hidden: true };
    case "reveal":
      return { type: "button", class: className, hidden: true };
    case "description":
    case "unit":
      return { class: className, id: `${id}-${name}` };
    case "error":
      return { class: className, id: `${id}-${name}`, "aria-live": "polite" };
    default:
      return { class: className };
  }
}
