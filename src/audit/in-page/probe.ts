import type { RunOptions } from "axe-core";
import type { Widget } from "./anatomy.ts";
import { type AxeFactory, createChecker } from "./checker.ts";
import * as dom from "./dom.ts";
import { createFinder, type Filter } from "./finder.ts";
import { activeElement } from "./frames.ts";
import { createPartNames } from "./part-names.ts";
import * as reader from "./reader.ts";
import { bringIntoView, createSweep } from "./scroller.ts";
import { aim, clickableSteppers, hasDoubtfulButtons, watchClicks } from "./steppers.ts";
import * as viewer from "./viewer.ts";

export { createSimulator } from "./simulator.ts";

export type Probe = ReturnType<typeof createProbe>;

/** Selects all text, now and again as the next key arrives: a widget may swallow Ctrl+A, or move the caret on focus. */
function selectForTyping(input: HTMLElement): void {
  const view = dom.viewOf(input);
  const select = () => {
    if (input.matches("input, textarea")) (input as HTMLInputElement).select();
    else if (input.isContentEditable) view.getSelection()?.selectAllChildren(input);
  };
  const events = ["keydown", "beforeinput", "focusout"];
  const onFirstEvent = ({ type }: Event) => {
    for (const name of events) view.removeEventListener(name, onFirstEvent, true);
    if (type !== "focusout") select();
  };
  for (const name of events) view.addEventListener(name, onFirstEvent, true);
  select();
}

/** All that the audit may ask of a page. Fields go by number, and one that has left the page answers `undefined`. */
export function createProbe(scope: Element, filter: Filter, createAxe: AxeFactory) {
  const checker = createChecker(createAxe);
  const { resolve, returnToPlace, ...finder } = createFinder(scope, filter, checker);
  const page = scope.ownerDocument.documentElement;
  const partNames: ReturnType<typeof createPartNames>[] = [];
  let removeMask: (() => void) | undefined;
  let endClickWatch: ReturnType<typeof watchClicks> | undefined;

  function onField<Result, Rest extends unknown[]>(act: (widget: Widget, ...rest: Rest) => Result) {
    return (id: number, ...rest: Rest) => {
      const widget = resolve(id);
      return widget && act(widget, ...rest);
    };
  }

  function nameParts(id: number, widget: Widget): Map<Element, string> {
    partNames[id] ??= createPartNames();
    return partNames[id](widget);
  }

  async function violations(ids: number[], options: RunOptions) {
    const present = new Map(
      ids.flatMap((id) => {
        const widget = resolve(id);
        return widget ? [[widget, { id, names: nameParts(id, widget) }] as const] : [];
      }),
    );
    const found = await checker.violations([...present.keys()], options, filter.exclude);
    return found.map(({ widget, element, ...violation }) => {
      const { id, names } = present.get(widget) as { id: number; names: Map<Element, string> };
      return { ...violation, id, element: names.get(element) ?? element.localName };
    });
  }

  /** The first of the filter's selectors that the browser cannot parse. */
  function badSelector(): string | undefined {
    return [...filter.include, ...filter.exclude].find((selector) => {
      try {
        page.matches(selector);
        return false;
      } catch {
        return true;
      }
    });
  }

  function steppers(id: number) {
    const widget = resolve(id);
    if (!widget) return undefined;
    const names = nameParts(id, widget);
    const buttons = clickableSteppers(widget).map(({ element, ...ways }, index) => ({
      ...ways,
      index,
      name: names.get(element) as string,
    }));
    return { buttons, isDoubtful: buttons.length === 0 && hasDoubtfulButtons(widget) };
  }

  const stepperOf = (widget: Widget, index: number) => clickableSteppers(widget)[index]?.element;

  return {
    ...finder,
    ...createSweep(scope),
    /** Where to point at the stepper with this index, or at the input. */
    aim: onField((widget, index: number | null) => {
      const target = index === null ? widget.input : stepperOf(widget, index);
      return target && aim(target);
    }),
    announcements: onField(reader.announcements),
    appearance: onField(viewer.appearance),
    asksForPassword: () => dom.all("input[type=password]", page).some(dom.isRendered),
    badSelector,
    blur: () => activeElement(page)?.blur(),
    /** Fires the `invalid` event that an attempt to submit would, and sends nothing. */
    checkValidity: onField(({ input }) => (input as Partial<HTMLInputElement>).checkValidity?.()),
    /** Arriving by Tab selects the text, which is no focus indicator. */
    deselect: onField(({ input }) => dom.viewOf(input).getSelection()?.removeAllRanges()),
    endClickWatch: () => endClickWatch?.(),
    finishAnimations: onField((widget) => viewer.finishAnimations([widget])),
    /** Focuses the field if it is in view, and selects its text for typing over. Else it only scrolls there. */
    focus: onField((widget, { selects, mustBeInView }: { selects: boolean; mustBeInView: boolean }) => {
      if (mustBeInView && bringIntoView(widget.input)) return undefined;
      widget.input.focus({ preventScroll: true });
      const reading = reader.read(widget);
      if (selects && reading.hasFocus) selectForTyping(widget.input);
      return reading;
    }),
    frame: onField(viewer.frame),
    isOnlyStop: onField(({ input }) => {
      const dialog = dom.closest(input, "dialog, [role=dialog], [role=alertdialog]");
      return dom.tabStops(dialog ?? input.ownerDocument.documentElement).every((stop) => stop === input);
    }),
    isTabStop: onField(({ input }) => dom.isTabStop(input)),
    languageMarks: onField(reader.languageMarks),
    leave(id: number) {
      activeElement(page)?.blur();
      return onField(reader.read)(id);
    },
    looks: (ids: number[], withPaint: boolean) => ids.map((id) => onField(viewer.look)(id, withPaint)),
    mask: onField((widget) => {
      removeMask = viewer.mask(widget);
    }),
    nextFrame: () => new Promise<void>((drawn) => dom.viewOf(page).requestAnimationFrame(() => drawn())),
    opacities: (ids: number[]) => ids.map((id) => onField(viewer.opacity)(id) ?? 0),
    posted: onField(reader.posted),
    read: onField(reader.read),
    /** Brings the field into view. True if that took scrolling. A long list may drop a field that is out of view. */
    show(id: number): boolean {
      const widget = resolve(id);
      if (!widget) returnToPlace(id);
      return !widget || bringIntoView(widget.input);
    },
    steppers,
    /** The element itself, for a driver that shares the page's memory. */
    target: onField((widget, index: number | null) =>
      index === null ? widget.input : stepperOf(widget, index),
    ),
    unmask: () => removeMask?.(),
    violations,
    watchClicks: onField((widget, index: number) => {
      const button = stepperOf(widget, index);
      endClickWatch = button && watchClicks(button);
    }),
  };
}
