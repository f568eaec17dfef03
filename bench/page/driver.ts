import { PRICE } from "../fields/price.ts";
import { countWrites } from "./writes.ts";

export interface Client {
  /** Hydrates the form's fields. Settles when the framework has run its effects. */
  start(form: HTMLFormElement, count: number): unknown;
  /** For fields that are taken over in later tasks: whether this one has been. */
  isReady?(root: Element): boolean;
  /** Whether fields outside the viewport stay native, so that hydration does not wait for them. */
  isVisibleOnly?: boolean;
  /** Renders the fields' parent again, with equal props. */
  rerender?(): Promise<void>;
  stepUp?: ((input: HTMLInputElement) => void) | undefined;
}

const POLL_MS = 4;
/** Long enough for the fields near the viewport to be taken over. */
const QUIET_MS = 50;
const GIVE_UP_MS = 120_000;
/** How long to repeat work that may be too brief to time once. */
const REPEAT_MS = 300;
const REFUSED_TEXT = "n/a";
/** Base UI keeps a hidden number input beside the one that people use. */
const INPUT = 'input:not([type="hidden"], [aria-hidden])';

const pause = (ms = 0): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Settles after the next frame's style, layout and paint. */
async function frame(): Promise<void> {
  await new Promise(requestAnimationFrame);
  await pause();
}

/** Returns how often it did the work. */
async function repeat(work: () => unknown): Promise<number> {
  const end = performance.now() + REPEAT_MS;
  let times = 0;
  for (; !times || performance.now() < end; times++) await work();
  return times;
}

function pressUp(input: HTMLInputElement): void {
  input.focus({ preventScroll: true });
  for (const type of ["keydown", "keyup"]) {
    // The focus can start a takeover, which passes it to another input.
    document.activeElement?.dispatchEvent(
      new KeyboardEvent(type, { key: "ArrowUp", bubbles: true, cancelable: true }),
    );
  }
}

/** Publishes, as `bench`, what the benchmark calls in the page. */
export function drive({
  start,
  isReady = () => true,
  isVisibleOnly,
  rerender,
  stepUp = pressUp,
}: Client): void {
  const form = document.forms[0] as HTMLFormElement;
  const roots = [...form.children].filter((child) => child.querySelector(INPUT));
  const inputOf = (root: Element | undefined) => root?.querySelector(INPUT) as HTMLInputElement;
  const middle = roots[roots.length >> 1];
  // Found now, so that the layout is not part of the time.
  const awaited = isVisibleOnly
    ? roots.filter((root) => root.getBoundingClientRect().top < innerHeight)
    : roots;

  /** Throws unless the field shows the price plus `steps` cents. */
  function check(root: Element | undefined, steps: number): void {
    const { value } = inputOf(root);
    const wanted = (PRICE.value + steps * PRICE.step).toFixed(2);
    const shown = Number(value.includes(",") ? value.replace(/[^\d,]/g, "").replace(",", ".") : value);
    if (shown !== Number(wanted)) {
      throw new Error(`Field ${roots.indexOf(root as Element)} shows "${value}" where ${wanted} was due`);
    }
  }

  const bench = {
    frame,
    count: roots.length,
    async hydrate(): Promise<void> {
      // In a task of its own, and not in the debugger's.
      await pause();
      performance.mark("hydrate");
      await start(form, roots.length);
      const deadline = performance.now() + GIVE_UP_MS;
      for (const root of awaited) {
        while (!isReady(root)) {
          if (performance.now() > deadline) throw new Error(`Field ${roots.indexOf(root)} did not hydrate`);
          await pause(POLL_MS);
        }
      }
      await frame();
    },
    /** Waits until the takeovers have stopped. Returns how many fields are ready by then. */
    async settle(): Promise<number> {
      const ready = roots.filter(isReady).length;
      await frame();
      await pause(QUIET_MS);
      return roots.filter(isReady).length === ready ? ready : bench.settle();
    },
    async rerenderRepeatedly(): Promise<number> {
      await pause();
      const times = await repeat(() => rerender?.());
      await frame();
      return times;
    },
    countRerenderWrites: () =>
      countWrites(form, async () => {
        await rerender?.();
        // Preact runs effects after the next frame.
        await frame();
        await frame();
      }),
    async refuseEveryField(): Promise<void> {
      for (const input of roots.map(inputOf)) {
        input.value = REFUSED_TEXT;
        for (const type of ["input", "change"]) input.dispatchEvent(new Event(type, { bubbles: true }));
      }
      await frame();
      const refused = [...new FormData(form).values()].filter((entry) => entry === `invalid:${REFUSED_TEXT}`);
      if (refused.length !== roots.length)
        throw new Error(`Only ${refused.length} fields post their refused text`);
    },
    async readFormRepeatedly(): Promise<number> {
      await pause();
      return repeat(() => new FormData(form));
    },
    async stepEveryField(): Promise<void> {
      for (const root of roots) {
        stepUp(inputOf(root));
        // Zag handles events in microtasks, and must do so before the focus moves on.
        await Promise.resolve();
      }
      await frame();
      await frame();
      for (const root of roots) check(root, 1);
    },
    focusMiddle: () => inputOf(middle).focus(),
    checkMiddle: (steps: number) => check(middle, steps),
  };
  Object.assign(globalThis, { bench });
}
