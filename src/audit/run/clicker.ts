import { compareShown, shapeOf } from "../in-page/numbers.ts";
import type { Reading } from "../in-page/reader.ts";
import { aim, clickableSteppers, type Stepper } from "../in-page/steppers.ts";
import { finishAnimations } from "../in-page/viewer.ts";
import type { Driver } from "./driver.ts";
import { type Field, type Move, PATIENCE_MS, POLL_MS, Unavailable } from "./field.ts";

/** Longer than any common delay before a held button repeats, or between its repeats. */
const LONGEST_REPEAT_DELAY_MS = 1000;

/** Moves the mouse to an element. False if something else is in the way. */
export async function pointAt(driver: Driver, find: () => Element | undefined): Promise<boolean> {
  let last: string | undefined;
  // The pointer's arrival may move the target, replace it, or open something over it.
  for (let moves = 0; moves < 2; moves++) {
    const target = find();
    const point = target && aim(target);
    if (!point) return false;
    if (last !== `${point.x} ${point.y}`) await driver.moveMouse(point, target);
    last = `${point.x} ${point.y}`;
  }
  return true;
}

/** Works one stepper button with the mouse. */
export class Clicker {
  readonly name: string;
  /** The way that a click was seen to go. */
  way: number | undefined;
  /** Whether the value has gone on changing after a release. */
  hasRunOn = false;
  readonly #driver: Driver;
  #attempts: string[] = [];
  /** The fastest reaction to a click. */
  #lagMs: number | undefined;
  /** How long a hold took to bring what was waited for. The next one needs little more. */
  #holdMs = Infinity;

  constructor(
    readonly field: Field,
    readonly button: Stepper,
    private readonly index: number,
  ) {
    this.#driver = field.session.driver;
    field.found.nameParts();
    this.name = field.found.nameOf(button.element);
  }

  /** The button, or the one that the page has put in its place. */
  element(): HTMLElement | undefined {
    const { element } = this.button;
    return element.isConnected ? element : clickableSteppers(this.field.widget)[this.index]?.element;
  }

  /** 1 if the value rose, -1 if it fell, 0 if it stayed, and NaN if the text changed in a way that does not tell. */
  wayOf({ before, after }: Pick<Move, "before" | "after">): number {
    const way = Math.sign(this.field.valueOf(after) - this.field.valueOf(before));
    if (after.text === before.text) return way || 0;
    // The text alone may change with focus, as from "$5.00" to "5".
    if (way !== 0 || shapeOf(after.text) !== shapeOf(before.text)) return way;
    // Here `aria-valuenow` has not followed, or the step is too small for a JavaScript number to show.
    return compareShown(after.text, before.text);
  }

  /** What the audit has blocked so far is not this button's doing. */
  async forgetAttempts(): Promise<void> {
    await this.#driver.takeAttempts();
    this.#attempts = [];
  }

  /** What the audit has blocked since `forgetAttempts`. */
  async attempts(): Promise<string[]> {
    this.#attempts.push(...(await this.#driver.takeAttempts()));
    return this.#attempts;
  }

  async click(waitMs?: number): Promise<Move> {
    const before = await this.#press();
    const start = this.#driver.now();
    const move = await this.#release(before, waitMs);
    if (move.hasMoved) this.#lagMs = Math.min(this.#lagMs ?? Infinity, this.#driver.now() - start);
    return move;
  }

  /** Holds the button until `isEnough`, or until no timer is left that could repeat the step. */
  async hold(isEnough: (reading: Reading) => boolean): Promise<void> {
    const start = this.#driver.now();
    const before = await this.#press({ hurries: true });
    try {
      if (await this.#watch(isEnough, 1.5 * this.#holdMs)) this.#holdMs = this.#driver.now() - start;
    } finally {
      this.#driver.hurryTimers(false);
      await this.#release(before);
    }
  }

  /** Presses the button, and lets go somewhere else. */
  async dragOff(): Promise<void> {
    const { input } = this.field.widget;
    await this.#press();
    // The field's own input is harmless to release over.
    if (!(await pointAt(this.#driver, () => input))) {
      await this.#driver.moveMouse({ x: 0, y: 0 }, input.ownerDocument.documentElement);
    }
    await this.#driver.mouseUp();
  }

  /** Whether the value goes on changing after a release. One change may be a step that was already under way. */
  async runsOn(): Promise<boolean> {
    await this.#driver.nextFrame();
    for (let changes = 0; changes < 2; changes++) {
      const before = this.field.read();
      if (!(await this.#watch((after) => this.wayOf({ before, after }) !== 0))) return false;
    }
    this.hasRunOn = true;
    return true;
  }

  /** Returns the reading from before the press. */
  async #press({ hurries = false } = {}): Promise<Reading> {
    const [driver, field] = [this.#driver, this.field];
    await field.show();
    if (!(await pointAt(driver, () => this.element()))) {
      // Some buttons show only while the field is hovered or has focus.
      await field.tryFocus();
      await pointAt(driver, () => field.widget.input);
      await driver.nextFrame();
      finishAnimations([field.widget]);
      if (!(await pointAt(driver, () => this.element())))
        throw new Unavailable("a button is hidden or covered");
    }
    const before = field.read();
    driver.markTimers();
    driver.hurryTimers(hurries);
    await driver.mouseDown();
    return before;
  }

  async #release(before: Reading, waitMs?: number): Promise<Move> {
    // A button may be slower than the keys, and a step that came late would be blamed on the next click.
    const glanceMs = Math.max(this.field.glanceMs, Math.min(2 * (this.#lagMs ?? 0), PATIENCE_MS));
    const differs = (after: Reading) => this.wayOf({ before, after }) !== 0;
    await this.#driver.mouseUp();
    const after = await this.field.until(differs, waitMs ?? glanceMs);
    return { cause: this.name, before, after, hasMoved: differs(after) };
  }

  /** Watches for a condition while a timer from the last press is pending. True if it was met. */
  async #watch(isMet: (reading: Reading) => boolean, ms = Infinity): Promise<boolean> {
    const { now, sleep, hasTimer } = this.#driver;
    const deadline = now() + Math.min(ms, LONGEST_REPEAT_DELAY_MS);
    while (!isMet(await this.field.recall())) {
      if (now() > deadline || !hasTimer({ longestMs: LONGEST_REPEAT_DELAY_MS, sinceMark: true }))
        return false;
      await sleep(POLL_MS);
    }
    return true;
  }
}
