import type { TextOptions } from "../../field/options.ts";
import { describePart } from "../../markup/parts.ts";
import type { Framework } from "./framework.ts";
import { type Parts, type Rendering, refOf } from "./parts.ts";
import type { ShellProps } from "./props.ts";

/** The parts in the package's own layout. `buttons` follow the clear button. */
export function layout<Node>(
  { element }: Framework<Node>,
  rendering: Rendering,
  parts: Parts,
  { label, description, start, end, clearable, classes }: ShellProps & TextOptions,
  buttons: Node[],
  isUnitFirst = false,
): Node {
  const unit = parts.unit.children ? element("span", parts.unit) : null;
  parts.control.children = [
    start ? element("span", describePart("start", "", classes, start)) : null,
    isUnitFirst ? unit : null,
    element("input", parts.input, refOf(rendering, "carrier")),
    isUnitFirst ? null : unit,
    end ? element("span", describePart("end", "", classes, end)) : null,
    clearable ? element("button", parts.clear) : null,
    buttons[0],
    buttons[1],
  ];
  parts.root.children = [
    label ? element("label", parts.label) : null,
    description ? element("div", parts.description) : null,
    element("div", parts.control),
    element("div", parts.error),
  ];
  return element("div", parts.root, refOf(rendering, "root"));
}
