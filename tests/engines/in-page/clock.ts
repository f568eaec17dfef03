type Timer = { due: number; every: number | undefined; run: () => void };

/**
 * Stops every timer that has a delay, until the returned function moves time on. However long a busy machine
 * takes between a press and its release, the page then sees a short click.
 */
export function stopClock(): (ms: number) => void {
  const { setTimeout: realSet, clearTimeout: realClear } = window;
  const timers = new Map<number, Timer>();
  let now = 0;
  let lastId = 1e9;

  const setter =
    (repeats: boolean) =>
    (callback: (...args: unknown[]) => void, delay = 0, ...args: unknown[]): number => {
      if (!delay && !repeats) return realSet(callback, 0, ...args);
      timers.set(++lastId, {
        due: now + delay,
        every: repeats ? delay : undefined,
        run: () => callback(...args),
      });
      return lastId;
    };
  const clear = (id: number): unknown => timers.delete(id) || realClear(id);
  Object.assign(window, {
    setTimeout: setter(false),
    setInterval: setter(true),
    clearTimeout: clear,
    clearInterval: clear,
  });

  return function advance(ms) {
    const end = now + ms;
    for (;;) {
      const [next] = [...timers].sort(([, a], [, b]) => a.due - b.due);
      if (!next || next[1].due > end) break;
      const [id, timer] = next;
      now = timer.due;
      if (timer.every) timer.due += timer.every;
      else timers.delete(id);
      timer.run();
    }
    now = end;
  };
}
