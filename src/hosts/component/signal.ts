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

/** The props with every signal replaced by its value, and those signals. */
export function unwrapSignals<Props extends object>(given: object): [Props, SignalLike<unknown>[]?] {
  let props = given;
  let signals: SignalLike<unknown>[] | undefined;
  for (const name in given) {
    const value = (given as Record<string, unknown>)[name];
    if (typeof value !== "object" || !isSignal(value)) continue;
    props = { ...props, [name]: value.value };
    signals = [...(signals ?? []), value];
  }
  return signals ? [props as Props, signals] : [props as Props];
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
