// Helpers for a document, through its open shadow roots.
import { type CheckOptions, isTabbable, tabbable } from "tabbable";

export type View = Window & typeof globalThis;

export const viewOf = (element: Element) => element.ownerDocument.defaultView as View;
export const rootOf = (element: Element) => element.getRootNode() as Document | ShadowRoot;
export const hostOf = (element: Element): Element | undefined => (rootOf(element) as ShadowRoot).host;
export const isInput = (element: Element): element is HTMLInputElement => element.localName === "input";
export const tidy = (text: string) => text.replace(/\s+/g, " ").trim();

/** The element itself, then everything around it. */
export function lineage(element: Element): Element[] {
  const parent = element.parentElement ?? hostOf(element);
  return parent ? [element, ...lineage(parent)] : [element];
}

export function closest(element: Element, selector: string): Element | undefined {
  return lineage(element).find((ancestor) => ancestor.matches(selector));
}

/** The element itself, then everything inside it. Lazy, so that a search of a large page can stop early. */
export function* walk(element: Element): Generator<Element> {
  yield element;
  for (const parent of [element.shadowRoot, element]) {
    for (let child = parent?.firstElementChild; child; child = child.nextElementSibling) yield* walk(child);
  }
}

export function all(selector: string, within: Element): HTMLElement[] {
  return [...walk(within)].filter((element) => element.matches(selector)) as HTMLElement[];
}

export function isRendered(element: Element): boolean {
  if (typeof element.checkVisibility === "function") {
    return element.checkVisibility({ visibilityProperty: true });
  }
  // jsdom has styles but no layout.
  const view = viewOf(element);
  return (
    view.getComputedStyle(element).visibility !== "hidden" &&
    !closest(element, "details:not([open]) > :not(summary), input[type=hidden]") &&
    lineage(element).every((ancestor) => view.getComputedStyle(ancestor).display !== "none")
  );
}

/** False also for an input that is only there to be posted: out of the tab order, and tiny or unannounced. */
export function isOffered(element: HTMLElement): boolean {
  if (!isRendered(element)) return false;
  const isTiny = element.getClientRects().length > 0 && element.getBoundingClientRect().height <= 1;
  return element.tabIndex >= 0 || !(isTiny || closest(element, "[aria-hidden=true]"));
}

// `isRendered` decides what is shown, because it also works without layout.
const TAB_OPTIONS: CheckOptions = { displayCheck: "none", getShadowRoot: true };

export function isTabStop(element: Element): boolean {
  return isTabbable(element, TAB_OPTIONS) && isRendered(element);
}

/** In the order in which Tab visits them. */
export function tabStops(within: Element): HTMLElement[] {
  return tabbable(within, TAB_OPTIONS).filter(isRendered) as HTMLElement[];
}

export function referenced(element: Element, attribute: string): HTMLElement[] {
  const ids = element.getAttribute(attribute)?.split(/\s+/) ?? [];
  return ids.flatMap((id) => rootOf(element).getElementById(id) ?? []);
}

/** The text in a node, without that of the elements that `skip` matches. */
export function textOf(node: Node, skip = "style, script"): string {
  if (node.nodeType === node.TEXT_NODE) return node.textContent ?? "";
  if (node.nodeType !== node.ELEMENT_NODE) return "";
  const element = node as HTMLSlotElement;
  const children = element.assignedNodes?.({ flatten: true }) ?? (element.shadowRoot ?? element).childNodes;
  return [...children]
    .filter((child) => !(child as Element).matches?.(skip))
    .map((child) => textOf(child, skip))
    .join("");
}

export const textOfAll = (elements: Element[]) => tidy(elements.map((element) => textOf(element)).join(" "));

/** The element's position, which holds no id. Playwright's `>>` crosses into a shadow root. */
export function pathOf(element: Element): string {
  const parent = element.parentElement;
  const { body, documentElement } = element.ownerDocument;
  if (element === body || element === documentElement) return element.localName;
  const likes = [...(element.parentNode?.children ?? [])].filter(
    (other) => other.localName === element.localName,
  );
  const tag = element.localName.replace(/[^\w-]/g, "\\$&");
  const own = likes.length > 1 ? `${tag}:nth-of-type(${likes.indexOf(element) + 1})` : tag;
  if (parent) return `${pathOf(parent)} > ${own}`;
  return `${pathOf(hostOf(element) as Element)} >> ${own}`;
}

/** Whether an id or a class looks chosen by a person. A generated one may differ in the next response. */
export function isHandwritten(name: string): boolean {
  return /^[a-z][\w-]*$/i.test(name) && !/\d{3}|\d[a-z]|[a-z]\d+-|-[a-z]{6,}-\d+$|_r_/i.test(name);
}

/** A selector that should still find the element in the next response. */
export function selectorOf(element: Element): string {
  const candidates = isHandwritten(element.id) ? [`#${element.id}`] : [];
  for (const attribute of ["name", "aria-label"]) {
    const value = element.getAttribute(attribute) ?? "";
    if (/^[\p{L}\d .[\]_-]+$/u.test(value)) candidates.push(`${element.localName}[${attribute}="${value}"]`);
  }
  const own = candidates.find((selector) => rootOf(element).querySelectorAll(selector).length === 1);
  if (!own) return pathOf(element);
  const host = hostOf(element);
  return host ? `${selectorOf(host)} >> ${own}` : own;
}
