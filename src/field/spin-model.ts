import { Adjustment } from "../core/adjustment.ts";
import { type Codec, plainCodec, readEntry } from "../core/codec.ts";
import { type Decimal, isLess, type Numeric, refuse, shift, toDecimal, toNumber } from "../core/decimal.ts";
import { type Emission, Emitter } from "../core/emitter.ts";
import { rangeOf } from "../core/range.ts";
import { type BuiltInError, checkDigits, judge, type Policies, reports } from "../core/rules.ts";
import type { SpinDirection } from "../core/stepping.ts";
import type { Action } from "./actions.ts";
import { updated } from "./commits.ts";
import { reduce } from "./reduce.ts";
import type { ModelSettings } from "./settings.ts";
import { assigned, initialState, type State, textOf } from "./state.ts";
import { refusal, VALID } from "./validity.ts";

export interface SpinModelOptions extends Pick<Policies, "outOfRange" | "offStep"> {
  readonly adjustment?: Adjustment | undefined;
  /** Default: plain text, such as `1234.50`. */
  readonly codec?: Codec | undefined;
  /** Fraction digits, 0 to 20. Default: the codec's, or as many as the value has. */
  readonly digits?: number | undefined;
  /** Whether a move from one bound goes on to the other. */
  readonly wrap?: boolean | undefined;
}

export interface SpinModelEvents {
  "value-changed": undefined;
  /** A move went past one bound to the other: `1` upwards, `-1` downwards. Follows `value-changed`. */
  wrapped: 1 | -1;
}

/** GTK's spin button without a view, over the state machine that a page's fields run. */
export class SpinModel extends Emitter<SpinModelEvents> {
  readonly adjustment: Adjustment;
  /** Stops following the adjustment, so that a long-lived one does not keep this model alive. */
  readonly destroy: () => void;
  #options: SpinModelOptions;
  #state: State;

  constructor(options: SpinModelOptions = {}) {
    super();
    checkDigits(options.digits);
    const { adjustment = new Adjustment() } = options;
    const { value } = adjustment.exact;
    this.adjustment = adjustment;
    this.#options = options;
    this.#state = initialState({ exact: value }, this.#settings, value);
    this.destroy = adjustment.on("sync", (isAssigned) => {
      const [previous, shared] = [this.#settings, adjustment.exact.value];
      // In GTK a refit replaces the text too, where a field would keep its draft.
      const isRefitted =
        !reports(previous.outOfRange) && this.exact === this.#state.lastValid && this.exact !== shared;
      this.#send({ type: "configure", previous, shared, isAssigned: isAssigned || isRefitted });
    });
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

  get exact(): Decimal | null {
    return this.#state.entry.exact;
  }

  /** The committed number, or `null` when empty or unreadable. Setting it clamps, except under `"report"`. */
  get value(): number | null {
    return toNumber(this.exact);
  }
  set value(value: Numeric | null) {
    this.#send({ type: "assign", entry: assigned(value, this.#settings) });
  }

  /** Why the committed entry is invalid. */
  get error(): BuiltInError | null {
    return judge(this.#state.entry, this.#settings);
  }

  /** Setting it starts a draft, which `update` or a move commits. */
  get text(): string {
    return textOf(this.#state, this.#settings);
  }
  set text(text: string) {
    this.#send({ type: "edit", draft: readEntry(this.#settings.codec, text) });
  }

  get digits(): number | undefined {
    return this.#options.digits ?? this.#options.codec?.digits;
  }
  set digits(digits: number | undefined) {
    if (digits === this.digits) return;
    checkDigits(digits);
    this.#options = { ...this.#options, digits };
    this.#send({ type: "assign", entry: this.#state.entry });
  }

  /** GTK's update: commits the text, edited or not. Typed digits beyond `digits` last until the next one. */
  update(): void {
    const { entry, draft } = this.#state;
    this.#send({ type: "commit", entry: updated(entry, draft, this.#settings) });
  }

  /** Commits any draft and moves, as a field does. A non-zero `increment` replaces the step. */
  spin(direction: SpinDirection, increment: Numeric = 0): void {
    if (this.#state.draft) this.update();
    const settings = this.#settings;
    // Unlike a field's, GTK's move does not snap afterwards.
    this.#send(
      { type: "spin", direction, increment: toDecimal(increment, "increment"), reason: "spin" },
      reports(settings.offStep) ? settings : { ...settings, offStep: "allow" },
    );
  }

  setRange(min: Numeric, max: Numeric): void {
    this.adjustment.configure({ lower: min, upper: max });
  }

  setIncrements(step: Numeric, page: Numeric): void {
    this.adjustment.configure({ stepIncrement: step, pageIncrement: page });
  }

  get #settings(): ModelSettings {
    const { outOfRange, offStep, wrap, codec = plainCodec } = this.#options;
    const { exact } = this.adjustment;
    const { stepIncrement, pageIncrement } = exact;
    const { digits } = this;
    const precision = digits === undefined ? digits : digits + (codec.scale ?? 0);
    return {
      ...rangeOf(exact),
      outOfRange,
      offStep,
      wrap,
      stepIncrement,
      pageIncrement,
      digits,
      precision,
      codec,
      reader: codec,
    };
  }

  #send(action: Action, settings = this.#settings): void {
    const before = this.exact;
    const moved = reduce(this.#state, action, settings);
    const error = judge(moved.state.entry, settings);
    const verdict = error ? refusal(error, error) : VALID;
    const { state, events = [] } = reduce(
      moved.state,
      { type: "conclude", committed: verdict, current: verdict },
      settings,
    );
    this.#state = state;
    const emissions: Emission<SpinModelEvents>[] = state.entry.exact === before ? [] : [["value-changed"]];
    for (const [type, way] of moved.events ?? []) if (type === "wrapped") emissions.push([type, way]);
    try {
      for (const [type, exact] of events) if (type === "share") this.adjustment.value = exact;
    } finally {
      this.emit(...emissions);
    }
  }
}
