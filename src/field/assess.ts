import { type NumberEntry, tryFormat } from "../core/codec.ts";
import { type Decimal, refuse, toNumber } from "../core/decimal.ts";
import { isCrossed, judge } from "../core/rules.ts";
import { explain } from "../locale/explain.ts";
import type { Messages } from "../locale/message-keys.ts";
import { fill, say } from "../locale/messages.ts";
import { pageWide } from "../locale/registry.ts";
import type { NumberOptions } from "./options.ts";
import type { Settings } from "./settings.ts";
import { refusal, type SpinButtonOutput, VALID, type Validate, type Validity } from "./validity.ts";

/** What a field's messages are made of. */
export interface Wording {
  readonly messages?: Partial<Messages> | undefined;
  readonly label: string;
}

export function outputOf(exact: Decimal | null): SpinButtonOutput {
  return { value: toNumber(exact), exact };
}

/** The verdict of the built-in rules, with its message. */
export function assessBuiltIn(
  entry: NumberEntry,
  settings: Settings,
  { messages, label }: Wording,
): Validity {
  const { codec } = settings;
  // Only a custom codec lacks a group mark, and only such a one can fail to write a number.
  const isUnwritable =
    entry.exact && codec.group === undefined && tryFormat(codec, entry.exact) === undefined;
  const error = judge(entry, settings) ?? (isUnwritable ? "not-a-number" : null);
  if (!error) return VALID;
  if (isCrossed(settings)) return refusal(error, say(messages, "unavailable", { label }));
  const { spellings, text = "" } = entry;
  if (spellings) return refusal(error, say(messages, "ambiguous", { ...spellings, text, label }));
  return refusal(error, explain(error, entry, settings, settings, messages, label));
}

export function namedRules(): Map<string, Validate> {
  return pageWide(".rules", () => new Map());
}

/** The function behind `validate`. A name that was never registered throws. */
export function ruleOf({ validate }: NumberOptions): Validate | undefined {
  if (typeof validate !== "string") return validate;
  return namedRules().get(validate) ?? refuse("validate", "a name given to registerRule", validate);
}

/** The verdict of the author's rule. A rule that throws refuses the entry, and its error goes to `report`. */
export function assessRule(
  rule: Validate,
  exact: Decimal | null,
  other: (name: string) => Decimal | null,
  { messages, label }: Wording,
  report: (error: unknown) => void,
): Validity {
  try {
    const message = rule(toNumber(exact), { exact, other: (name) => outputOf(other(name)) });
    if (!message) return VALID;
    // A promise or `true` would otherwise be shown to the user as the message.
    if (typeof message !== "string") refuse("the result of validate", "a message or nothing", message);
    return refusal("custom", fill(message, { label }));
  } catch (error) {
    report(error);
    return refusal("custom", say(messages, "unchecked", { label }));
  }
}
