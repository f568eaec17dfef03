import type { Widget } from "../in-page/anatomy.ts";
import type { FieldInfo, Found } from "../in-page/finder.ts";
import { blur, selectForTyping } from "../in-page/focus.ts";
import { numbersIn, scaleBetween, toNumber } from "../in-page/numbers.ts";
import { announcements, isStopped, type Reading, read } from "../in-page/reader.ts";
import type { Key } from "./driver.ts";
import type { Session, Subject } from "./session.ts";

/** How long a field has to do what is expected of it, before that counts as a fault. */
export const PATIENCE_MS = 600;
/** Validation is often debounced. */
export const VALIDATION_PATIENCE_MS = 1200;
export const POLL_MS = 15;
/** How long to watch a field that may rightly do nothing, until its speed is known. */
const FIRST_GLANCE_MS = 25;
/** A timer that the page has set for this long or less is taken for a part of its reaction. */
const SHORT_TIMER_MS = 40;

export interface Move {
  /** The key, the button's name, or the text that was typed. */
  cause: string;
  before: Reading;
  after: Reading;
  hasMoved: boolean;
}

/** A step by a key, a step by a button, or text that was typed and left. */
export type MoveKind = "key" | "click" | "entry";

/** The field left the page, or cannot be operated in the state that the page is in. */
export class Unavailable extends Error {}

/** Operates one field, and remembers what it has learnt about it. */
export class Field implements Subject {
  readonly initial: Reading;
  takesFocus = false;
  /** Whether the field has the page to itself, with every other field back at its first value. */
  isAlone = false;
  /** The arrow keys that have never changed the value. */
  deadKeys = new Set<Key>(["ArrowUp", "ArrowDown"]);
  /** The distance of one step. */
  stepSize: number | undefined;
  /** False once `aria-valuenow` has gone stale. */
  isValueNowTrusted = true;
  /** The last valid text. */
  validText: string | undefined;
  /** What the page's live regions held at the last call of `listen`. */
  heard: string[] = [];
  /** The descriptions that the field had while valid, which therefore are no error messages. */
  readonly #hints = new Set<string>();
  #widget: Widget | undefined;
  #scale: number | undefined;
  #isOwnNotation = false;
  /** The field's fastest reaction to a key. Slower ones tell of a busy machine, not of the field. */
  #lagMs: number | undefined;

  constructor(
    readonly session: Session,
    readonly found: Found,
    readonly info: FieldInfo,
    /** Shows a move to the rules that watch moves of its kind. */
    readonly judgeMove: (kind: MoveKind, move: Move) => Promise<void>,
  ) {
    this.initial = this.read();
    this.#learn(this.initial);
  }

