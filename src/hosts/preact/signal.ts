import type { Decimal, Numeric } from "../../core/decimal.ts";

/** Anything shaped like a signal. */
export interface SignalLike<Value> {
  value: Value;
  subscribe(listener: (value: Value) => void): () => void;
}

export type Bindable = Numeric | null | SignalLike<Numeric | null>;

export function isSignal(value: unknown): value is SignalLike<unknown> {
  return typeof (value as SignalLike<unknown> | undefined)?.subscribe === "function";
}

export function unwrap(value: unknown): unknown {
  return isSignal(value) ? value.value : value;
}

/** Writes a value of the kind that `sample` is. A computed signal ignores it, and so rejects the change. */
export function writeSignal(signal: SignalLike<unknown>, exact: Decimal | null, sample: unknown): void {
  const isBigInt = typeof sample === "bigint" && !exact?.includes(".");
  Reflect.set(
    signal,
    "value",
    exact && (typeof sample === "string" ? exact : isBigInt ? BigInt(exact) : +exact),
  );
}
