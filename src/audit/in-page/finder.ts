// Finds fields, and finds them again when the page replaces them.
import type { Widget } from "./anatomy.ts";
import * as anatomy from "./anatomy.ts";
import type { Checker } from "./checker.ts";
import * as dom from "./dom.ts";
import { framesAround, framesIn, fullLineage, fullSelectorOf, withFrames } from "./frames.ts";
import { savePlace } from "./scroller.ts";

export interface Filter {
  include: string[];
  exclude: string[];
}

export interface FieldInfo {
  id: number;
  selector: string;
  /** The selector of the frame that holds the field, or "". */
  frame: string;
  /** The position in its document. */
  path: string;
  /** The name that a form posts, or "". */
  name: string;
  /** The accessible name. */
  label: string;
  /** The label as version 1 baselines hold it. */
  formerLabel: string;
  /** Equal for fields that are built alike, such as those of one table column. */
  kind: string;
  /** Whether the include and exclude selectors let the field through. */
  isWanted: boolean;
  hasExcludedParts: boolean;
}

interface Entry {
  widget: Widget;
  info: FieldInfo;
  /** Scrolls back to where the field was found. */
  returnToPlace(): void;
}

const SPIN_BUTTON = "input[type=number], [role~=spinbutton]";
const TEXT_FIELD = "input:is([type=text], [type=tel], :not([type])):not([role~=combobox], [role~=searchbox])";

function hasSteppers(input: HTMLInputElement): boolean {
  const isNumeric = /^(numeric|decimal)$/.test(input.getAttribute("inputmode") ?? "");
  const looksNumeric = /^\P{Nd}{0,5}\p{Nd}\P{L}*\P{Nd}{0,15}$|^$/u.test(input.value);
  if (!isNumeric && !looksNumeric) return false;
  const widget = anatomy.widgetOf(input);
  const { up, down } = anatomy.steppersOf(widget);
  if (up && down) {
    // The same two buttons add and remove the entries of a list, such as one of phone numbers.
    const label = `${down.getAttribute("aria-label")} ${down.title} ${down.className} ${dom.textOf(down)}`;
    return (
      !/remove|delete|less/i.test(label) ||
      (input.type !== "tel" && (isNumeric || /^\d{1,4}$/.test(input.value)))
    );
  }
  // Buttons in a language that we do not know can still say what they control.
  const buttons = dom.all("button, [role=button]", widget.root);
  return buttons.filter((button) => dom.referenced(button, "aria-controls").includes(input)).length === 2;
}

function spinButtonsIn(root: Element): HTMLElement[] {
  return dom.all(`${SPIN_BUTTON}, ${TEXT_FIELD}`, root).filter((element) => {
    const isWrapped = dom.lineage(element).some((other) => other !== element && other.matches(SPIN_BUTTON));
    return !isWrapped && (element.matches(SPIN_BUTTON) || hasSteppers(element as HTMLInputElement));
  });
}

/** Keeps those of one document's elements that a user can get at: shown, not inert, and not behind a modal dialog. */
function withinReach(elements: HTMLElement[]): HTMLElement[] {
  const [first] = elements;
  if (!first) return [];
  const frame = framesAround(first)[0] as HTMLElement | undefined;
  if (frame && withinReach([frame]).length === 0) return [];
  const dialogs = dom
    .all("dialog[open], [role=dialog], [role=alertdialog]", first.ownerDocument.documentElement)
    .filter(dom.isRendered);
  const modals = dialogs.filter((dialog) => dialog.matches("[aria-modal=true], :modal"));
  const isInModal = (element: Element | null | undefined): boolean =>
    !!element &&
    (modals.includes(element as HTMLElement) ||
      isInModal(element.assignedSlot ?? element.parentElement ?? dom.hostOf(element)));
  const shutOut = dialogs.length > 0 ? "[inert], [aria-hidden=true]" : "[inert]";
  return elements.filter(
    (element) =>
      dom.isOffered(element) && !dom.closest(element, shutOut) && (modals.length === 0 || isInModal(element)),
  );
}

function kindOf(widget: Widget): string {
  const cell = dom.closest(widget.element, "td, th") as HTMLTableCellElement | undefined;
  const list = dom.closest(widget.element, "table, ul, ol");
  const family = list
    ? [dom.pathOf(list), cell?.cellIndex]
    : anatomy.nameOf(widget).replace(/\[.*?\]|\d+/g, "");
  const build = [...dom.walk(widget.root)].map((part) => [
    part.localName,
    part.getAttribute("type"),
    part.getAttribute("class")?.replace(/\d+/g, ""),
    part.getAttributeNames().sort(),
  ]);
  return JSON.stringify([frameOf(widget), family, build]);
}

function frameOf({ element }: Widget): string {
  const [frame] = framesAround(element);
  return frame ? fullSelectorOf(frame) : "";
}

function liesIn(element: Element, selectors: string[]): boolean {
  return selectors.some((selector) => fullLineage(element).some((around) => around.matches(selector)));
}

function isPresent({ element, input, carrier }: Widget): boolean {
  const isLive = [element, input, carrier ?? input].every((part) => part.isConnected);
  // The elements of a frame that has reloaded are still connected, but to a document without a window.
  return isLive && !!element.ownerDocument.defaultView && dom.isRendered(element);
}

