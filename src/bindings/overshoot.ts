import { type Edge, edgeTowards, measure } from "./axes.ts";

/** Wheel events closer together than this are one gesture. */
const GESTURE_GAP_MS = 200;
/** A finger that moves less is resting. */
const TOUCH_SLOP_PX = 16;

const KEYS: Record<string, Edge> = {
  ArrowUp: "top",
  PageUp: "top",
  Home: "top",
  ArrowDown: "bottom",
  PageDown: "bottom",
  End: "bottom",
  ArrowLeft: "left",
  ArrowRight: "right",
};

function edgeAlong(x: number, y: number): Edge | undefined {
  const isVertical = Math.abs(y) >= Math.abs(x);
  return x || y ? edgeTowards(isVertical, (isVertical ? y : x) > 0) : undefined;
}

function canScroll(target: EventTarget, edge: Edge): boolean {
  if (!(target instanceof Element)) return false;
  const isVertical = edge === "top" || edge === "bottom";
  if (!/auto|scroll/.test(getComputedStyle(target)[isVertical ? "overflowY" : "overflowX"])) return false;
  const extent = measure(target, isVertical);
  return extent.range > 0 && extent.edge !== edge;
}

/** Reports, once a gesture, a wheel, finger or key that pushes `element` on against an edge. */
export function watchOvershoot(
  element: HTMLElement,
  restsAgainst: (edge: Edge) => boolean,
  onOvershot: (edge: Edge) => void,
  signal: AbortSignal,
): void {
  let reported: Edge | undefined;
  let lastWheel = -Infinity;
  let anchor: Touch | undefined;

  function push(event: Event, edge: Edge | undefined): void {
    if (!edge || edge === reported || event.defaultPrevented) return;
    const path = event.composedPath();
    const isPushing =
      restsAgainst(edge) && !path.slice(0, path.indexOf(element)).some((inner) => canScroll(inner, edge));
    reported = isPushing ? edge : undefined;
    if (isPushing) onOvershot(edge);
  }

  function on<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void {
    element.addEventListener(type, listener, { passive: true, signal });
  }

  on("wheel", (event) => {
    const { deltaX, deltaY, shiftKey, ctrlKey, timeStamp } = event;
    if (timeStamp - lastWheel > GESTURE_GAP_MS) reported = undefined;
    lastWheel = timeStamp;
    // Ctrl zooms, and Shift turns a plain wheel sideways.
    if (!ctrlKey) push(event, shiftKey && !deltaX ? edgeAlong(deltaY, 0) : edgeAlong(deltaX, deltaY));
  });
  on("touchstart", ({ touches }) => {
    reported = undefined;
    // Two fingers pinch.
    anchor = touches.length === 1 ? touches[0] : undefined;
  });
  on("touchmove", (event) => {
    const [touch] = event.touches;
    if (!anchor || !touch) return;
    const [x, y] = [anchor.clientX - touch.clientX, anchor.clientY - touch.clientY];
    if (Math.hypot(x, y) < TOUCH_SLOP_PX) return;
    anchor = touch;
    push(event, edgeAlong(x, y));
  });
  on("keydown", (event) => {
    if (!event.repeat) reported = undefined;
    // In a control inside the element, these keys have other work.
    const [target] = event.composedPath();
    if (!event.altKey && (target === element || target === element.ownerDocument.body)) {
      push(event, KEYS[event.key]);
    }
  });
}
