import { Adjustment } from "../core/adjustment.ts";
import { refuse } from "../core/decimal.ts";
import type { Optional } from "../field/options.ts";
import { type Edge, isViewport } from "./axes.ts";
import { watchContentSize } from "./content-size.ts";
import { watchOvershoot } from "./overshoot.ts";
import { ScrollView } from "./scroll-view.ts";

export type ScrollBindingOptions = Optional<{
  horizontal: Adjustment;
  vertical: Adjustment;
  /** The view arrived at an edge, whoever scrolled it. */
  onEdgeReached: (edge: Edge) => void;
  /** The user pushed on against an edge. Once for each gesture. */
  onEdgeOvershot: (edge: Edge) => void;
}>;

/** Fills adjustments from a scrolling element's sizes and ties them to its position. Returns the way to end it. */
export function bindScroll(element: HTMLElement, options: ScrollBindingOptions): () => void {
  if (element?.nodeType !== Node.ELEMENT_NODE) refuse("bindScroll's element", "an element", element);
  const { onEdgeReached, onEdgeOvershot } = options;
  const views = (["horizontal", "vertical"] as const).map((axis) => {
    // An axis that nobody follows still has edges.
    const adjustment = options[axis] ?? new Adjustment();
    if (!adjustment.exact) refuse(`bindScroll's ${axis}`, "an Adjustment", adjustment);
    return new ScrollView(element, axis === "vertical", adjustment, (edge) => onEdgeReached?.(edge));
  });

  const binding = new AbortController();
  const { signal } = binding;
  function refresh(): void {
    for (const view of views) view.refresh();
  }
  function end(): void {
    binding.abort();
    for (const view of views) view.end();
  }

  try {
    for (const view of views) view.start();
  } catch (error) {
    // A listener of the adjustment threw, and the caller will never get `end`.
    end();
    throw error;
  }
  (isViewport(element) ? element.ownerDocument : element).addEventListener("scroll", refresh, { signal });
  watchContentSize(element, refresh, signal);
  if (onEdgeOvershot) {
    watchOvershoot(element, (edge) => views.some((view) => view.edge === edge), onEdgeOvershot, signal);
  }
  return end;
}
