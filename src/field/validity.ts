import type { Decimal } from "../core/decimal.ts";
import type { ErrorCode } from "../core/rules.ts";

/** A valid number, as a JavaScript number and with every digit. Both are `null` for an empty field. */
export interface SpinButtonOutput {
  value: number | null;
  exact: Decimal | null;
}

/** An author's rule. It returns a message to refuse the entry, or nothing to accept it. */
export type Validate = (
  value: number | null,
  context: {
    exact: Decimal | null;
    /** Another spin button of the same form. It counts as empty while its built-in rules refuse it. */
    other: (name: string) => SpinButtonOutput;
  },
  // biome-ignore lint/suspicious/noConfusingVoidType: a rule that accepts need not return.
) => string | undefined | null | false | void;

export interface Validity {
  readonly valid: boolean;
  /** `"custom"` comes from `validate` or `setCustomValidity`. */
  readonly error: ErrorCode | "custom" | null;
  readonly message: string;
}

export const VALID: Validity = { valid: true, error: null, message: "" };

export function refusal(error: ErrorCode | "custom", message: string): Validity {
  return { valid: false, error, message };
}
