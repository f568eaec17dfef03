import { Adjustment } from "../core/adjustment.ts";
import { type Codec, type NumberEntry, plainCodec, readEntry } from "../core/codec.ts";
import { type Decimal, isLess, type Numeric, refuse, shift, toDecimal, toNumber } from "../core/decimal.ts";
import { type Emission, Emitter } from "../core/emitter.ts";
import { rangeOf } from "../core/range.ts";
import { type BuiltInError, checkDigits, judge, type Policies, type Rules, reports } from "../core/rules.ts";
import type { SpinDirection } from "../core/stepping.ts";
import type { Action } from "./actions.ts";
import { updated } from "./commits.ts";
import { type Outcome, reduce } from "./reduce.ts";
import type { ModelSettings } from "./settings.ts";
import { assigned, initialState, nearestInt, print, type State, textOf, typedOf } from "./state.ts";

export interface SpinModelOptions extends Policies {
  readonly adjustment?: Adjustment | undefined;
  /** Default: plain text, such as `1234.50`. */
  readonly codec?: Codec | undefined;
  /** Fraction digits, 0 to 20. Default: the codec's, or as many as the value has. */
  readonly digits?: number | undefined;
  /** Whether a move from one bound goes on to the other. */
  readonly wrap?: boolean | undefined;
  /** Whether values between two steps are valid, as with `step="any"`. */
  readonly anyStep?: boolean | undefined;
}

export interface SpinModelEvents {
  "value-changed": undefined;
  /** A move went past one bound to the other: `1` upwards, `-1` downwards. Follows `value-changed`. */
  wrapped: 1 | -1;
  /** For views: the entry was replaced (`true`), or only the rules changed. */
  sync: boolean;
}

/** GTK's spin button without a view, over the state machine that a page's fields run. */
export class SpinModel extends Emitter<SpinModelEvents> {
  #options!: SpinModelOptions;
  #adjustment!: Adjustment;
  #unsubscribe: (() => void) | undefined;
  #state: State;

  constructor(options: SpinModelOptions = {}) {
    super();
    const adjustment = options.adjustment ?? new Adjustment();
    const { value } = adjustment.exact;
    this.#state = initialState({ exact: value }, { ...rangeOf(adjustment.exact), precision: 0 }, value);
    this.configure(options, adjustment);
  }

  /** As GTK's `new_with_range`: starts at `min`, pages by ten steps, and takes its digits from the step. */
  static withRange(min: Numeric, max: Numeric, step: Numeric): SpinModel {
    const stepIncrement = toDecimal(step, "step");
    const adjustment = new Adjustment({
      lower: min,
      upper: max,
      stepIncrement,
      pageIncrement: shift(stepIncrement, 1),
    });
    if (isLess(adjustment.exact.upper, adjustment.exact.lower)) refuse("min", "at most max", min);
    if (+stepIncrement <= 0) refuse("step", "above 0", step);
    const digits = Math.min(/^0(\.0*)/.exec(stepIncrement)?.[1]?.length ?? 0, 20);
    return new SpinModel({ adjustment, digits, outOfRange: "clamp", offStep: "allow" });
  }

