import { ADDED, type Elements } from "../../engine/index.ts";
import type { ServerError } from "../../field/state.ts";
import type { Attributes } from "../../markup/attributes.ts";
import { describeLabel, describePart, type PartName } from "../../markup/parts.ts";
import type { Framework } from "./framework.ts";
import type { ShellProps, SpinProps } from "./props.ts";

/** Each part's attributes and default content. */
export type Parts = Readonly<
  Record<
    "root" | "label" | "description" | "control" | "input" | "unit" | "up" | "down" | "clear" | "error",
    Attributes
  >
>;

/** What any field keeps of its elements between renders. */
export interface Rendering {
  /** The id of the first render. */
  readonly id: string;
  readonly refs: { -readonly [Name in keyof Elements]?: { current: HTMLElement | null } };
  /** The first message. The framework never renders another as text, since the engine writes to that element. */
  message?: unknown;
  /** Holds an `error` that is markup. The framework keeps its content up to date, and the engine shows or removes it. */
  box?: HTMLElement | null;
  boxRef?: (box: HTMLElement | null) => void;
  /** The `error` prop as the engine last had it. */
  error?: ServerError | undefined;
}

export function refOf({ refs }: Rendering, name: keyof Elements): object {
  refs[name] ??= { current: null };
  return refs[name];
}

/** In the package's own layout, each part is a child of the root or the control, and has its own class first. */
function addLaidOut(elements: Record<string, unknown>, parent: Element): void {
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    const { localName } = child;
    const name = localName === "label" ? localName : /^spinbutton-(\w+)/.exec(child.className)?.[1];
    if (localName === "input") elements.carrier = child.hasAttribute(ADDED) ? elements.carrier : child;
    else if (name === "control") addLaidOut(elements, child);
    else if (name) elements[name] = child;
  }
}

/** The elements that got the refs. The package's own layout has one for its root alone, which is quicker on a long page. */
export function elementsOf({ refs }: Rendering): Elements {
  const elements: Record<string, Element | null | undefined> = {};
  for (const name in refs) elements[name] = refs[name as keyof Elements]?.current;
  if (!refs.carrier && elements.root) addLaidOut(elements, elements.root);
  return elements as Elements;
}

function errorContent({ element }: Framework, rendering: Rendering, error: unknown): unknown {
  if (!error || typeof error !== "object") return rendering.message;
  rendering.message = undefined;
  rendering.boxRef ??= (box) => {
    // React removes the box next, and fails unless it is where React put it.
    if (!box && rendering.box) elementsOf(rendering).error?.append(rendering.box);
    rendering.box = box;
  };
  return element("span", { ref: rendering.boxRef, children: error });
}

/** The `error` prop, once it is rendered. It is the same object for as long as it is the same message. */
export function errorOf(rendering: Rendering, { error }: ShellProps): ServerError | undefined {
  const { box: markup, error: last } = rendering;
  const message = String((markup ? markup.textContent?.trim() : error) || "");
  const isSame = last?.message === message && last.markup === markup;
  if (!isSame) rendering.error = message ? { message, markup } : undefined;
  return rendering.error;
}

/** The parts around an input. */
export function describeParts(
  framework: Framework,
  rendering: Rendering,
  props: ShellProps & Pick<SpinProps, "upIcon" | "downIcon">,
  { root, input, unit }: { root: Attributes; input: Attributes; unit?: string | undefined },
): Parts {
  const { id } = rendering;
  const { classes } = props;
  const part = (name: PartName, content?: unknown): Attributes => describePart(name, id, classes, content);
  root.ref = refOf(rendering, "root");
  return {
    root,
    label: describeLabel(id, classes, props.label),
    description: part("description", props.description),
    control: part("control"),
    input,
    unit: part("unit", unit),
    up: part("up", props.upIcon),
    down: part("down", props.downIcon),
    clear: part("clear"),
    error: part("error", errorContent(framework, rendering, props.error)),
  };
}
