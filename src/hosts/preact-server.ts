import { Fragment, type VNode } from "preact";
import { jsx, jsxAttr } from "preact/jsx-runtime";
import { cached } from "../locale/cache.ts";
import type { Attributes } from "../markup/attributes.ts";
import { newId } from "../markup/ids.ts";
import { type Arrange, describe, idOf } from "./component/describe.ts";
import type { PlainProps } from "./component/props.ts";
import { unwrapSignals } from "./component/signal.ts";
import { inLayout } from "./component/use-field.ts";
import { SpinButton as InPage, PREACT, type SpinButtonProps } from "./preact.ts";

// Writing attributes takes most of a server's time, and the root, the control and the buttons of many fields are alike.

interface Tags {
  attributes: Attributes;
  html: string[];
}

const tagsByKind = new Map<string, Tags>();

function writeTags(tag: string, { children, ...attributes }: Attributes): Tags {
  const written = Object.entries(attributes).map(([name, value]) => jsxAttr(name, value));
  return { attributes, html: [`<${[tag, ...written].filter(Boolean).join(" ")}>`, `</${tag}>`] };
}

/** A part whose tags are written only if they differ from the last of their kind. */
function fromTemplate(tag: string, attributes: Attributes): VNode {
  const element = jsx(tag, attributes as never);
  if (tag === "input" || tag === "label" || attributes.id) return element;
  const kind = `${attributes["data-spinbutton"] ?? attributes.class}`;
  const tags = cached(tagsByKind, kind, () => writeTags(tag, attributes));
  for (const name in attributes)
    if (name !== "children" && attributes[name] !== tags.attributes[name])
      Object.assign(tags, writeTags(tag, attributes));
  // As `jsxTemplate` makes it. The renderer escapes what is in an array, and one that knows no templates takes `children`.
  return jsx(Fragment, { tpl: tags.html, exprs: [[attributes.children]], children: element } as never);
}

/** The package's own layout, for a server. */
const inTemplates: Arrange = (framework, parts, props, isUnitFirst, rendering) => {
  const { label, description, error, start, end, upIcon, downIcon } = props;
  // The author's markup may suspend. Inside a template, preact-render-to-string 6.7 would print the promise.
  const hasMarkup = [label, description, error, start, end, upIcon, downIcon].some(
    (content) => typeof content === "object",
  );
  return inLayout(
    hasMarkup ? framework : { ...framework, element: fromTemplate },
    parts,
    props,
    isUnitFirst,
    rendering,
  );
};

/** `SpinButton` for a server, which renders once and needs neither state nor effects. A test may have a document. */
export function SpinButton(this: unknown, own: SpinButtonProps): VNode {
  if (globalThis.document) return InPage.call(this, own);
  const [props] = unwrapSignals<PlainProps>(PREACT.useDefaults()(own));
  return describe(PREACT, { id: idOf(props) ?? newId(), refs: {} }, props, inTemplates).output as VNode;
}