  /** The field's elements. Checking that they are still shown is slow in jsdom, so only `recall` does that. */
  get widget(): Widget {
    if (!this.#widget?.input.isConnected) this.#widget = this.found.widget();
    if (!this.#widget) throw new Unavailable("it left the page");
    return this.#widget;
  }

  get canStep(): boolean {
    return this.deadKeys.size < 2;
  }

  /** The factor from the value to the number shown. Unknown for a notation such as hh:mm or month names. */
  get scale(): number | undefined {
    return this.#isOwnNotation ? undefined : (this.#scale ?? 1);
  }

  /** How long to watch the field when it may rightly do nothing. */
  get glanceMs(): number {
    return Math.min(this.#lagMs === undefined ? FIRST_GLANCE_MS : 1.5 * this.#lagMs, PATIENCE_MS);
  }

  #learn(reading: Reading): void {
    if (reading.isInvalid) return;
    this.#hints.add(reading.description);
    if (reading.text !== "") this.validText = reading.text;
    const declared = toNumber(reading.valueNow ?? reading.carried);
    if (!declared || reading.text === "" || reading.control === "number" || !this.isValueNowTrusted) return;
    const scale = scaleBetween(declared, reading.text);
    this.#scale ??= scale;
    this.#isOwnNotation ||= scale === undefined && reading.valueNow !== null;
  }

  read(): Reading {
    return read(this.widget);
  }

  /** The value, in the unit of the bounds. NaN if it cannot be told. */
  valueOf(reading = this.read()): number {
    if (reading.control === "number") return toNumber(reading.text) ?? Number.NaN;
    const declared = this.isValueNowTrusted ? toNumber(reading.valueNow) : undefined;
    if (declared !== undefined || this.scale === undefined) return declared ?? Number.NaN;
    const [shown = Number.NaN, otherwise] = numbersIn(reading.text);
    return otherwise === undefined ? shown / this.scale : (toNumber(reading.carried) ?? Number.NaN);
  }

  /** Names the bound that the value is beyond, if it is beyond one. */
  boundPassed(reading = this.read()): string | undefined {
    const value = this.valueOf(reading);
    // A value worked out from a percentage carries the noise of a division.
    const noise = Math.abs(value) * Number.EPSILON;
    if (value - noise > reading.max) return `maximum of ${reading.max}`;
    return value + noise < reading.min ? `minimum of ${reading.min}` : undefined;
  }

  /** Whether the field says that it has no room in this direction. */
  isAtEnd(direction: number): boolean {
    const { min, max } = this.read();
    return (
      isStopped(this.widget, direction) || (direction > 0 ? this.valueOf() >= max : this.valueOf() <= min)
    );
  }

  hasOneValue(): boolean {
    const { min, max, step, control } = this.read();
    const size = toNumber(step) ?? (control === "number" && step === null ? 1 : 0);
    return min >= max || size > max - min || (isStopped(this.widget, 1) && isStopped(this.widget, -1));
  }

  hasOwnMessage({ errorMessage, description }: Reading): boolean {
    return errorMessage !== "" || (description !== "" && !this.#hints.has(description));
  }

  listen(): void {
    this.heard = announcements(this.widget);
  }

  /** Whether a live region has words that it lacked at the last call of `listen`. */
  hasAnnounced(): boolean {
    const news = announcements(this.widget);
    for (const text of this.heard) if (news.includes(text)) news.splice(news.indexOf(text), 1);
    return news.some((text) => /\p{L}/u.test(text.replace(this.read().text, "")));
  }

  show(): Promise<void> {
    return this.session.settler.show(this.found);
  }

  /** A reading, for which a field that a long list has dropped is first brought back. */
  async recall(): Promise<Reading> {
    this.#widget = this.found.widget();
    if (!this.#widget) await this.show();
    return this.read();
  }

  /**
   * The first reading that meets the condition, or the last one before the time is up. However short the time, the
   * page gets its next frame and its short timers, in which some frameworks write.
   */
  async until(isMet: (reading: Reading) => boolean, ms = PATIENCE_MS): Promise<Reading> {
    const { now, nextFrame, sleep, hasTimer } = this.session.driver;
    const start = now();
    const isEarly = () => now() < start + SHORT_TIMER_MS;
    for (let waits = 0; ; waits++) {
      const reading = await this.recall();
      const isOver =
        waits > 0 && now() >= start + ms && !(isEarly() && hasTimer({ longestMs: SHORT_TIMER_MS }));
      if (isMet(reading) || isOver) return reading;
      // Asking for a frame makes the browser draw one, which a long wait has no use for.
      await (waits === 0 ? nextFrame() : sleep(POLL_MS));
    }
  }

  async tryFocus(): Promise<Reading> {
    await this.show();
    if (this.read().hasFocus) return this.read();
    this.widget.input.focus({ preventScroll: true });
    await this.session.driver.sleep(0);
    return this.recall();
  }

  /** Keys go to whatever has focus, so nothing is pressed without this. */
  async focus(): Promise<Reading> {
    const reading = await this.tryFocus();
    if (!reading.hasFocus) throw new Unavailable("it does not take focus");
    if (reading.lock !== this.initial.lock) throw new Unavailable(`it became ${reading.lock ?? "editable"}`);
    return reading;
  }

  async leave(): Promise<Reading> {
    const { driver } = this.session;
    if (blur()) await driver.sleep(0);
    return this.recall();
  }

  /** Leaves the field even if a dialog's focus trap hands focus straight back. */
  async unfocus(): Promise<void> {
    if ((await this.leave()).hasFocus) await this.session.driver.press("Tab");
  }

  async press(key: Key, waitMs = this.glanceMs): Promise<Move> {
    const { driver } = this.session;
    const before = await this.focus();
    const start = driver.now();
    await driver.press(key);
    const move = await this.moveFrom(before, key, waitMs);
    if (move.hasMoved) this.#lagMs = Math.min(this.#lagMs ?? Infinity, driver.now() - start);
    return move;
  }

  /** Presses a key, and has the rules judge the step that it makes. */
  async step(key: Key, waitMs?: number): Promise<Move> {
    const move = await this.press(key, waitMs);
    if (!move.hasMoved) return move;
    await this.judgeMove("key", move);
    const after = this.read();
    this.#learn(after);
    return { ...move, after };
  }

  /** Watches for the value to change. */
  async moveFrom(before: Reading, cause: string, waitMs = this.glanceMs): Promise<Move> {
    const differs = ({ text, valueNow }: Reading) => text !== before.text || valueNow !== before.valueNow;
    const after = await this.until(differs, waitMs);
    return { cause, before, after, hasMoved: differs(after) };
  }

  /** Types over the field's text. False if it takes no text. */
  async type(text: string): Promise<boolean> {
    const { control } = await this.focus();
    if (control === "custom" || control === "choice") return false;
    selectForTyping(this.widget.input);
    await this.session.driver.type(text);
    return true;
  }

  /** Types, leaves, and gives the field a moment to come to what is expected. */
  async enter(text: string, isExpected: (reading: Reading) => boolean): Promise<Reading> {
    await this.type(text);
    await this.leave();
    return this.until(isExpected, this.glanceMs);
  }

  /** Empties the field, types with a frame after each key as a person would, and leaves. False if it did not empty. */
  async enterSlowly(text: string): Promise<boolean> {
    const { driver } = this.session;
    const send = (keys: string) => driver.type(keys).then(driver.nextFrame);
    await driver.nextFrame();
    if (!(await this.type(""))) return false;
    await driver.nextFrame();
    // A field that undoes the selection loses one character at a time.
    for (let left = this.read().text.length; left > 0 && this.read().text !== ""; left--) await send("");
    // A mask may keep its zeros.
    const isEmpty = !/[^0\P{Nd}]/u.test(this.read().text);
    for (const character of isEmpty ? text : "") await send(character);
    await this.leave();
    return isEmpty;
  }
}

/** Page text for a message. */
export function quote(text: string | null): string {
  if (text === null) return "absent";
  const characters = [...text];
  return `"${characters.length > 80 ? `${characters.slice(0, 80).join("")}…` : text}"`;
}

export function describeChange({ before, after }: Move): string {
  return `from ${quote(before.text)} to ${quote(after.text)}`;
}
