import { hasFocus, report } from "./page.ts";
import { CONTROLLER, type Controller, joinScope, leaveScope, type Member, type Root } from "./scope.ts";

/** About a screenful. */
const FIRST_SLICE = 50;
/** Every slice makes the browser lay out the whole page again, so their number must not grow with the page. */
const LATER_SLICES = 8;

/** A field that is still native, and is taken over by the first thing that needs it. */
export interface Dormant extends Controller, Member {
  /** Ends the wait without a takeover. */
  withdraw(): void;
}

const queue = new Set<Dormant>();
const watched = new Set<Dormant>();
let startedInTask = 0;
let timer: ReturnType<typeof setTimeout> | undefined;
let viewport: IntersectionObserver | undefined;

function runSlice(size = Math.max(FIRST_SLICE, queue.size / LATER_SLICES)): void {
  let left = size;
  for (const dormant of queue) {
    if (left-- <= 0) break;
    dormant.wake();
  }
  timer = queue.size ? setTimeout(runSlice, 0, size) : undefined;
}

function wakeVisible(entries: IntersectionObserverEntry[]): void {
  for (const { isIntersecting, target } of entries) if (isIntersecting) (target as Root)[CONTROLLER]?.wake();
}

function isEdited({ value, defaultValue, validity }: HTMLInputElement): boolean {
  return value !== defaultValue || validity.badInput;
}

/** Whether this is among the first fields that the current task starts. */
function isInFirstSlice(): boolean {
  if (!startedInTask++) {
    queueMicrotask(() => {
      startedInTask = 0;
    });
  }
  return startedInTask <= FIRST_SLICE;
}

/** A field that goes makes room in the first slice, so that one which replaces it starts at once. */
export function leaveSlice(): void {
  startedInTask &&= startedInTask - 1;
}

/**
 * Calls `start` now for the first fields of a page, and in later tasks for the rest, so that a long table blocks no
 * input. With `isLazy` it waits until the field nears the viewport. Either way, any use of the field ends the wait.
 */
export function activate(
  root: Root,
  input: HTMLInputElement,
  isLazy: boolean,
  start: (event?: Event) => void,
): Dormant | undefined {
  // jsdom has no viewport, and teams test their forms there.
  const whenVisible = isLazy && "IntersectionObserver" in globalThis;
  if (whenVisible ? hasFocus(input) || isEdited(input) : isInFirstSlice()) return void start();
  const dormant: Dormant = {
    input,
    wake(event) {
      // Another copy of the package may have enhanced the field meanwhile.
      const isOurs = root[CONTROLLER] === dormant;
      stopWaiting();
      try {
        if (isOurs) start(event);
      } catch (error) {
        report(error, root);
      }
      // Last, so that the scope and its listeners outlive the event that is under way.
      leaveScope(dormant);
    },
    hear({ type }) {
      if (type === "submit" || (type === "pageshow" && isEdited(input))) dormant.wake();
    },
    withdraw() {
      stopWaiting();
      leaveScope(dormant);
    },
  };
  function stopWaiting(): void {
    if (root[CONTROLLER] === dormant) root[CONTROLLER] = undefined;
    if (watched.delete(dormant)) viewport?.unobserve(root);
    if (!watched.size) viewport?.disconnect();
    if (queue.delete(dormant) && !queue.size) timer = void clearTimeout(timer);
  }

  root[CONTROLLER] = dormant;
  joinScope(dormant);
  if (whenVisible) {
    watched.add(dormant);
    viewport ??= new IntersectionObserver(wakeVisible, { rootMargin: "50%" });
    viewport.observe(root);
  } else {
    queue.add(dormant);
    timer ??= setTimeout(() => runSlice());
  }
  return dormant;
}
