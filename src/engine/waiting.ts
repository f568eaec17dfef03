import { owners } from "./field.ts";
import { ofInput } from "./page.ts";

// On a long page most fields stay native until they near the viewport, or until anything needs them.

/** About a screenful. */
const FIRST_FIELDS = 50;

const first = new Set<Element>();
const watched = new Set<Element>();
let viewport: IntersectionObserver | undefined;

/** Counts a field among the first of its page, if there is room. */
export function isAmongFirst(root: Element): boolean {
  // A page's new fields can come before the old ones have been ended.
  if (first.size >= FIRST_FIELDS) for (const each of first) if (!each.isConnected) first.delete(each);
  return first.size < FIRST_FIELDS && !!first.add(root);
}

export function leaveFirst(root: Element): void {
  first.delete(root);
}

export function isEdited(input: HTMLInputElement): boolean {
  return ofInput(input, "value") !== input.defaultValue || ofInput(input, "validity").badInput;
}

function startVisible(entries: IntersectionObserverEntry[]): void {
  for (const { isIntersecting, target } of entries) if (isIntersecting) owners.get(target)?.need();
}

/** Returns whether the wait has begun. jsdom has no viewport, and teams test their forms there. */
export function waitForViewport(root: Element): boolean {
  if (!("IntersectionObserver" in globalThis)) return false;
  viewport ??= new IntersectionObserver(startVisible, { rootMargin: "50%" });
  viewport.observe(root);
  watched.add(root);
  return true;
}

/** Returns whether the field was waiting. */
export function stopWaiting(root: Element): boolean {
  if (!watched.delete(root)) return false;
  if (watched.size) viewport?.unobserve(root);
  else viewport?.disconnect();
  return true;
}
