import type { TextOptions } from "../../field/options.ts";
import { describePart } from "../../markup/parts.ts";
import type { Framework } from "./framework.ts";
import type { Parts } from "./parts.ts";
import type { ShellProps } from "./props.ts";

/** The parts in the package's own layout. `buttons` follow the clear button. */
export function layout<Node>(
  { element }: Framework<Node>,
  parts: Parts,
  { label, description, start, end, clearable, classes }: ShellProps & TextOptions,
  buttons: (Node | null)[],
  isUnitFirst = false,
): Node {
  const slot = (name: "start" | "end", content: unknown): Node | null =>
    content ? element("span", describePart(name, "", classes, content)) : null;
  const unit = parts.unit.children ? element("span", parts.unit) : null;
  const inControl = [
    slot("start", start),
    isUnitFirst ? unit : null,
    element("input", parts.input),
    isUnitFirst ? null : unit,
    slot("end", end),
    clearable ? element("button", parts.clear) : null,
  ].concat(buttons);
  const children = [
    label ? element("label", parts.label) : null,
    description ? element("div", parts.description) : null,
    element("div", Object.assign(parts.control, { children: inControl })),
    element("div", parts.error),
  ];
  return element("div", Object.assign(parts.root, { children }));
}
