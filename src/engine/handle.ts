import { type Decimal, type Numeric, toDecimal, toNumber } from "../core/decimal.ts";
import type { SpinDirection } from "../core/stepping.ts";
import { withCustom } from "../field/reduce.ts";
import { assigned, currentOf, nearestInt } from "../field/state.ts";
import type { Validity } from "../field/validity.ts";
import { assign } from "./carrier.ts";
import type { Field } from "./field.ts";
import { assess } from "./rule.ts";
import { focusInput } from "./shell.ts";

/** What a program can do with a field. */
export interface SpinButtonHandle {
  /** The committed number, or `null` when empty or unreadable. Setting it calls no `onChange`. */
  get value(): number | null;
  set value(value: Numeric | null);
  readonly exact: Decimal | null;
  /** The nearest whole number; a tie goes up, as in GTK. */
  readonly valueAsInt: number | null;
  /** The verdict on the text as it stands, committed or not. */
  readonly validity: Validity;
  /** Commits any draft and moves. Returns whether the value moved. */
  spin(direction: SpinDirection, increment?: Numeric): boolean;
  /** Commits any draft. */
  update(): void;
  focus(options?: FocusOptions & { select?: boolean | undefined }): void;
  select(): void;
  /** As on a native input: a message blocks the submit, and `""` clears it. */
  setCustomValidity(message: string): void;
}

/** `field` takes the field over first, if that has not happened yet. */
export function createHandle(field: () => Field): SpinButtonHandle {
  const exact = (): Decimal | null => field().state.entry.exact;
  return {
    get value(): number | null {
      return toNumber(exact());
    },
    set value(value: Numeric | null) {
      assign(field(), assigned(value, field().settings));
    },
    get exact() {
      return exact();
    },
    get valueAsInt() {
      return nearestInt(exact());
    },
    get validity() {
      const { state, settings } = field();
      return withCustom(state, assess(field(), currentOf(state, settings)));
    },
    spin: (direction, increment = 0) =>
      field().send({ type: "spin", direction, increment: toDecimal(increment, "increment"), reason: "spin" }),
    update: () => void field().send({ type: "commit" }),
    focus: (options) => focusInput(field(), options),
    select: () => focusInput(field(), { select: true }),
    setCustomValidity: (message) => field().input.setCustomValidity(message),
  };
}
