import type { Attributes } from "../markup/attributes.ts";

export type Handlers = {
  [Type in keyof WindowEventMap]?: (event: WindowEventMap[Type]) => void;
};

/** Listens until `life` is aborted. By default in the capture phase, to come before the page's own listeners. */
export function listen(
  target: EventTarget,
  handlers: Handlers,
  { signal }: AbortController,
  capture = true,
): void {
  for (const [type, handler] of Object.entries(handlers))
    target.addEventListener(type, handler as EventListener, { capture, signal });
}

export function onEnd({ signal }: AbortController, act: () => void): void {
  signal.addEventListener("abort", act, { once: true });
}

/** One handler for several kinds of event, whose names are separated by spaces. */
export function onAny(types: string, handler: (event: Event) => void): Handlers {
  return Object.fromEntries(types.split(" ").map((type) => [type, handler]));
}

/** Keeps an event from every other listener, and from having its usual effect. */
export function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Acts as the browser's own default action would: once every listener has heard the event, unless one cancelled it. */
export function byDefault(event: Event, act: () => void): void {
  const path = event.composedPath();
  const waiting = new AbortController();
  const timer = setTimeout(finish);
  function finish(): void {
    clearTimeout(timer);
    waiting.abort();
    if (!event.defaultPrevented) act();
  }
  function hear(heard: Event): void {
    const isLast = event.cancelBubble || !event.bubbles || event.currentTarget === path.at(-1);
    if (heard === event && isLast) finish();
  }
  // Added last, so each comes after the page's listeners on its node. The timer covers `stopImmediatePropagation`.
  for (const node of path) listen(node, onAny(event.type, hear), waiting, false);
}

/** Reports an error as uncaught, without ending the caller. Unlike `reportError`, this works in jsdom too. */
export function report(error: unknown): void {
  const thrower = document.createElement("i");
  thrower.onclick = () => {
    throw error;
  };
  thrower.click();
}

/** Calls the author's code. What it throws is reported, and harms nothing else. */
export function guard<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch (error) {
    report(error);
    return undefined;
  }
}

export function documentOf(node: Node): Document {
  return node.ownerDocument ?? (node as Document);
}

/** A portal can put a field in a frame, whose window is not the script's. */
export function windowOf(node: Node): Window {
  return documentOf(node).defaultView ?? window;
}

/** The document or shadow root of an element. One that is not in the page yet will most likely join its document. */
export function treeOf(element: Element): Document | ShadowRoot {
  return element.isConnected ? (element.getRootNode() as Document) : element.ownerDocument;
}

/** The first target that an event inside the tree reaches, whether or not it leaves a shadow root. */
export function topOf(tree: Document | ShadowRoot): EventTarget {
  return (tree as Document).defaultView ?? tree;
}

/** A form's property, even where a control of that name hides it. */
export function ofForm<Name extends keyof HTMLFormElement & string>(
  form: HTMLFormElement,
  name: Name,
): HTMLFormElement[Name] {
  return Reflect.get(Object.getPrototypeOf(form), name, form);
}

/** An input's own property, even where the field has put another in its place. */
export function ofInput<Name extends "value" | "validity">(
  input: HTMLInputElement,
  name: Name,
): HTMLInputElement[Name] {
  return Reflect.get(HTMLInputElement.prototype, name, input);
}

export function setNativeValue(input: HTMLInputElement, value: unknown): void {
  Reflect.set(HTMLInputElement.prototype, "value", value, input);
}

export function setNativeValidity(input: HTMLInputElement, message: string): void {
  HTMLInputElement.prototype.setCustomValidity.call(input, message);
}

/** Submits a form as its user would. Safari before 16 has no `requestSubmit`, and takes a click on a button. */
export function requestSubmit(form: HTMLFormElement, submitter?: HTMLElement | null): void {
  const native = ofForm(form, "requestSubmit") as HTMLFormElement["requestSubmit"] | undefined;
  if (native) native.call(form, submitter ?? undefined);
  else {
    const button = submitter ?? form.appendChild(create(form, "button", { hidden: true }));
    button.click();
    if (!submitter) button.remove();
  }
}

/** Writes only what differs: an attribute set to the same value still wakes observers and screen readers. */
export function setAttributes(element: Element | null | undefined, attributes: Attributes): void {
  if (element) for (const name in attributes) setAttribute(element, name, attributes[name]);
}

export function setAttribute(element: Element, name: string, given: unknown): void {
  const isFlag = typeof given === "boolean" && !/^aria-|^spellcheck|^draggable/.test(name);
  const value =
    given === undefined || given === null || (isFlag && !given) ? null : isFlag ? "" : String(given);
  if (element.getAttribute(name) === value) return;
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

/** Marks what a script made, so that a copy of an enhanced field can be told from the server's markup. */
export const ADDED = "data-spinbutton-added";

export function create<Tag extends keyof HTMLElementTagNameMap>(
  near: Element,
  tag: Tag,
  attributes: Attributes = {},
): HTMLElementTagNameMap[Tag] {
  const element = near.ownerDocument.createElement(tag);
  setAttributes(element, { [ADDED]: true, ...attributes });
  return element;
}

/** Text for screen readers alone. Styled from here, so that it needs no stylesheet. */
export function hideVisually(element: HTMLElement): HTMLElement {
  element.style.cssText =
    "position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:pre";
  return element;
}

/** True while the window is in the background too, unlike `:focus`. */
export function hasFocus(element: Element): boolean {
  return (element.getRootNode() as Document).activeElement === element;
}

export function isEditable(input: HTMLInputElement): boolean {
  return !input.readOnly && !input.matches(":disabled");
}

/** Whether the next key would replace the input's whole text. */
export function isAllSelected(input: HTMLInputElement): boolean {
  return hasFocus(input) && input.selectionStart === 0 && input.selectionEnd === input.value.length;
}

export function dispatch(element: Element, type: "input" | "change"): void {
  element.dispatchEvent(new Event(type, { bubbles: true, composed: type === "input" }));
}

/** Shares a costly look at a tree among all the fields that one task sets up. */
export function oncePerTask<Value>(
  read: (tree: Document | ShadowRoot) => Value,
): (element: Element) => Value {
  const values = new Map<Node, Value>();
  return (element) => {
    const tree = element.getRootNode() as Document;
    if (!values.has(tree)) {
      values.set(tree, read(tree));
      queueMicrotask(() => values.delete(tree));
    }
    return values.get(tree) as Value;
  };
}

/** Server frameworks often write `en_GB`. What is no tag at all, such as a browser's `C`, counts as absent. */
export function toLanguageTag(text: string | null | undefined): string | undefined {
  return /^[a-z]{2,3}(-[a-z\d]{1,8})*$/i.exec(text?.replaceAll("_", "-") ?? "")?.[0];
}

/** The nearest `lang`, through shadow roots. */
export function languageOf(element: Element): string | undefined {
  const tag = toLanguageTag(element.closest("[lang]")?.getAttribute("lang"));
  if (tag) return tag;
  const { nodeType, host } = element.getRootNode() as ShadowRoot;
  return nodeType === Node.DOCUMENT_FRAGMENT_NODE && host ? languageOf(host) : undefined;
}
