// Scrolls to one field, or through a whole page.
import * as dom from "./dom.ts";
import { boxOf, fullLineage, withFrames } from "./frames.ts";

/** A feed loads more for ever. */
const MOST_GROWTH_SPURTS = 5;
/** Screens overlap, so that whatever waits to be wholly in view gets its turn. */
const SCREEN_SHARE = 0.8;

export function centre(element: Element): void {
  // jsdom has no layout, and so no such method.
  element.scrollIntoView?.({ block: "center", inline: "center", behavior: "instant" });
}

/** Scrolls only if the element is not wholly in view. True if it moved. */
export function bringIntoView(element: Element): boolean {
  const before = boxOf(element);
  element.scrollIntoView?.({ block: "nearest", inline: "nearest", behavior: "instant" });
  const after = boxOf(element);
  const hasMoved = Math.abs(after.x - before.x) >= 1 || Math.abs(after.y - before.y) >= 1;
  if (hasMoved) centre(element);
  return hasMoved;
}

function overflows({ scrollHeight, clientHeight, scrollWidth, clientWidth }: Element): boolean {
  return clientHeight > 0 && (scrollHeight > clientHeight + 1 || scrollWidth > clientWidth + 1);
}

function isScroller(element: Element): boolean {
  if (!overflows(element) || element.matches("input, select, textarea")) return false;
  if (element === element.ownerDocument.scrollingElement) return true;
  return /auto|scroll/.test(dom.viewOf(element).getComputedStyle(element).overflow);
}

/** Returns the way back to how everything around the element is scrolled now. */
export function savePlace(element: Element): () => void {
  const places = fullLineage(element)
    .filter(isScroller)
    .map((scroller) => ({ scroller, top: scroller.scrollTop, left: scroller.scrollLeft }));
  return () => {
    for (const { scroller, top, left } of places) scroller.scrollTo({ top, left, behavior: "instant" });
  };
}

/** Goes through the page and each scrolling part of it, a screen at a time. */
export function createSweep(scope: Element) {
  const begun = new Map<Element, { height: number; spurts: number; isDone: boolean }>();

  function advance(scroller: Element): boolean {
    const { scrollTop, scrollLeft, clientHeight, clientWidth } = scroller;
    scroller.scrollBy({ top: clientHeight * SCREEN_SHARE, behavior: "instant" });
    if (scroller.scrollTop !== scrollTop) return true;
    const forward = dom.viewOf(scroller).getComputedStyle(scroller).direction === "rtl" ? -1 : 1;
    scroller.scrollBy({ left: forward * clientWidth * SCREEN_SHARE, behavior: "instant" });
    return scroller.scrollLeft !== scrollLeft;
  }

  return {
    /** Shows the next screen. False if there is none. */
    scrollOn(): boolean {
      for (const scroller of withFrames(scope).flatMap((root) => [...dom.walk(root)].filter(isScroller))) {
        const progress = begun.get(scroller);
        if (!progress) {
          begun.set(scroller, { height: scroller.scrollHeight, spurts: 0, isDone: false });
          centre(scroller);
          scroller.scrollTo({ top: 0, left: 0, behavior: "instant" });
          return true;
        }
        if (progress.isDone) continue;
        if (scroller.scrollHeight > progress.height + scroller.clientHeight) {
          progress.height = scroller.scrollHeight;
          progress.spurts++;
        }
        if (progress.spurts <= MOST_GROWTH_SPURTS && advance(scroller)) return true;
        progress.isDone = true;
      }
      return false;
    },
    isEndless: () => [...begun.values()].some(({ spurts }) => spurts > MOST_GROWTH_SPURTS),
  };
}
