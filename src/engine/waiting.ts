import type { ErrorCode } from "../core/rules.ts";
import type { SpinOptions } from "../field/options.ts";
import { registry } from "../locale/registry.ts";
import { hasFocus } from "../page/editing.ts";
import { ofInput } from "../page/native.ts";
import { type Owner, owners } from "./field.ts";
import { keptText } from "./kept-text.ts";

// On a long page most fields stay native until they near the viewport, or until anything needs them.

/** About a screenful. */
const FIRST_FIELDS = 50;

const first = new Set<Element>();
const waiting = new Set<Owner>();
let viewport: IntersectionObserver | undefined;

/** Counts a field among the first of its page, if there is room. */
function isAmongFirst(root: Element): boolean {
  // A page's new fields can come before the old ones have been ended. While one still waits in it, the page is the same.
  const [other] = waiting;
  if (first.size >= FIRST_FIELDS && !other?.root.isConnected)
    for (const each of first) if (!each.isConnected) first.delete(each);
  return first.size < FIRST_FIELDS && !!first.add(root);
}

export function leaveFirst(root: Element): void {
  first.delete(root);
}

/** Whether the server's input holds something else than it was sent with, or did when the page was left. */
export function isEdited(input: HTMLInputElement): boolean {
  const value = ofInput(input, "value");
  return (
    value !== input.defaultValue || (!value && (ofInput(input, "validity").badInput || !!keptText(input)))
  );
}

/**
 * Whether the server's input alone shows, posts and refuses just what the field would. `error` is the verdict of the
 * built-in rules on its entry. Whether that is the field's entry, and has no message beside it, is for the host to know.
 */
export function mayWait(
  root: HTMLElement,
  carrier: HTMLInputElement,
  { activation, adjustment, validate, onValidityChange }: SpinOptions,
  error: ErrorCode | null,
): boolean {
  // jsdom has no viewport, and teams test their forms there.
  if (!globalThis.IntersectionObserver) return false;
  const wantsToWait = activation ? activation === "visible" : !isAmongFirst(root);
  if (!wantsToWait || adjustment || validate || (error && (error !== "required" || onValidityChange)))
    return false;
  // The browser may refuse what the field would not, as by a `pattern`.
  const isJudgedAlike = carrier.matches(":invalid") === !!error;
  return isJudgedAlike && !hasFocus(carrier) && !isEdited(carrier) && !registry().readers.has(carrier.name);
}

function startVisible(entries: IntersectionObserverEntry[]): void {
  for (const { isIntersecting, target } of entries) if (isIntersecting) owners.get(target)?.need();
}

export function waitForViewport(owner: Owner): void {
  viewport ??= new IntersectionObserver(startVisible, { rootMargin: "50%", scrollMargin: "50%" });
  viewport.observe(owner.root);
  waiting.add(owner);
}

/** Returns whether the field was waiting. */
export function stopWaiting(owner: Owner): boolean {
  if (!waiting.delete(owner)) return false;
  if (waiting.size) viewport?.unobserve(owner.root);
  else viewport?.disconnect();
  return true;
}
