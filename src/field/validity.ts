import type { Decimal } from "../core/decimal.ts";
import type { ErrorCode } from "../core/rules.ts";

/** A valid number, as a JavaScript number and with every digit. Both are `null` for an empty field. */
export interface SpinButtonOutput {
  value: number | null;
  exact: Decimal | null;
}

export interface RuleContext {
  exact: Decimal | null;
  /** Another spin button of the same form, in the same row first. It counts as empty while its built-in rules refuse it. */
  other: (name: string) => SpinButtonOutput;
}

// biome-ignore lint/suspicious/noConfusingVoidType: a rule that accepts need not return.
export type RuleAnswer = string | undefined | null | false | void;

/** An author's rule. It returns a message to refuse the entry, or nothing to accept it. */
export type Validate = (value: number | null, context: RuleContext) => RuleAnswer;

/** An author's rule that must ask somebody. `signal` aborts once its answer is no longer wanted. */
export type ValidateAsync = (
  value: number | null,
  context: RuleContext & { signal: AbortSignal },
) => Promise<RuleAnswer>;

/** A rule of either kind. Unlike their union, it gives an inline function the types of its parameters. */
export type AnyRule = (...given: Parameters<ValidateAsync>) => RuleAnswer | Promise<RuleAnswer>;

export interface Validity {
  readonly valid: boolean;
  readonly error: ErrorCode | null;
  readonly message: string;
  /** In a field with `validateAsync`: whether that rule has yet to answer. This is no error. */
  readonly pending?: boolean;
}

export const VALID: Validity = { valid: true, error: null, message: "" };

export function refusal(error: ErrorCode, message: string): Validity {
  return { valid: false, error, message };
}
