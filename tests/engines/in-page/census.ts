type Listener = {
  target: EventTarget;
  type: string;
  callback: unknown;
  capture: boolean;
  signal?: AbortSignal;
};

/** Keeps count of what scripts start from now on. The returned function lists what has not been stopped. */
export function startCensus(): () => string[] {
  let listeners: Listener[] = [];
  const timers = new Set<unknown>();
  const observers = new Set<object>();

  function spy(
    owner: object,
    name: string,
    after: (self: never, args: never, result: unknown) => unknown,
  ): void {
    const original = Reflect.get(owner, name);
    Reflect.set(owner, name, function (this: never, ...args: unknown[]) {
      const result = original.apply(this, args);
      after(this ?? window, args as never, result);
      return result;
    });
  }

  type ListenerArgs = [string, unknown, (boolean | AddEventListenerOptions)?];
  function forget(target: EventTarget, [type, callback, options]: ListenerArgs): Listener {
    const capture = typeof options === "object" ? !!options.capture : !!options;
    const isSame = (other: Listener): boolean =>
      other.target === target &&
      other.type === type &&
      other.callback === callback &&
      other.capture === capture;
    listeners = listeners.filter((other) => !isSame(other) && !other.signal?.aborted);
    return { target, type, callback, capture };
  }
  spy(EventTarget.prototype, "removeEventListener", forget);
  spy(EventTarget.prototype, "addEventListener", (target, args) => {
    const listener = forget(target, args);
    const options = (args as ListenerArgs)[2];
    const { signal, once } = typeof options === "object" ? options : {};
    // A signal's own listeners go with it.
    if (listener.callback && !(once && (target as EventTarget) instanceof AbortSignal))
      listeners.push({ ...listener, signal });
  });

  for (const [set, clear] of [
    ["setTimeout", "clearTimeout"],
    ["setInterval", "clearInterval"],
    ["requestAnimationFrame", "cancelAnimationFrame"],
  ]) {
    const start = Reflect.get(window, set);
    Reflect.set(window, set, (callback: (...args: unknown[]) => void, ...rest: unknown[]) => {
      const id = start(
        (...args: unknown[]) => {
          if (set !== "setInterval") timers.delete(`${set} ${id}`);
          callback(...args);
        },
        ...rest,
      );
      timers.add(`${set} ${id}`);
      return id;
    });
    spy(window, clear, (_, [id]: unknown[]) => timers.delete(`${set} ${id}`));
  }

  for (const { prototype } of [MutationObserver, ResizeObserver, IntersectionObserver]) {
    spy(prototype, "observe", (observer) => observers.add(observer));
    spy(prototype, "disconnect", (observer) => observers.delete(observer));
  }

  return () => [
    ...listeners
      .filter(({ signal }) => !signal?.aborted)
      .map(({ target, type }) => `listener ${type} on ${target.constructor.name}`),
    ...[...timers].map((timer) => `timer ${timer}`),
    ...[...observers].map((observer) => `observer ${observer.constructor.name}`),
  ];
}