export function createFinder(scope: Element, { include, exclude }: Filter, checker: Checker) {
  const known: Entry[] = [];

  function isWanted({ input, carrier }: Widget): boolean {
    const matches = (selectors: string[]) =>
      liesIn(input, selectors) || selectors.some((selector) => carrier?.matches(selector));
    return (include.length === 0 || matches(include)) && !matches(exclude);
  }

  function describe(widgets: Widget[]): Omit<FieldInfo, "id">[] {
    const labels = checker.accessibleNames(widgets.map(({ element }) => element));
    return widgets.map((widget, index) => ({
      selector: fullSelectorOf(widget.element),
      frame: frameOf(widget),
      path: dom.pathOf(widget.element),
      name: anatomy.nameOf(widget),
      label: labels[index] as string,
      formerLabel: anatomy.formerLabelOf(widget),
      kind: kindOf(widget),
      isWanted: isWanted(widget),
      hasExcludedParts: exclude.some((selector) =>
        anatomy.partsOf(widget).some((part) => dom.all(selector, part).length > 0),
      ),
    }));
  }

  /** Gives each field an id, which it keeps when it is found again, also after the page has replaced it. */
  function remember(widgets: Widget[]): FieldInfo[] {
    const entryOf = ({ element }: Widget) => known.find(({ widget }) => widget.element === element);
    const newcomers = widgets.filter((widget) => !entryOf(widget));
    for (const [index, info] of describe(newcomers).entries()) {
      const widget = newcomers[index] as Widget;
      const isAlike = (other: FieldInfo) =>
        other.frame === info.frame && other.name === info.name && other.label === info.label;
      const replaced = known.find((entry) => isAlike(entry.info) && !isPresent(entry.widget));
      if (replaced) replaced.widget = widget;
      else
        known.push({ widget, info: { id: known.length, ...info }, returnToPlace: savePlace(widget.input) });
    }
    return widgets.map((widget) => (entryOf(widget) as Entry).info);
  }

  /** Working out a field's parts is slow, and a sweep meets the same fields on every screen. */
  function widgetOf(element: HTMLElement): Widget {
    const widget = known.find((entry) => entry.widget.element === element)?.widget;
    return widget && isPresent(widget) ? widget : anatomy.widgetOf(element);
  }

  const reachable = (find: (root: Element) => HTMLElement[]) =>
    withFrames(scope).flatMap((root) => withinReach(find(root)).map(widgetOf));

  /** The fields that a user cannot get at now. */
  function outOfReach(): Omit<FieldInfo, "id">[] {
    const everything = withFrames(scope).flatMap(spinButtonsIn);
    const carriers = everything.filter(dom.isOffered).map((element) => widgetOf(element).carrier);
    const accounted = new Set([...reachable(spinButtonsIn).map(({ element }) => element), ...carriers]);
    return describe(everything.filter((element) => !accounted.has(element)).map(anatomy.widgetOf));
  }

  /** The frames on show that the audit cannot look into. */
  function closedFrames(): { selector: string; isLoaded: boolean }[] {
    const isUnloaded = (frame: HTMLIFrameElement) =>
      /^(https?|file):/.test(frame.src) && frame.contentDocument?.URL === "about:blank";
    return withFrames(scope)
      .flatMap((root) => withinReach(framesIn(root)) as HTMLIFrameElement[])
      .filter((frame) => (!frame.contentDocument || isUnloaded(frame)) && !liesIn(frame, exclude))
      .filter((frame) => frame.clientHeight > 1 && (include.length === 0 || liesIn(frame, include)))
      .map((frame) => ({ selector: fullSelectorOf(frame), isLoaded: !isUnloaded(frame) }));
  }

  /** The field's elements as they are now, or nothing if it has left the page. */
  function resolve(id: number): Widget | undefined {
    const entry = known[id];
    if (!entry || isPresent(entry.widget)) return entry?.widget;
    const { name, label, path, frame } = entry.info;
    const unclaimed = withFrames(scope)
      .flatMap(spinButtonsIn)
      .filter(dom.isOffered)
      .filter((element) => !known.some((other) => other !== entry && other.widget.element === element))
      .map(anatomy.widgetOf)
      .filter((widget) => frameOf(widget) === frame);
    const labels = name ? [] : checker.accessibleNames(unclaimed.map(({ element }) => element));
    const successors = unclaimed.filter((widget, index) =>
      name ? anatomy.nameOf(widget) === name : labels[index] === label,
    );
    const successor =
      successors.length === 1
        ? successors[0]
        : successors.find((widget) => dom.pathOf(widget.element) === path);
    if (successor) entry.widget = successor;
    return successor;
  }

  return {
    closedFrames,
    outOfReach,
    resolve,
    find: () => remember(reachable(spinButtonsIn)),
    /** Every control that could stand in for a spin button, such as a text field or a select. */
    findControls: () =>
      remember(
        reachable((root) =>
          dom.all(anatomy.ENTRY, root).filter((control) => !control.matches("[type=checkbox]")),
        ),
      ),
    hasField: () => withFrames(scope).some((root) => withinReach(spinButtonsIn(root)).length > 0),
    returnToPlace: (id: number) => known[id]?.returnToPlace(),
  };
}
