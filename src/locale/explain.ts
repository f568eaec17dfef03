import { type Codec, formatWith, type NumberEntry } from "../core/codec.ts";
import { type Decimal, isFiniteDecimal, isLess } from "../core/decimal.ts";
import { type BuiltInError, type Rules, toGrid, toPrecision } from "../core/rules.ts";
import { findCause } from "./cause.ts";
import { say, type Wording } from "./messages.ts";

interface Notation {
  readonly codec: Codec;
  readonly digits: number | undefined;
}

/** The message for an error. Its numbers are written so that the field would accept them as typed. */
export function explain(
  error: BuiltInError,
  { exact, text = "" }: NumberEntry,
  rules: Rules & Notation,
  wording: Wording,
): string {
  const { messages } = wording;
  const codec = rules.codec.full ?? rules.codec;
  const nearest = (mode: "floor" | "ceil"): Decimal | null =>
    exact && toGrid(toPrecision(exact, rules, mode), rules, mode);
  const [below, above] = [nearest("floor"), nearest("ceil")];
  const [first, second] = (error === "ambiguous" && codec.readings?.(text)) || [];

  const isBetweenSteps = error === "off-step" || error === "too-precise";
  // Past the last step only one neighbour is allowed, and it is the true maximum.
  const isPastLastStep = isBetweenSteps && isLess(rules.max, above as Decimal);
  const numbers = { min: rules.min, max: isPastLastStep ? below : rules.max, below, above, first, second };

  const values: Record<string, string> = { text };
  for (const [name, value] of Object.entries(numbers)) {
    if (value && isFiniteDecimal(value)) values[name] = formatWith(codec, value, rules.digits);
  }
  const key = isPastLastStep ? "too-high" : error === "ambiguous" && !second ? "not-a-number" : error;
  const [cause, unit] = key === "not-a-number" ? findCause(text, codec) : [];
  if (unit) values.unit = unit;
  // An author's own general message suits their page and language better than a precise English one.
  return say(wording, cause && (messages?.[cause] || !messages?.[key]) ? cause : key, values);
}
