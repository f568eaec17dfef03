import type { Decimal } from "../core/decimal.ts";
import { type Rules, reports, toGrid } from "../core/rules.ts";
import type { Settings } from "../field/settings.ts";
import { toWire } from "./wire.ts";

/** An element's attributes. `undefined` is absent. */
export type Attributes = Record<string, unknown>;

/** `any` wherever the native grid would differ from ours. Without `min`, it starts at the `value` attribute. */
export function nativeStep(settings: Settings, defaultValue: Decimal | null): string {
  const startsOnGrid =
    !defaultValue || settings.min !== "-Infinity" || toGrid(defaultValue, settings, "floor") === defaultValue;
  return (reports(settings.offStep) && startsOnGrid && toWire(settings.step, settings.wirePower)) || "any";
}

export function valueAria(
  exact: Decimal | null,
  { min, max }: Partial<Rules>,
  wirePower: number,
): Attributes {
  return {
    "aria-valuenow": toWire(exact, wirePower),
    "aria-valuemin": toWire(min, wirePower),
    "aria-valuemax": toWire(max, wirePower),
  };
}

/** The phone keyboard with every key that the range needs. An iPhone's number pads have no minus. */
export function inputMode(settings: Settings): string {
  if (settings.min[0] === "-" || settings.codec.group === undefined) return "text";
  return settings.wireDigits ? "decimal" : "numeric";
}

export function joinWords(...words: unknown[]): string | undefined {
  return words.filter(Boolean).join(" ") || undefined;
}
