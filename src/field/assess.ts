import { type NumberEntry, tryFormat } from "../core/codec.ts";
import { type Decimal, refuse, toNumber } from "../core/decimal.ts";
import { isCrossed, judge } from "../core/rules.ts";
import { explain } from "../locale/explain.ts";
import { fill, say, type Wording } from "../locale/messages.ts";
import { registry } from "../locale/registry.ts";
import type { NumberOptions } from "./options.ts";
import { checkCodecName, type Settings } from "./settings.ts";
import {
  type RuleAnswer,
  type RuleContext,
  refusal,
  type SpinButtonOutput,
  VALID,
  type Validate,
  type Validity,
} from "./validity.ts";

export function outputOf(exact: Decimal | null): SpinButtonOutput {
  return { value: toNumber(exact), exact };
}

/** The verdict of the built-in rules, with its message. */
export function assessBuiltIn(entry: NumberEntry, settings: Settings, wording: Wording): Validity {
  const { codec } = settings;
  // Only a custom codec lacks a group mark, and only such a one can fail to write a number.
  const isUnwritable =
    entry.exact && codec.group === undefined && tryFormat(codec, entry.exact) === undefined;
  const error = judge(entry, settings) ?? (isUnwritable ? "not-a-number" : null);
  if (!error) return VALID;
  if (isCrossed(settings)) return refusal(error, say(wording, "unavailable"));
  const { spellings, text = "" } = entry;
  if (spellings) return refusal(error, say(wording, "ambiguous", { ...spellings, text }));
  return refusal(error, explain(error, entry, settings, wording));
}

/** The function behind `validate` or `validateAsync`. A name that was never registered throws. */
export function ruleOf<Option extends "validate" | "validateAsync" = "validate">(
  options: NumberOptions,
  option = "validate" as Option,
): Exclude<NumberOptions[Option], string> {
  const given = options[option];
  const rule =
    typeof given === "string"
      ? (registry().rules.get(given) ?? refuse(option, "a name given to registerRule", given))
      : given;
  return rule as Exclude<NumberOptions[Option], string>;
}

/** Throws for a codec or a rule whose name is not registered. */
export function checkNames(options: NumberOptions): void {
  checkCodecName(options);
  ruleOf(options);
  ruleOf(options, "validateAsync");
}

/** Gives the number of another field of the form. */
export type Other = (name: string) => Decimal | null;

export function contextOf(exact: Decimal | null, other: Other): RuleContext {
  return { exact, other: (name) => outputOf(other(name)) };
}

export function verdictOf(answer: RuleAnswer, option: string, { label }: Wording): Validity {
  if (!answer) return VALID;
  // A promise or `true` would otherwise be shown to the user as the message.
  if (typeof answer !== "string") refuse(`the result of ${option}`, "a message or nothing", answer);
  return refusal("custom", fill(answer, { label }));
}

/** The verdict when a rule has failed to give one. */
export function unchecked(wording: Wording): Validity {
  return refusal("custom", say(wording, "unchecked"));
}

/** The verdict of the author's rule. A rule that throws refuses the entry, and its error goes to `report`. */
export function assessRule(
  rule: Validate,
  exact: Decimal | null,
  other: Other,
  wording: Wording,
  report: (error: unknown) => void,
): Validity {
  try {
    return verdictOf(rule(toNumber(exact), contextOf(exact, other)), "validate", wording);
  } catch (error) {
    report(error);
    return unchecked(wording);
  }
}
