// Describes how a field looks, and prepares it for the camera.
import { partsOf, shownText, type Widget } from "./anatomy.ts";
import * as dom from "./dom.ts";
import { boxOf, type Clip, framesAround, fullLineage } from "./frames.ts";
import { centre } from "./scroller.ts";

export const MARGIN_PX = 12;
const LONGEST_TRANSITION_MS = 3000;
/** Holds for an animation of the field itself. A longer one is no entrance, but something like a countdown. */
const LONGEST_ENTRANCE_MS = 30_000;
/** The styles that axe reads. */
const COLOURS = "color -webkit-text-fill-color background-color background-image text-shadow".split(" ");
const SHAPE = "opacity display visibility font-size font-weight width height transform".split(" ");

/** Returns the way to remove it. A strict CSP refuses a style element, but not a constructed sheet. */
export function addStyle(root: Document | ShadowRoot, css: string): () => void {
  if (!root.adoptedStyleSheets) return () => {};
  const sheet = new ((root.ownerDocument ?? root).defaultView as dom.View).CSSStyleSheet();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  };
}

/** The field's own elements, and everything around them. */
export function surroundingsOf(widget: Widget): Element[] {
  return [...fullLineage(widget.root).slice(1), ...partsOf(widget).flatMap((part) => [...dom.walk(part)])];
}

export function styleOf(element: Element, names: string[], pseudo?: string): string[] {
  const style = dom.viewOf(element).getComputedStyle(element, pseudo);
  return pseudo && style.content === "none" ? [] : names.map((name) => style.getPropertyValue(name));
}

/** A colour halfway through a transition is not one to judge. */
export function finishAnimations(widgets: Widget[]): void {
  const roots = new Set(widgets.flatMap(({ input }) => fullLineage(input).map(dom.rootOf)));
  const endsSoon = ({ effect }: Animation) => {
    const endTime = Number(effect?.getComputedTiming().endTime);
    const isOnField = (widget: Widget) =>
      surroundingsOf(widget).includes((effect as KeyframeEffect).target as Element);
    return endTime <= LONGEST_TRANSITION_MS || (endTime <= LONGEST_ENTRANCE_MS && widgets.some(isOnField));
  };
  // Ending a parent's transition can start one on each child that inherits from it.
  for (let depth = 0; depth < 10; depth++) {
    const running = [...roots]
      .flatMap((root) => root.getAnimations?.() ?? [])
      .filter(({ playState, playbackRate }) => playState === "running" && playbackRate !== 0)
      .filter(endsSoon);
    if (running.length === 0) return;
    for (const animation of running) animation.finish();
  }
}

function describe(widget: Widget, styles: string[]): string {
  finishAnimations([widget]);
  const attributesOf = (element: Element) =>
    [...element.attributes].flatMap(({ name, value }) =>
      /^(class$|style$|data-)/.test(name) ? [] : [name, value],
    );
  return JSON.stringify([
    shownText(widget.input),
    dom.textOfAll(partsOf(widget)),
    surroundingsOf(widget).map((element) => [attributesOf(element), styleOf(element, styles)]),
  ]);
}

/** Everything about a field that axe's verdict depends on. */
export const appearance = (widget: Widget): string => describe(widget, [...SHAPE, ...COLOURS]);

/** The same without its colours. */
export const structure = (widget: Widget): string => describe(widget, SHAPE);

/** How much of the field shows through its wrappers, from 0 to 1. */
export function opacity(widget: Widget): number {
  finishAnimations([widget]);
  const wrappers = fullLineage(widget.input).slice(1);
  return wrappers.reduce((product, wrapper) => product * Number(styleOf(wrapper, ["opacity"])[0] || 1), 1);
}

/** Scrolls the field to the middle, and gives the part of the viewport that shows it. */
export function frame(widget: Widget): Clip | undefined {
  const { input } = widget;
  centre(input);
  finishAnimations([widget]);
  const { innerWidth, innerHeight } = dom.viewOf(framesAround(input).at(-1) ?? input);
  const boxes = [input, ...partsOf(widget)].map(boxOf).filter(({ width, height }) => width > 1 && height > 1);
  const x = Math.max(0, Math.floor(Math.min(...boxes.map((box) => box.x)) - MARGIN_PX));
  const y = Math.max(0, Math.floor(Math.min(...boxes.map((box) => box.y)) - MARGIN_PX));
  const right = Math.min(
    innerWidth,
    Math.ceil(Math.max(...boxes.map((box) => box.x + box.width)) + MARGIN_PX),
  );
  const bottom = Math.min(
    innerHeight,
    Math.ceil(Math.max(...boxes.map((box) => box.y + box.height)) + MARGIN_PX),
  );
  return right > x && bottom > y ? { x, y, width: right - x, height: bottom - y } : undefined;
}
