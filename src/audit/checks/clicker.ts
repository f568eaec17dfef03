import type { RemoteProbe } from "../driver.ts";
import { type Field, type Move, PATIENCE_MS, POLL_MS, Unavailable } from "../field.ts";
import type { Reading } from "../in-page/reader.ts";
import { compareShown, shapeOf } from "../numbers.ts";
import { now, sleep } from "../time.ts";

/** Longer than any common delay before a held button repeats, or between its repeats. */
const LONGEST_REPEAT_DELAY_MS = 1000;

export type Stepper = NonNullable<Awaited<ReturnType<RemoteProbe["steppers"]>>>["buttons"][number];

/** Works one stepper button with the mouse. */
export class Clicker {
  /** Whether the value has gone on changing after a release. */
  hasRunOn = false;
  #pressedAt = 0;
  #earlierAttempts = 0;
  /** The fastest reaction to a click. */
  #lagMs: number | undefined;

  constructor(
    readonly field: Field,
    readonly button: Stepper,
  ) {}

  /** Whether the value differs. The text alone may change with focus, as from "$5.00" to "5". */
  differs(before: Reading, after: Reading): boolean {
    return this.wayBetween(before, after) !== 0;
  }

  /** 1 if the value rose, -1 if it fell, 0 if it stayed, and NaN if the text changed in a way that does not tell. */
  wayBetween(before: Reading, after: Reading): number {
    const [from, to] = [this.field.valueOf(before), this.field.valueOf(after)];
    if (from === undefined || to === undefined) return after.text === before.text ? 0 : Number.NaN;
    if (from !== to) return Math.sign(to - from);
    if (after.text === before.text || shapeOf(after.text) !== shapeOf(before.text)) return 0;
    // Here `aria-valuenow` has not followed, or the step is too small for a JavaScript number to show.
    return compareShown(after.text, before.text);
  }

  /** What the audit has blocked so far is not this button's doing. */
  async forgetAttempts(): Promise<void> {
    await this.attempts();
    this.#earlierAttempts = this.field.session.recorder.attempts.length;
  }

  /** What the audit has blocked since `forgetAttempts`. */
  async attempts(): Promise<string[]> {
    const { driver, recorder } = this.field.session;
    await driver.guard.recordAttempts();
    return recorder.attempts.slice(this.#earlierAttempts);
  }

  async click(waitMs = this.#glanceMs): Promise<Move> {
    const before = await this.#press();
    const start = now();
    const move = await this.#release(before, waitMs);
    if (move.hasMoved) this.#lagMs = Math.min(this.#lagMs ?? Infinity, now() - start);
    return move;
  }

  /** Holds the button until `isEnough`, or until no timer is left that could repeat the step. */
  async hold(isEnough: (reading: Reading) => boolean): Promise<void> {
    const before = await this.#press();
    try {
      await this.#watch(isEnough);
    } finally {
      await this.#release(before, this.#glanceMs);
    }
  }

  /** A button may be slower than the keys, and a step that came late would be blamed on the next click. */
  get #glanceMs(): number {
    return Math.max(this.field.glanceMs, Math.min(2 * (this.#lagMs ?? 0), PATIENCE_MS));
  }

  async #release(before: Reading, waitMs: number): Promise<Move> {
    await this.field.session.driver.mouse.up();
    const after = await this.field.until((reading) => this.differs(before, reading), waitMs);
    return { before, after, hasMoved: this.differs(before, after) };
  }

  /** Presses the button, and lets go somewhere else. */
  async dragOff(): Promise<void> {
    const { mouse } = this.field.session.driver;
    await this.#press();
    // The field's own input is harmless to release over.
    if (!(await mouse.moveTo(this.field.id, null))) await mouse.moveAway();
    await mouse.up();
  }

  /** Whether the value goes on changing after a release. One change may be a step that was already under way. */
  async runsOn(): Promise<boolean> {
    await this.field.session.driver.nextFrame();
    for (let changes = 0; changes < 2; changes++) {
      const last = await this.field.read();
      if (!(await this.#watch((reading) => this.differs(last, reading)))) return false;
    }
    this.hasRunOn = true;
    return true;
  }

  /** Returns the reading from before the press. */
  async #press(): Promise<Reading> {
    const { field, button } = this;
    const { mouse, probe } = field.session.driver;
    await field.session.settler.show(field.id);
    if (!(await mouse.moveTo(field.id, button.index))) {
      // Some buttons show only while the field is hovered or has focus.
      await field.tryFocus();
      await mouse.moveTo(field.id, null);
      await field.session.driver.nextFrame();
      await probe.finishAnimations(field.id);
      if (!(await mouse.moveTo(field.id, button.index)))
        throw new Unavailable("a button is hidden or covered");
    }
    const before = await field.read();
    this.#pressedAt = await field.session.driver.guard.pageTime();
    await mouse.down();
    return before;
  }

  /** Watches for a condition while a timer from the last press is pending. True if it was met. */
  async #watch(isMet: (reading: Reading) => boolean): Promise<boolean> {
    const { driver } = this.field.session;
    const deadline = now() + LONGEST_REPEAT_DELAY_MS;
    for (;;) {
      const query = { longestMs: LONGEST_REPEAT_DELAY_MS, setSince: this.#pressedAt };
      const isBusy = now() < deadline && (await driver.guard.busyForMs(query)) > 0;
      if (isMet(await this.field.read())) return true;
      if (!isBusy) return false;
      await sleep(POLL_MS);
    }
  }
}
