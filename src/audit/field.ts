import type { Key } from "./driver.ts";
import type { FieldInfo } from "./in-page/finder.ts";
import type { Reading } from "./in-page/reader.ts";
import { numbersIn, scaleBetween, toNumber } from "./numbers.ts";
import type { Fault } from "./recorder.ts";
import { RULES, type RuleId } from "./rules.ts";
import type { Session, Subject } from "./session.ts";
import { now, sleep } from "./time.ts";

/** How long a field has to do what is expected of it, before that counts as a fault. */
export const PATIENCE_MS = 600;
/** How long to watch a field that may rightly do nothing, until its speed is known. */
const FIRST_GLANCE_MS = 25;
/** A timer that the page has set for this long or less is taken for a part of its reaction. */
const SHORT_TIMER_MS = 40;
export const POLL_MS = 30;

export interface Move {
  before: Reading;
  after: Reading;
  hasMoved: boolean;
}

/** The field left the page, or cannot be operated in the state that the page is in. */
export class Unavailable extends Error {}

/** Operates one field, and remembers what it has learnt about it. */
export class Field implements Subject {
  /** Whether Up or Down has changed the value. */
  canStep = false;
  /** The distance of one step. */
  stepSize: number | undefined;
  /** False once `aria-valuenow` has gone stale. */
  isValueNowTrusted = true;
  /** Whether either ARIA value has gone stale, after which it is no use waiting for them. */
  hasBeenStale = false;
  /** The descriptions that the field had while valid, which therefore are no error messages. */
  readonly hints = new Set<string>();
  /** The last valid text. */
  validText: string | undefined;
  /** The reading at the minimum. */
  lowest: Reading | undefined;
  #scale: number | undefined;
  #isOwnNotation = false;
  /** The field's fastest reaction to a key. Slower ones tell of a busy machine, not of the field. */
  #lagMs: number | undefined;

  constructor(
    readonly session: Session,
    readonly id: number,
    readonly info: FieldInfo,
    readonly initial: Reading,
  ) {
    this.learn(initial);
  }

  /** The factor from the value to the number shown. Unknown for a notation such as hh:mm or month names. */
  get scale(): number | undefined {
    return this.#isOwnNotation ? undefined : (this.#scale ?? 1);
  }

