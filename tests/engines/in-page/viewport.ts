/**
 * Keeps every element out of sight for the page's scripts, until the returned function is called. A field that waits for
 * the viewport must then start because something needs it.
 */
export function hideViewport(): () => void {
  const observed = new Map<Element, (entries: object[]) => void>();
  class Observer {
    readonly #callback: (entries: object[]) => void;
    constructor(callback: (entries: object[]) => void) {
      this.#callback = callback;
    }
    observe = (target: Element): unknown => observed.set(target, this.#callback);
    unobserve = (target: Element): unknown => observed.delete(target);
    disconnect = (): void => observed.clear();
  }
  Object.assign(window, { IntersectionObserver: Observer });
  return () => {
    for (const [target, callback] of observed) callback([{ target, isIntersecting: true }]);
  };
}
