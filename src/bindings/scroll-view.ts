import type { Adjustment } from "../core/adjustment.ts";
import { type Edge, type Extent, measure, slackOf } from "./axes.ts";

const viewsOf = new WeakMap<Adjustment, Set<ScrollView>>();

/** One axis of one element on an adjustment, which other views may share. */
export class ScrollView {
  readonly #element: Element;
  readonly #isVertical: boolean;
  readonly #adjustment: Adjustment;
  readonly #views: Set<ScrollView>;
  readonly #onEdgeReached: (edge: Edge) => void;
  #unsubscribe: (() => void) | undefined;
  /** As last seen. Any other position is a move that the adjustment has yet to hear of. */
  #extent: Extent;
  /** The value that the position stands for. The browser's rounding of it is no move. */
  #shown: number | undefined;

  constructor(
    element: Element,
    isVertical: boolean,
    adjustment: Adjustment,
    onEdgeReached: (edge: Edge) => void,
  ) {
    this.#element = element;
    this.#isVertical = isVertical;
    this.#adjustment = adjustment;
    this.#onEdgeReached = onEdgeReached;
    this.#extent = measure(element, isVertical);
    this.#views = viewsOf.get(adjustment) ?? new Set();
    viewsOf.set(adjustment, this.#views);
  }

  get edge(): Edge | undefined {
    return this.#extent.edge;
  }

  /** An adjustment that is still at 0 takes the element's position, which a user may have set before the script came. */
  start(): void {
    this.#views.add(this);
    this.#unsubscribe = this.#adjustment.on("value-changed", () => this.#show());
    this.#fill(this.#adjustment.value || this.#extent.position);
    this.#show();
  }

  /** Takes in a scroll or a change of size. */
  refresh(): void {
    if (!this.#views.has(this)) return;
    const before = this.#extent;
    const extent = measure(this.#element, this.#isVertical);
    const { position, range, page } = extent;
    const isResized = extent.size !== before.size || page !== before.page;
    // A view that was hidden, or has shrunk below the value, has not been scrolled by anybody.
    const isCutShort = position === range && this.#adjustment.value >= range;
    const isMoved = position !== before.position && page > 0 && before.page > 0 && !isCutShort;
    this.#extent = extent;
    if (isMoved) this.#shown = position;
    else if (page && !before.page) this.#shown = undefined;
    if (isMoved || isResized) this.#fill(isMoved ? position : undefined);
    if (before.page) this.#tellEdge(before, extent);
    this.#show(before.page > 0);
  }

  end(): void {
    this.#unsubscribe?.();
    if (this.#views.delete(this)) this.#fill();
  }

  /** The view that scrolls farthest gives the sizes, and the increments are GTK's. Hidden views give nothing. */
  #fill(value?: number): void {
    const extents = [...this.#views].map((view) => view.#extent).filter(({ page }) => page);
    const [longest] = extents.sort((a, b) => b.range - a.range);
    if (!longest) return;
    const { size, page, range } = longest;
    // Firefox rounds the sizes of two equal views differently, and the end of one is still the end of both.
    const isAtEnd = value && value === this.#extent.range && range - value <= slackOf(this.#element);
    this.#adjustment.configure({
      value: isAtEnd ? range : value,
      lower: 0,
      upper: size,
      pageSize: page,
      stepIncrement: page / 10,
      pageIncrement: (page * 9) / 10,
    });
  }

  /** Never scrolls to where the view already stands: that would stop a smooth scroll or a fling. */
  #show(tellsEdge = true): void {
    const before = this.#extent;
    const target = Math.min(this.#adjustment.value, before.range);
    if (target === this.#shown || !before.page || !this.#views.has(this)) return;
    this.#shown = target;
    const now = measure(this.#element, this.#isVertical);
    const distance = target && target === before.range ? target + slackOf(this.#element) : target;
    const offset = now.isBackwards ? -distance : distance;
    if (now.position !== target) {
      this.#element.scrollTo({ [this.#isVertical ? "top" : "left"]: offset, behavior: "instant" });
    }
    // The sizes stay as they were seen, so that `refresh` still notices a change of them.
    const { position, edge } = measure(this.#element, this.#isVertical);
    this.#extent = { ...before, position, edge };
    if (tellsEdge) this.#tellEdge(before, this.#extent);
  }

  #tellEdge(before: Extent, { edge, position }: Extent): void {
    const isReached = edge && edge !== before.edge && position !== before.position;
    if (isReached && this.#views.has(this)) this.#onEdgeReached(edge);
  }
}
