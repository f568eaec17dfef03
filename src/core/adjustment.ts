import { abs, add, clamp, isFiniteDecimal, isLess, type Numeric, negate, toBound } from "./decimal.ts";
import { type Emission, Emitter } from "./emitter.ts";
import { type AdjustmentProperty, type AdjustmentState, rangeOf } from "./range.ts";

export type AdjustmentOptions = { [Property in AdjustmentProperty]?: Numeric | undefined };

export interface AdjustmentEvents {
  /** For models: comes first after every write, and tells a value that was assigned from one that was refitted. */
  sync: boolean;
  /** The value changed. Never deferred by a batch. */
  "value-changed": undefined;
  /** A property other than the value changed. Once for a whole batch, at its end. */
  changed: undefined;
  /** One property changed. */
  notify: AdjustmentProperty;
}

const UNBOUNDED: AdjustmentState = {
  value: "0",
  lower: "-Infinity",
  upper: "Infinity",
  stepIncrement: "1",
  pageIncrement: "10",
  pageSize: "0",
};

function propertiesOf(state: AdjustmentState): AdjustmentProperty[] {
  return Object.keys(state) as AdjustmentProperty[];
}

function fitted(state: AdjustmentState): AdjustmentState {
  return { ...state, value: clamp(state.value, state.lower, rangeOf(state).max) };
}

/** GTK's adjustment with exact decimals: a bounded value that any number of widgets can share. */
export class Adjustment extends Emitter<AdjustmentEvents> {
  #exact = UNBOUNDED;
  #batchDepth = 0;
  #unannounced: AdjustmentProperty[] | undefined;

  /** Without options it is unbounded, with steps of 1 and pages of 10. It starts at `lower`, or at 0. */
  constructor(options: AdjustmentOptions = {}) {
    super();
    const state = this.#merge(options);
    const startsAtLower = options.value === undefined && isFiniteDecimal(state.lower);
    this.#exact = fitted(startsAtLower ? { ...state, value: state.lower } : state);
  }

  /** The six properties as exact strings. */
  get exact(): AdjustmentState {
    return this.#exact;
  }

  /** Setting it fits it into `[lower, upper - pageSize]`. */
  get value(): number {
    return +this.#exact.value;
  }
  set value(value: Numeric) {
    this.#write(fitted(this.#merge({ value })), true);
  }

  /** Sets any of the properties at once and refits the value. */
  configure(options: AdjustmentOptions): void {
    const state = this.#merge(options);
    this.#write(fitted(state), state.value !== this.#exact.value);
  }

  /** As in GTK, setting one bound leaves the value where it is; `configure` refits it. */
  get lower(): number {
    return +this.exact.lower;
  }
  set lower(value: Numeric) {
    this.#write(this.#merge({ lower: value }));
  }

  get upper(): number {
    return +this.exact.upper;
  }
  set upper(value: Numeric) {
    this.#write(this.#merge({ upper: value }));
  }

  get stepIncrement(): number {
    return +this.exact.stepIncrement;
  }
  set stepIncrement(value: Numeric) {
    this.#write(this.#merge({ stepIncrement: value }));
  }

  get pageIncrement(): number {
    return +this.exact.pageIncrement;
  }
  set pageIncrement(value: Numeric) {
    this.#write(this.#merge({ pageIncrement: value }));
  }

  get pageSize(): number {
    return +this.exact.pageSize;
  }
  set pageSize(value: Numeric) {
    this.#write(this.#merge({ pageSize: value }));
  }

  /** The non-zero increment nearest to 0, or 0 if both are. */
  get minimumIncrement(): number {
    const { stepIncrement: step, pageIncrement: page } = this.exact;
    return +(page === "0" || (step !== "0" && isLess(abs(step), abs(page))) ? step : page);
  }

  /** Moves the page as little as possible to show the span from `lower` to `upper`, or at least its start. */
  clampPage(lower: Numeric, upper: Numeric): void {
    const state = this.exact;
    const start = clamp(toBound(lower, "lower", "-Infinity"), state.lower, state.upper);
    const end = clamp(toBound(upper, "upper", "Infinity"), state.lower, state.upper);
    const showingEnd = clamp(state.value, add(end, negate(state.pageSize)), "Infinity");
    const next = this.#merge({ value: clamp(showingEnd, "-Infinity", start) });
    this.#write(next, next.value !== state.value);
  }

  /** Runs `changes` with `notify` and `changed` held back until the outermost batch ends. */
  batch(changes: () => void): void {
    this.#batchDepth++;
    try {
      changes();
    } finally {
      this.#batchDepth--;
      this.emit(...this.#notifications([]));
    }
  }

  #merge(options: AdjustmentOptions): AdjustmentState {
    const state = { ...this.#exact };
    for (const name of propertiesOf(state)) {
      const given = options[name];
      if (given !== undefined) state[name] = toBound(given, name, UNBOUNDED[name]);
    }
    return state;
  }

  /** `changed` comes before `value-changed`. */
  #write(state: AdjustmentState, isAssigned = false): void {
    const changed = propertiesOf(state).filter((name) => state[name] !== this.#exact[name]);
    this.#exact = state;
    if (!isAssigned && !changed.length) return;
    const emissions = this.#notifications(changed.filter((name) => name !== "value"));
    if (changed.includes("value")) emissions.push(["value-changed"], ...this.#notifications(["value"]));
    this.emit(["sync", isAssigned], ...emissions);
  }

  /** The notifications that are due now that `changed` have changed: none within a batch. */
  #notifications(changed: AdjustmentProperty[]): Emission<AdjustmentEvents>[] {
    const names = [...new Set([...(this.#unannounced ?? []), ...changed])];
    this.#unannounced = this.#batchDepth ? names : undefined;
    if (this.#batchDepth) return [];
    const emissions = names.map((name): Emission<AdjustmentEvents> => ["notify", name]);
    return names.some((name) => name !== "value") ? [...emissions, ["changed"]] : emissions;
  }
}
