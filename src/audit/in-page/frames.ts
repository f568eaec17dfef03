// Helpers that reach across same-origin frames.
import * as dom from "./dom.ts";

export interface Point {
  x: number;
  y: number;
}

export interface Clip extends Point {
  width: number;
  height: number;
}

/** How a Playwright selector steps into a frame. */
const INTO_FRAME = " >> internal:control=enter-frame >> ";

export function framesIn(within: Element): HTMLIFrameElement[] {
  return dom.all("iframe, frame", within) as HTMLIFrameElement[];
}

/** `scope`, then the root of each same-origin frame in it, at any depth. */
export function withFrames(scope: Element): Element[] {
  const roots = framesIn(scope).flatMap((frame) => frame.contentDocument?.documentElement ?? []);
  return [scope, ...roots.flatMap(withFrames)];
}

/** The frames that hold the element, from the inside out. */
export function framesAround(element: Element): Element[] {
  // The audited document may itself lie in a frame, as it does in a test runner.
  const frame = element.ownerDocument !== window.document && element.ownerDocument.defaultView?.frameElement;
  return frame ? [frame, ...framesAround(frame)] : [];
}

/** The element, then everything around it up to the top document. */
export function fullLineage(element: Element): Element[] {
  return [element, ...framesAround(element)].flatMap(dom.lineage);
}

export function fullSelectorOf(element: Element): string {
  return [element, ...framesAround(element)].reverse().map(dom.selectorOf).join(INTO_FRAME);
}

/** The element that has focus, anywhere in the page that holds `near`. */
export function activeElement(near: Element): HTMLElement | null {
  let active = (framesAround(near).at(-1) ?? near).ownerDocument.activeElement;
  for (;;) {
    const inner = (active?.shadowRoot ?? (active as HTMLIFrameElement | null)?.contentDocument)
      ?.activeElement;
    if (!inner) return active as HTMLElement | null;
    active = inner;
  }
}

/** A box in the document that `frame` shows, as a box in the document around it. */
export function outOfFrame({ x, y, width, height }: Clip, frame: Element): Clip {
  const outer = frame.getBoundingClientRect();
  const scale = outer.width / (frame as HTMLElement).offsetWidth || 1;
  const { paddingLeft, paddingTop } = dom.viewOf(frame).getComputedStyle(frame);
  return {
    x: outer.x + (frame.clientLeft + Number.parseFloat(paddingLeft) + x) * scale,
    y: outer.y + (frame.clientTop + Number.parseFloat(paddingTop) + y) * scale,
    width: width * scale,
    height: height * scale,
  };
}

/** The element's box in the viewport of the top document. */
export function boxOf(element: Element): Clip {
  const { x, y, width, height } = element.getBoundingClientRect();
  return framesAround(element).reduce(outOfFrame, { x, y, width, height });
}

/** What a pointer would hit in the middle of the element. Nothing, if that point is off screen. */
export function hitAtCentre(element: Element): Element | null {
  const { x, y, width, height } = element.getBoundingClientRect();
  let point = { x: x + width / 2, y: y + height / 2, width: 0, height: 0 };
  const hit = (near: Element) => dom.rootOf(near).elementFromPoint(point.x, point.y);
  const inner = hit(element);
  for (const frame of framesAround(element)) {
    point = outOfFrame(point, frame);
    if (hit(frame) !== frame) return hit(frame);
  }
  return inner;
}
