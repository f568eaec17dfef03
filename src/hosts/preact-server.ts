import { Fragment, type VNode } from "preact";
import { jsx, jsxAttr, jsxEscape } from "preact/jsx-runtime";
import type { Attributes } from "../markup/attributes.ts";
import { newId } from "../markup/ids.ts";
import { type Arrange, describe, idOf } from "./component/describe.ts";
import type { Framework } from "./component/framework.ts";
import type { PlainProps } from "./component/props.ts";
import { unwrapSignals } from "./component/signal.ts";
import { inLayout } from "./component/use-field.ts";
import { SpinButton as InPage, PREACT, type SpinButtonProps } from "./preact.ts";

// A renderer builds its output from many small strings, and joining those takes most of a server's time. So the parts around
// the input are written here. The input has the author's attributes, and is left to the renderer.

/** Marks the input's place. Text and attributes cannot hold it, since they are escaped. */
const INPUT = "<input>";

/** Children in an array are parts, which are written already. Any others are the author's text. */
function write(tag: string, attributes: Attributes): string {
  if (tag === "input") return INPUT;
  let html = `<${tag}`;
  for (const name in attributes) {
    const written = name !== "children" && jsxAttr(name, attributes[name]);
    if (written) html += ` ${written}`;
  }
  const { children } = attributes;
  return `${html}>${Array.isArray(children) ? children.join("") : (jsxEscape(children) ?? "")}</${tag}>`;
}

const IN_STRINGS: Framework<string> = { ...PREACT, element: write };

/** The package's own layout, for a server. */
const inTemplate: Arrange = (framework, parts, props, isUnitFirst, rendering) => {
  const { label, description, start, end, upIcon, downIcon } = props;
  const contents = [
    label,
    description,
    start,
    end,
    upIcon,
    downIcon,
    parts.unit.children,
    parts.error.children,
  ];
  const hasMarkup = contents.some((content) => content && typeof content === "object");
  if (hasMarkup) return inLayout(framework, parts, props, isUnitFirst, rendering);
  const html = inLayout(IN_STRINGS, parts, props, isUnitFirst, rendering) as string;
  // As `jsxTemplate` makes it. A renderer that knows no templates takes `children`.
  return jsx(Fragment, {
    tpl: html.split(INPUT),
    exprs: [jsx("input", parts.input as never)],
    children: jsx(InPage, props as never),
  } as never);
};

/** `SpinButton` for a server, which renders once and needs neither state nor effects. A test may have a document. */
export function SpinButton(this: unknown, own: SpinButtonProps): VNode {
  if (globalThis.document) return InPage.call(this, own);
  const [props] = unwrapSignals<PlainProps>(PREACT.useDefaults()(own));
  return describe(PREACT, { id: idOf(props) ?? newId(), refs: {} }, props, inTemplate).output as VNode;
}
