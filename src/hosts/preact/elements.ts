import { type ComponentChildren, h, type Ref } from "preact";
import { ADDED } from "../../engine/page.ts";
import type { Elements } from "../../engine/shell.ts";
import type { ServerError } from "../../field/state.ts";
import type { Instance } from "./instance.ts";

export function refOf({ refs }: Pick<Instance, "refs">, name: keyof Instance["refs"]): Ref<never> {
  refs[name] ??= { current: null };
  return refs[name] as Ref<never>;
}

/** The elements that got the instance's refs. The package's own layout needs a ref for its root alone. */
export function elementsOf({ refs }: Pick<Instance, "refs">): Elements {
  const elements: Record<string, Element | null | undefined> = {};
  for (const name in refs) elements[name] = refs[name as keyof Elements]?.current;
  if (!refs.carrier) addLaidOut(elements, elements.root as Element);
  return elements as Elements;
}

/** In that layout each part is a child of the root or the control, and has its own class first. */
function addLaidOut(elements: Record<string, unknown>, parent: Element): void {
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    const { localName } = child;
    if (localName === "label") elements.label = child;
    else if (localName === "input") elements.carrier = child.hasAttribute(ADDED) ? elements.carrier : child;
    else {
      const name = /^spinbutton-(\w+)/.exec(child.className)?.[1];
      if (name === "control") addLaidOut(elements, child);
      else if (name) elements[name] = child;
    }
  }
}

/** The content of the error element. Preact keeps markup up to date in a box, which the engine shows or takes away. */
export function errorContent(instance: Pick<Instance, "props" | "message" | "refs">): ComponentChildren {
  const { error } = instance.props;
  if (!error || typeof error !== "object") return instance.message;
  instance.message = undefined;
  return h("span", { ref: refOf(instance, "markup") }, error);
}

/** The `error` prop, once it is rendered. */
export function errorOf({
  props: { error },
  refs,
}: Pick<Instance, "props" | "refs">): ServerError | undefined {
  const markup = refs.markup?.current;
  const message = markup ? markup.textContent?.trim() : error;
  return message ? { message: String(message), markup } : undefined;
}