  /** Replaces the options, and the adjustment if another is given. The entry and the draft stay. */
  configure(options: SpinModelOptions, adjustment: Adjustment | undefined = options.adjustment): void {
    checkDigits(options.digits);
    this.#options = options;
    if (!adjustment || adjustment === this.#adjustment) return;
    this.destroy();
    this.#adjustment = adjustment;
    this.#state = { ...this.#state, lastValid: adjustment.exact.value };
    this.#unsubscribe = adjustment.on("sync", (isAssigned) => {
      const [previous, shared] = [this.#settings, adjustment.exact.value];
      // In GTK a refit replaces the text too, where a field would keep its draft.
      const isRefitted =
        !reports(previous.outOfRange) && this.exact === this.#state.lastValid && this.exact !== shared;
      const isReplaced = isAssigned || isRefitted;
      this.#send(
        { type: "configure", previous, shared, isAssigned: isReplaced },
        isReplaced ? [] : [["sync", false]],
      );
    });
  }

  /** Stops following the adjustment, so that a long-lived one does not keep this model alive. */
  destroy(): void {
    this.#unsubscribe?.();
  }

  get adjustment(): Adjustment {
    return this.#adjustment;
  }

  get rules(): Rules {
    return this.#settings;
  }

  /** The committed entry. */
  get entry(): NumberEntry {
    return this.#state.entry;
  }

  /** What was typed since the last commit. */
  get draft(): NumberEntry | undefined {
    return this.#state.draft;
  }
  set draft(draft: NumberEntry | undefined) {
    if (draft) this.#send({ type: "edit", draft });
    else if (this.draft)
      this.#state = reduce(this.#state, { type: "assign", entry: this.entry }, this.#settings).state;
  }

  get exact(): Decimal | null {
    return this.entry.exact;
  }

  /** The committed number, or `null` when empty or unreadable. Setting it clamps, except under `"report"`. */
  get value(): number | null {
    return toNumber(this.exact);
  }
  set value(value: Numeric | null) {
    this.hold(assigned(value, this.rules));
  }

  /** The nearest whole number. A tie goes up, as in GTK. */
  get valueAsInt(): number | null {
    return nearestInt(this.exact);
  }

  /** Why the committed entry is invalid. */
  get error(): BuiltInError | null {
    return judge(this.entry, this.rules);
  }

  /** The text as typed, while it is a draft or stands refused. */
  get typedText(): string | undefined {
    return typedOf(this.#state, this.rules)?.text;
  }

  /** Setting it starts a draft, which `update` commits. */
  get text(): string {
    return textOf(this.#state, this.#settings);
  }
  set text(text: string) {
    this.draft = readEntry(this.#settings.codec, text);
  }

  get digits(): number | undefined {
    return this.#options.digits ?? this.#options.codec?.digits;
  }
  set digits(digits: number | undefined) {
    if (digits === this.digits) return;
    this.configure({ ...this.#options, digits }, this.adjustment);
    this.draft = undefined;
  }

  /** The text for a number. Digits are hidden, as GTK does, only under `"snap"` and `"allow"`. */
  format(exact: Decimal | null, codec?: Codec): string {
    return print(exact, this.#settings, codec);
  }

  /** GTK's update: commits the text, edited or not. Typed digits beyond `digits` last until the next one. */
  update(): void {
    this.#send({ type: "commit", entry: updated(this.entry, this.draft, this.#settings) });
  }

  /** A form field's commit: takes only what was typed, and rounds it at once, so that it is posted as shown. */
  commit(): void {
    this.#send({ type: "commit" });
  }

  /** Moves from the committed value, dropping any draft. A non-zero `increment` replaces the step. */
  spin(direction: SpinDirection, increment: Numeric = 0): void {
    const settings = this.#settings;
    // Unlike a field's, GTK's move neither commits a draft first nor snaps afterwards.
    const outcome = reduce(
      { ...this.#state, draft: undefined },
      { type: "spin", direction, increment: toDecimal(increment, "increment"), reason: "spin" },
      reports(settings.offStep) ? settings : { ...settings, offStep: "allow" },
    );
    if (outcome.hasActed) this.#apply(outcome);
    // Between equal bounds a move wraps without changing anything, and the draft stays.
    else for (const [type, way] of outcome.events) if (type === "wrapped") this.emit([type, way]);
  }

  /** Replaces the entry and drops the draft, with no policy applied. */
  hold(entry: NumberEntry, ...afterwards: Emission<SpinModelEvents>[]): void {
    this.#send({ type: "assign", entry }, afterwards);
  }

  setRange(min: Numeric, max: Numeric): void {
    this.adjustment.configure({ lower: min, upper: max });
  }

  setIncrements(step: Numeric, page: Numeric): void {
    this.adjustment.configure({ stepIncrement: step, pageIncrement: page });
  }

  get #settings(): ModelSettings {
    const { outOfRange, offStep, required, roundingMode, origin, wrap, anyStep } = this.#options;
    const { stepIncrement, pageIncrement } = this.#adjustment.exact;
    const { min, max, step } = rangeOf(this.#adjustment.exact);
    const { digits } = this;
    const codec = this.#options.codec ?? plainCodec;
    return {
      ...{ outOfRange, offStep, required, roundingMode, origin, wrap },
      ...{ min, max, stepIncrement, pageIncrement, digits, codec },
      reader: codec,
      step: anyStep ? undefined : step,
      precision: digits === undefined ? digits : digits + (codec.scale ?? 0),
    };
  }

  #send(action: Action, afterwards: Emission<SpinModelEvents>[] = []): void {
    this.#apply(reduce(this.#state, action, this.#settings), afterwards);
  }

  #apply({ state, events }: Outcome, afterwards: Emission<SpinModelEvents>[] = []): void {
    const before = this.#state;
    this.#state = state;
    const emissions: Emission<SpinModelEvents>[] = [];
    if (state.entry !== before.entry || (before.draft && !state.draft)) emissions.push(["sync", true]);
    if (state.entry.exact !== before.entry.exact) emissions.push(["value-changed"]);
    for (const [type, way] of events) if (type === "wrapped") emissions.push([type, way]);
    try {
      for (const [type, exact] of events) if (type === "share") this.#adjustment.value = exact;
    } finally {
      this.emit(...emissions, ...afterwards);
    }
  }
}
