import { type Decimal, type Numeric, toDecimal, toNumber } from "../core/decimal.ts";
import type { Rules } from "../core/rules.ts";
import type { SpinDirection } from "../core/stepping.ts";
import type { Action } from "../field/actions.ts";
import type { TextOptions } from "../field/options.ts";
import { assigned, nearestInt, type State } from "../field/state.ts";
import type { Validity } from "../field/validity.ts";
import { focusInput } from "../page/editing.ts";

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

/** As much of a field as its handle uses. */
interface Field {
  readonly input: HTMLInputElement;
  readonly options: TextOptions;
  readonly settings: Rules;
  readonly state: State;
  send(action?: Action): unknown;
}

/** `need` gives the field, which it starts if that has been waiting. */
export function createHandle(need: () => Field): SpinButtonHandle {
  /** The field, up to date. */
  function field(): Field {
    const needed = need();
    needed.send();
    return needed;
  }
  const exact = (): Decimal | null => field().state.entry.exact;
  return {
    get value(): number | null {
      return toNumber(exact());
    },
    set value(value: Numeric | null) {
      field().send({ type: "assign", entry: assigned(value, field().settings) });
    },
    get exact() {
      return exact();
    },
    get valueAsInt() {
      return nearestInt(exact());
    },
    get validity() {
      return field().state.validity;
    },
    spin: (direction, increment = 0) =>
      !!field().send({
        type: "spin",
        direction,
        increment: toDecimal(increment, "increment"),
        reason: "spin",
      }),
    update: () => void field().send({ type: "commit" }),
    focus: (options) =>
      focusInput(field().input, { ...options, select: options?.select ?? field().options.selectOnFocus }),
    select: () => focusInput(field().input, { select: true }),
    setCustomValidity: (message) => field().input.setCustomValidity(message),
  };
}
