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

export function dispatch(element: Element, type: "input" | "change"): void {
  element.dispatchEvent(new Event(type, { bubbles: true, composed: type === "input" }));
}
