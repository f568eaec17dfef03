import type { Driver } from "./driver.ts";
import { now, sleep } from "./time.ts";

/** A field that looks the same for this long has settled. CSS animations need no waiting: the probe ends them. */
const QUIET_MS = 300;
/** A script may wait a while before it begins to fade a field in. */
const ENTRANCE_MS = 1500;
/** Some things never stop moving. */
const LONGEST_SETTLING_MS = 8000;
/** How long a list may take to render a field again that it dropped when it was out of view. */
const RETURN_MS = 600;

/** Brings fields into view, and waits for those that a script is still fading in or restyling. */
export class Settler {
  #scrolledAt = now();

  constructor(private readonly driver: Driver) {}

  /** Scrolls to the field if need be, and gives the page time to react. */
  async show(id: number): Promise<void> {
    const { probe, screen } = this.driver;
    if (screen && (await probe.show(id))) await this.awaitScroll(id);
  }

  /** Gives the page time to react to a scroll to the field. */
  async awaitScroll(id: number): Promise<void> {
    const { probe } = this.driver;
    this.#scrolledAt = now();
    // An IntersectionObserver reports after one frame, and what it starts shows by the next.
    await this.driver.nextFrame();
    do await this.driver.nextFrame();
    while ((await probe.show(id)) && now() < this.#scrolledAt + RETURN_MS);
  }

  /** Shows the field, and waits if it is not yet opaque. */
  async arrive(id: number): Promise<void> {
    const { probe, screen } = this.driver;
    if (!screen) return;
    await this.show(id);
    let [opacity] = await probe.opacities([id]);
    while (opacity === 0 && now() < this.#scrolledAt + ENTRANCE_MS) {
      await this.driver.nextFrame();
      [opacity] = await probe.opacities([id]);
    }
    if (opacity !== 1) await this.settle(id, await probe.appearance(id), now());
  }

  /** Shows the field, and waits until its look is steady. True if it no longer has the `look` that it had at `time`. */
  async settle(id: number, look: string | undefined, time: number): Promise<boolean> {
    await this.show(id);
    const deadline = now() + LONGEST_SETTLING_MS;
    let [last, since] = [look, Math.max(time, this.#scrolledAt)];
    for (;;) {
      await sleep(Math.max(0, since + QUIET_MS - now()));
      const current = await this.driver.probe.appearance(id);
      if (current === last || now() > deadline) return current !== look;
      [last, since] = [current, now()];
    }
  }
}
