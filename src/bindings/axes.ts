export type Edge = "top" | "bottom" | "left" | "right";

/** Whether text or lines run towards the left, or upwards, on this axis. */
export function axisIsReversed(
  { writingMode, direction }: CSSStyleDeclaration,
  isVertical: boolean,
): boolean {
  if (!isInline(writingMode, isVertical)) return writingMode.endsWith("rl");
  return (direction === "rtl") !== (writingMode === "sideways-lr");
}

function isInline(writingMode: string, isVertical: boolean): boolean {
  return /^(vertical|sideways)/.test(writingMode) === isVertical;
}

export function isViewport(element: Element): boolean {
  return element === element.ownerDocument.scrollingElement;
}

/** Whether scrolling starts at the right or the bottom, with offsets that count down from 0. */
function scrollsBackwards(element: Element, isVertical: boolean): boolean {
  // The viewport takes its direction from the body.
  if (isViewport(element)) return axisIsReversed(getComputedStyle(element.ownerDocument.body), isVertical);
  const style = getComputedStyle(element);
  const isMainAxis = style.flexDirection.startsWith("row") === isInline(style.writingMode, isVertical);
  const flow = isMainAxis ? style.flexDirection : style.flexWrap;
  return axisIsReversed(style, isVertical) !== (style.display.endsWith("flex") && flow.endsWith("reverse"));
}

/** One axis of a scrolling element, in its CSS pixels. */
export interface Extent {
  readonly size: number;
  readonly page: number;
  /** How far it can scroll. */
  readonly range: number;
  /** The distance from the edge where scrolling starts: exactly `range` at the other one. */
  readonly position: number;
  /** The edge that it rests against, if it can scroll at all. */
  readonly edge: Edge | undefined;
  readonly isBackwards: boolean;
}

/** Sizes are rounded to CSS pixels and offsets to the screen's, so the two ends may differ by this much. */
export function slackOf(element: Element): number {
  return Math.ceil(1 / (devicePixelRatio * (element.currentCSSZoom ?? 1)));
}

export function edgeTowards(isVertical: boolean, isRightOrDown: boolean): Edge {
  if (isVertical) return isRightOrDown ? "bottom" : "top";
  return isRightOrDown ? "right" : "left";
}

export function measure(element: Element, isVertical: boolean): Extent {
  const [size, page, offset] = isVertical
    ? [element.scrollHeight, element.clientHeight, element.scrollTop]
    : [element.scrollWidth, element.clientWidth, element.scrollLeft];
  const isBackwards = scrollsBackwards(element, isVertical);
  const range = Math.max(0, size - page);
  // Safari's offsets pass the ends while it bounces.
  const distance = Math.max(0, isBackwards ? -offset : offset);
  const position = distance && range - distance <= slackOf(element) ? range : distance;
  const isAtEdge = range && (!position || position === range);
  const edge = isAtEdge ? edgeTowards(isVertical, !position === isBackwards) : undefined;
  return { size, page, range, position, edge, isBackwards };
}