  /** How long to watch the field when it may rightly do nothing. */
  get glanceMs(): number {
    return Math.min(this.#lagMs === undefined ? FIRST_GLANCE_MS : 1.5 * this.#lagMs, PATIENCE_MS);
  }

  /** Takes note of a reading in which the field is settled. */
  learn(reading: Reading): void {
    if (reading.isInvalid) return;
    this.hints.add(reading.description);
    if (reading.text !== "") this.validText = reading.text;
    const declared = toNumber(reading.valueNow ?? reading.carried);
    if (!declared || reading.text === "" || reading.control === "number" || !this.isValueNowTrusted) return;
    const scale = scaleBetween(declared, reading.text);
    this.#scale ??= scale;
    this.#isOwnNotation ||= scale === undefined && reading.valueNow !== null;
  }

  /** The value, in the unit of the bounds, if it can be told. */
  valueOf(reading: Reading): number | undefined {
    if (reading.control === "number") return toNumber(reading.text);
    const declared = this.isValueNowTrusted ? toNumber(reading.valueNow) : undefined;
    if (declared !== undefined || this.scale === undefined) return declared;
    const [shown, otherwise] = numbersIn(reading.text);
    if (otherwise !== undefined) return toNumber(reading.carried);
    return shown === undefined ? undefined : shown / this.scale;
  }

  async read(): Promise<Reading> {
    const { driver, settler } = this.session;
    const reading = await driver.probe.read(this.id);
    if (reading) return reading;
    await settler.show(this.id);
    return present(await driver.probe.read(this.id));
  }

  /**
   * The first reading that meets the condition, or the last one before the time is up. However short the time, the
   * page gets its next frame and its short timers, in which some frameworks write. `latest` saves the first read.
   */
  async until(isMet: (reading: Reading) => boolean, ms = PATIENCE_MS, latest?: Reading): Promise<Reading> {
    const { driver } = this.session;
    const start = now();
    const awaitsTimer = async () =>
      now() < start + SHORT_TIMER_MS && (await driver.guard.busyForMs({ longestMs: SHORT_TIMER_MS })) > 0;
    let reading = latest ?? (await this.read());
    let hasWaited = false;
    for (let isLast = false; !isLast && !isMet(reading); reading = await this.read()) {
      // Asking for a frame makes the browser draw one, which a long wait has no use for.
      await (now() < start + SHORT_TIMER_MS || !hasWaited ? driver.nextFrame() : sleep(POLL_MS));
      hasWaited = true;
      isLast = now() >= start + ms && !(await awaitsTimer());
    }
    return reading;
  }

  async tryFocus({ selects = false } = {}): Promise<Reading> {
    const { driver, settler } = this.session;
    const reading = await driver.probe.focus(this.id, { selects, mustBeInView: !!driver.screen });
    if (reading) return reading;
    if (driver.screen) await settler.awaitScroll(this.id);
    return present(await driver.probe.focus(this.id, { selects, mustBeInView: false }));
  }

  /** Keys go to whatever has focus, so nothing is pressed without this. */
  async focus({ selects = false } = {}): Promise<Reading> {
    const reading = await this.tryFocus({ selects });
    if (!reading.hasFocus) throw new Unavailable("it does not take focus");
    if (reading.lock !== this.initial.lock) throw new Unavailable(`it became ${reading.lock ?? "editable"}`);
    return reading;
  }

  async announcements(): Promise<string[]> {
    return (await this.session.driver.probe.announcements(this.id)) ?? [];
  }

  /** Returns the reading just after, unless the field has left the page. */
  leave(): Promise<Reading | undefined> {
    return this.session.driver.probe.leave(this.id);
  }

  async press(key: Key, waitMs = this.glanceMs): Promise<Move> {
    const before = await this.focus();
    const start = now();
    await this.session.driver.press(key);
    const move = await this.moveFrom(before, waitMs);
    if (move.hasMoved) this.#lagMs = Math.min(this.#lagMs ?? Infinity, now() - start);
    return move;
  }

  /** Watches for the value to change. */
  async moveFrom(before: Reading, waitMs = this.glanceMs): Promise<Move> {
    const differs = ({ text, valueNow }: Reading) => text !== before.text || valueNow !== before.valueNow;
    const after = await this.until(differs, waitMs);
    return { before, after, hasMoved: differs(after) };
  }

  /** Types over the field's text. False if it takes no text. */
  async type(text: string): Promise<boolean> {
    const { control } = await this.focus({ selects: true });
    if (control === "custom" || control === "choice") return false;
    await this.session.driver.type(text);
    return true;
  }

  /** Types, leaves, and gives the field a moment to come to what is expected. */
  async enter(text: string, isExpected: (reading: Reading) => boolean): Promise<Reading> {
    await this.type(text);
    return this.until(isExpected, this.glanceMs, await this.leave());
  }

  fail(
    rule: RuleId,
    message: string,
    details: Partial<Pick<Fault, "element" | "severity">> = {},
  ): Promise<void> {
    return this.session.report(this, { ...faultOf(rule, message), ...details });
  }

  cannotJudge(rule: RuleId, reason: string): void {
    this.session.recorder.couldNotJudge(rule, reason, this.info);
  }
}

export function faultOf(rule: RuleId, message: string) {
  const { severity, ...guidance } = RULES[rule];
  return { rule, severity, message, ...guidance };
}

/** Page text for a message. */
export function quote(text: string | null): string {
  if (text === null) return "absent";
  const characters = [...text];
  return `"${characters.length > 80 ? `${characters.slice(0, 80).join("")}…` : text}"`;
}

/** The declared bounds. Zag and others declare the largest safe integer to mean that there is none. */
export function boundsOf({ min, max }: Reading): { min: number; max: number } {
  const real = (text: string | null) => {
    const bound = toNumber(text);
    return bound === undefined || [Number.MAX_SAFE_INTEGER, Number.MAX_VALUE].includes(Math.abs(bound))
      ? undefined
      : bound;
  };
  return { min: real(min) ?? -Infinity, max: real(max) ?? Infinity };
}

function present(reading: Reading | undefined): Reading {
  if (!reading) throw new Unavailable("it left the page");
  return reading;
}
