import type { Elements } from "../../engine/index.ts";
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

/** The elements of the package's own layout. Only two have refs, which is quicker on a long page. */
export function laidOut(root: HTMLElement, carrier: HTMLInputElement): Elements {
  const parts: Record<string, Element> = {};
  // Each is a child of the root or the control, and has its own class first.
  for (const part of root.querySelectorAll(":scope>*,:scope>.spinbutton-control>:not(input)")) {
    const name = part.localName === "label" ? "label" : /^spinbutton-(\w+)/.exec(part.className)?.[1];
    if (name) parts[name] = part;
  }
  return { ...parts, root, carrier };
}

function errorContent({ element }: Framework, rendering: Rendering, error: unknown): unknown {
  if (!error || typeof error !== "object") return rendering.message;
  rendering.message = undefined;
  let home: Node | null | undefined;
  rendering.boxRef ??= (box) => {
    // React removes the box next, and fails unless it is where React put it.
    if (!box && rendering.box) home?.appendChild(rendering.box);
    home = box?.parentNode;
    rendering.box = box;
  };
  return element("span", { children: error }, rendering.boxRef);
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
