// Works out which elements belong to a field.
import * as dom from "./dom.ts";

/** The elements that make up one field. */
export interface Widget {
  /** Holds the role and the ARIA values. */
  element: HTMLElement;
  /** Takes the keys and shows the value. It is `element`, unless that only wraps an input. */
  input: HTMLElement;
  /** The largest wrapper that holds this field and no other. */
  root: Element;
  /** A hidden input that the form posts in place of `input`. */
  carrier: HTMLInputElement | undefined;
  /** The input's `name` when these parts were worked out. A script that takes the field over may move it. */
  inputName: string | null;
}

const WRAPPER_LEVELS = 4;
export const ENTRY =
  "input:not([type=button], [type=submit], [type=reset], [type=image]), select, textarea, [role~=spinbutton]";
const BEYOND_A_FIELD = "body, main, form, dialog, section, article, tr, h1, h2, h3, h4, h5, h6, nav, table";
const STEPPER = "button, [role=button], a, input[type=button], span, div, i";
const WORDS = {
  up: /^[+\uff0b▲▴△↑]$|\b(inc|incr|increase|increment|plus|up|add|more)\b|erhöhen|augmenter|aument|verhog/i,
  down: /^[-\u2212\u2013\uff0d▼▾▽↓]$|\b(dec|decr|decrease|decrement|minus|down|subtract|remove|less|fewer)\b|verringern|dis?minu|verlag/i,
};

function holdsOnly(wrapper: Element, element: Element): boolean {
  for (const other of dom.walk(wrapper)) {
    if (other.matches(BEYOND_A_FIELD)) return false;
    if (!other.matches(ENTRY) || other.contains(element) || element.contains(other)) continue;
    if (dom.isOffered(other as HTMLElement)) return false;
  }
  return true;
}

/** The element, then each wrapper that holds no other field. */
function wrappersOf(element: Element): Element[] {
  const around = dom.lineage(element).slice(1, WRAPPER_LEVELS + 1);
  const shared = around.findIndex((wrapper) => !holdsOnly(wrapper, element));
  return [element, ...(shared < 0 ? around : around.slice(0, shared))];
}

export function stepDirectionOf(button: Element): "up" | "down" | undefined {
  const names = [...button.attributes]
    .filter(({ name }) => /^(aria-label|title|class|id|slot|name|value|part|data-.*)$/.test(name))
    .map(({ value }) => value.replace(/([a-z])([A-Z])|_/g, "$1 $2"));
  const clues = [
    dom.tidy(dom.textOf(button)),
    ...names,
    button.firstElementChild?.getAttribute("class") ?? "",
  ];
  if (clues.some((clue) => /\b(move|sort|vote|drop|row)\b/i.test(clue))) return undefined;
  const [direction, other] = (["up", "down"] as const).filter((way) =>
    clues.some((clue) => WORDS[way].test(clue)),
  );
  return other ? undefined : direction;
}

export function steppersOf({ root, input }: Pick<Widget, "root" | "input">) {
  const candidates = dom.all(STEPPER, root).filter((button) => !dom.lineage(input).includes(button));
  const find = (direction: string) => {
    const matching = candidates.filter((button) => stepDirectionOf(button) === direction);
    return matching.find((button) => button.matches("button, [role=button]")) ?? matching[0];
  };
  return { up: find("up"), down: find("down") };
}

export function shownText(input: HTMLElement): string {
  if (dom.isInput(input) || input.matches("select, textarea")) return (input as HTMLInputElement).value;
  return dom.tidy(dom.textOf(input, "style, script, button, [role=button], label, [hidden]"));
}

function carrierOf(input: HTMLElement, wrappers: Element[]): HTMLInputElement | undefined {
  // Zeros and marks are left out, so that "1.234,50 €" matches 1234.5 and "15%" matches 0.15.
  const significant = (text: string) => text.replace(/[^1-9]/g, "");
  const shown = [shownText(input), input.getAttribute("aria-valuenow") ?? shownText(input)].map(significant);
  const hasOtherDigits = /(?![0-9])\p{Nd}/u.test(shownText(input));
  const holdsShown = (value: string) => (hasOtherDigits ? value !== "" : shown.includes(significant(value)));
  // React Aria and Base UI put theirs after the wrapper.
  const hidden = wrappers
    .flatMap((wrapper) => [...dom.all("input", wrapper), wrapper.nextElementSibling ?? wrapper])
    .filter(dom.isInput)
    .filter((other) => other !== input && !dom.isOffered(other));
  return (
    hidden.find((other) => other.type === "number") ??
    hidden.find((other) => other.type === "text" && other.name && wrappers.at(-1)?.contains(other)) ??
    hidden.find(({ name, value }) => name && /^[-+\d.,e]*$/.test(value) && holdsShown(value))
  );
}

export function widgetOf(element: HTMLElement): Widget {
  const inner = dom.isInput(element) ? undefined : dom.all("input", element).find(dom.isOffered);
  const input = inner && (inner.tabIndex >= 0 || element.tabIndex < 0) ? inner : element;
  const wrappers = wrappersOf(element);
  const inputName = input.getAttribute("name");
  const carrier = inputName ? undefined : carrierOf(input, wrappers);
  return { element, input, root: wrappers.at(-1) as Element, carrier, inputName };
}

/** The name under which a form posts the field. A form-associated custom element has it on the host. */
export function nameOf({ input, carrier }: Widget): string {
  return input.getAttribute("name") || carrier?.name || dom.hostOf(input)?.getAttribute("name") || "";
}

function labelsOf({ element, input }: Widget): Element[] {
  const named = dom.referenced(element, "aria-labelledby");
  return named.length > 0 ? named : [...((input as HTMLInputElement).labels ?? [])];
}

/** The label's whole text, which unlike the accessible name holds what is hidden from assistive technology. */
export function labelTextOf(widget: Widget): string {
  return widget.element.getAttribute("aria-label") || dom.textOfAll(labelsOf(widget));
}

export function referencedBy({ element, input }: Widget, attribute: string): HTMLElement[] {
  return [...new Set([element, input])].flatMap((source) => dom.referenced(source, attribute));
}

/** The wrapper, and whatever outside it labels or describes the field. */
export function partsOf(widget: Widget): Element[] {
  const tied = ["aria-describedby", "aria-errormessage"].flatMap((name) => referencedBy(widget, name));
  const outside = [...labelsOf(widget), ...tied].filter((part) => !widget.root.contains(part));
  return [widget.root, ...outside.filter(dom.isRendered)];
}
