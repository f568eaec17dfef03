// Finds fields, and finds them again when the page replaces them.
import type { Widget } from "./anatomy.ts";
import * as anatomy from "./anatomy.ts";
import type { Checker } from "./checker.ts";
import * as dom from "./dom.ts";
import { framesAround, framesIn, fullLineage, fullSelectorOf, withFrames } from "./frames.ts";
import { savePlace } from "./scroller.ts";

export type Finder = ReturnType<typeof createFinder>;

/** What is known of a field outside the page. */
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
  labelText: string;
  hasExcludedParts: boolean;
}

/** A field in the page. */
export interface Found {
  info: FieldInfo;
  /** Equal for fields that are built alike, such as those of one table column. */
  kind: string;
  /** Whether the include and exclude selectors let the field through. */
  isWanted: boolean;
  /** The field's elements as they are now, or nothing if it has left the page. */
  widget(): Widget | undefined;
  /** Scrolls back to where the field was found. */
  returnToPlace(): void;
  /**
   * Names each new element of the field, as in `button.up` and `button.up (2)`. An element keeps its name while it
   * is in the page, whatever a state adds around it, and its replacement takes the name over.
   */
  nameParts(): void;
  nameOf(part: Element): string;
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

function nameParts(widget: Widget | undefined, names: Map<Element, string>): void {
  const taken = new Set([...names].flatMap(([part, name]) => (part.isConnected ? [name] : [])));
  for (const part of widget ? anatomy.partsOf(widget).flatMap((part) => [...dom.walk(part)]) : []) {
    if (names.has(part)) continue;
    const stem = [part.localName, ...[...part.classList].slice(0, 1).filter(dom.isHandwritten)].join(".");
    let name = stem;
    for (let count = 2; taken.has(name); count++) name = `${stem} (${count})`;
    taken.add(name);
    names.set(part, name);
  }
}

export function createFinder(
  scope: Element,
  filter: Record<"include" | "exclude", string[]>,
  checker: Checker,
) {
  const { include, exclude } = filter;
  for (const selector of [...include, ...exclude]) {
    try {
      scope.matches(selector);
    } catch {
      throw new SyntaxError(`"${selector}" is not a CSS selector.`);
    }
  }
  /** The elements that each field had when it was last seen. */
  const known = new Map<Found, Widget>();
  const owners = new WeakMap<Element, Found>();
  let count = 0;

  function claim(found: Found, widget: Widget): Widget {
    known.set(found, widget);
    owners.set(widget.element, found);
    return widget;
  }

  function isWanted({ input, carrier }: Widget): boolean {
    const matches = (selectors: string[]) =>
      liesIn(input, selectors) || selectors.some((selector) => carrier?.matches(selector));
    return (include.length === 0 || matches(include)) && !matches(exclude);
  }

  function describe(widgets: Widget[]): Found[] {
    const labels = checker.accessibleNames(widgets.map(({ element }) => element));
    return widgets.map((widget, index) => {
      const names = new Map<Element, string>();
      const found: Found = {
        info: {
          id: count++,
          selector: fullSelectorOf(widget.element),
          frame: frameOf(widget),
          path: dom.pathOf(widget.element),
          name: anatomy.nameOf(widget),
          label: labels[index] as string,
          labelText: anatomy.labelTextOf(widget),
          hasExcludedParts: exclude.some((selector) =>
            anatomy.partsOf(widget).some((part) => dom.all(selector, part).length > 0),
          ),
        },
        kind: kindOf(widget),
        isWanted: isWanted(widget),
        widget: () => resolve(found),
        returnToPlace: savePlace(widget.input),
        nameParts: () => nameParts(resolve(found), names),
        nameOf: (part) => names.get(part) ?? part.localName,
      };
      return found;
    });
  }

  /** A field stays the same `Found` when it is found again, also after the page has replaced it. */
  function remember(elements: HTMLElement[]): Found[] {
    const newcomers = elements.filter((element) => !owners.has(element)).map(anatomy.widgetOf);
    for (const [index, found] of describe(newcomers).entries()) {
      const isAlike = ({ info }: Found) =>
        (["frame", "name", "label"] as const).every((key) => info[key] === found.info[key]);
      const [replaced] = [...known].find(([other, widget]) => isAlike(other) && !isPresent(widget)) ?? [];
      claim(replaced ?? found, newcomers[index] as Widget);
    }
    return elements.map((element) => owners.get(element) as Found);
  }

  const reachable = (find: (root: Element) => HTMLElement[]) =>
    withFrames(scope).flatMap((root) => withinReach(find(root)));

  /** The fields that a user cannot get at now. */
  function outOfReach(): Found[] {
    const everything = withFrames(scope).flatMap(spinButtonsIn);
    const carrierOf = (element: HTMLElement) =>
      (owners.get(element)?.widget() ?? anatomy.widgetOf(element)).carrier;
    const accounted = new Set([
      ...reachable(spinButtonsIn),
      ...everything.filter(dom.isOffered).map(carrierOf),
    ]);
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

  function resolve(found: Found): Widget | undefined {
    const last = known.get(found);
    if (last && isPresent(last)) {
      const isTakenOver = last.input.getAttribute("name") !== last.inputName;
      return isTakenOver ? claim(found, anatomy.widgetOf(last.element)) : last;
    }
    const { name, label, path, frame } = found.info;
    const unclaimed = withFrames(scope)
      .flatMap(spinButtonsIn)
      .filter(dom.isOffered)
      .filter((element) => (owners.get(element) ?? found) === found)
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
    return successor && claim(found, successor);
  }

  return {
    closedFrames,
    outOfReach,
    scope,
    find: () => remember(reachable(spinButtonsIn)),
    /** Every control that could stand in for a spin button, such as a text field or a select. */
    findControls: () =>
      remember(
        reachable((root) =>
          dom.all(anatomy.ENTRY, root).filter((control) => !control.matches("[type=checkbox]")),
        ),
      ),
    hasField: () => withFrames(scope).some((root) => withinReach(spinButtonsIn(root)).length > 0),
  };
}
