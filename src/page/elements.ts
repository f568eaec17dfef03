import type { Attributes } from "../markup/attributes.ts";

/** Writes only what differs: an attribute set to the same value still wakes observers and screen readers. */
export function setAttributes(element: Element | null | undefined, attributes: Attributes): void {
  if (element) for (const name in attributes) setAttribute(element, name, attributes[name]);
}

export function setAttribute(element: Element, name: string, given: unknown): void {
  const isFlag = typeof given === "boolean" && !/^aria-|^spellcheck|^draggable/.test(name);
  const value =
    given === undefined || given === null || (isFlag && !given) ? null : isFlag ? "" : String(given);
  if (element.getAttribute(name) === value) return;
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

/** Marks what a script made, so that a copy of an enhanced field can be told from the server's markup. */
export const ADDED = "data-spinbutton-added";

export function create<Tag extends keyof HTMLElementTagNameMap>(
  near: Element,
  tag: Tag,
  attributes: Attributes = {},
): HTMLElementTagNameMap[Tag] {
  const element = near.ownerDocument.createElement(tag);
  setAttributes(element, { [ADDED]: true, ...attributes });
  return element;
}

/** Text for screen readers alone. Styled from here, so that it needs no stylesheet. */
export function hideVisually(element: HTMLElement): HTMLElement {
  element.style.cssText =
    "position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:pre";
  return element;
}
