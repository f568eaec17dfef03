import type { Handlers } from "../page/events.ts";

/** What waits for the mouse button to come up, while it is down. */
let waiting: (() => void)[] | undefined;
let gestures = 0;

function release(): void {
  const changes = waiting ?? [];
  waiting = undefined;
  for (const change of changes) change();
}

/** For a window. Each call gives listeners of its own, so that scopes can come and go. */
export function gestureHandlers(): Handlers {
  return {
    mousedown() {
      gestures++;
      waiting ??= [];
    },
    mouseup: () => release(),
    // A menu or a drag can swallow the mouseup.
    mouseover: ({ buttons }) => buttons || release(),
    keydown() {
      gestures++;
      release();
    },
  };
}

/** Changes with every press of a key or a mouse button. */
export function currentGesture(): number {
  return gestures;
}

/** Makes a change of layout now, or once a click under way has ended: it would move the click's target away. */
export function afterClick(change: () => void): void {
  if (waiting) waiting.push(change);
  else change();
}
