import type { Found } from "../in-page/finder.ts";
import { bringIntoView } from "../in-page/scroller.ts";
import { appearance, opacity } from "../in-page/viewer.ts";
import type { Driver } from "./driver.ts";

/** A field that looks the same for this long has settled. CSS animations need no waiting: the audit ends them. */
const QUIET_MS = 300;
/** A script may wait a while before it begins to fade a field in. */
const ENTRANCE_MS = 1500;
/** Some things never stop moving. */
const LONGEST_SETTLING_MS = 8000;
/** How long a list may take to render a field again that it dropped when it was out of view. */
const RETURN_MS = 600;

export function opacityOf(found: Found): number {
  const widget = found.widget();
  return widget ? opacity(widget) : 0;
}

export function lookOf(found: Found): string | undefined {
  const widget = found.widget();
  return widget && appearance(widget);
}

/** True if the field is not there yet, or had to be scrolled to. */
function scrollTo(found: Found): boolean {
  const widget = found.widget();
  if (!widget) found.returnToPlace();
  return !widget || bringIntoView(widget.input);
}

/** Brings fields into view, and waits for those that a script is still fading in or restyling. */
export class Settler {
  #scrolledAt: number;

  constructor(private readonly driver: Driver) {
    this.#scrolledAt = driver.now();
  }

  /** Scrolls to the field if need be, and gives the page time to react. */
  async show(found: Found): Promise<void> {
    const { screen, now, nextFrame } = this.driver;
    if (!screen || !scrollTo(found)) return;
    this.#scrolledAt = now();
    // An IntersectionObserver reports after one frame, and what it starts shows by the next.
    await nextFrame();
    do await nextFrame();
    while (scrollTo(found) && now() < this.#scrolledAt + RETURN_MS);
  }

  /** Shows the field, and waits if it is not yet opaque. */
  async arrive(found: Found): Promise<void> {
    const { screen, now, nextFrame } = this.driver;
    if (!screen) return;
    await this.show(found);
    while (opacityOf(found) === 0 && now() < this.#scrolledAt + ENTRANCE_MS) await nextFrame();
    if (opacityOf(found) !== 1) await this.settle(found, lookOf(found), now());
  }

  /** Shows the field, and waits until its look is steady. True if it no longer has the `look` that it had at `time`. */
  async settle(found: Found, look: string | undefined, time: number): Promise<boolean> {
    const { now, sleep } = this.driver;
    await this.show(found);
    const deadline = now() + LONGEST_SETTLING_MS;
    let [last, since] = [look, Math.max(time, this.#scrolledAt)];
    for (;;) {
      await sleep(Math.max(0, since + QUIET_MS - now()));
      const current = lookOf(found);
      if (current === last || now() > deadline) return current !== look;
      [last, since] = [current, now()];
    }
  }
}
