import type { NumberEntry } from "../src/core/codec.ts";
import { type Decimal, refuse } from "../src/core/decimal.ts";
import { judge, settle } from "../src/core/rules.ts";
import { ask } from "../src/field/ask.ts";
import { assessBuiltIn, assessRule, type Other, outputOf, ruleOf } from "../src/field/assess.ts";
import { isOn, type NumberOptions } from "../src/field/options.ts";
import { resolve, type Settings } from "../src/field/settings.ts";
import type { Validity } from "../src/field/validity.ts";
import { fold } from "../src/locale/fold.ts";
import type { Malformed } from "../src/locale/message-keys.ts";
import { cut, type Wording } from "../src/locale/messages.ts";
import { labelText } from "../src/markup/label.ts";
import type { SpinButtonResult } from "../src/markup/result.ts";
import { isPlain, PLAIN, readPost, readWire, toNative, toPost, toWire } from "../src/markup/wire.ts";
import { type Body, entriesOf, RENUMBERED } from "./body.ts";
import { malformedMessage } from "./malformed.ts";

/** Text that may be one number in English and another in German. */
const DEPENDS_ON_LOCALE = /^\D*\d+[.,]\d{3,}\D*$/;

/** A field's props. Those that have no bearing on the verdict or its message are ignored. */
export type FieldProps = NumberOptions & {
  name?: string | undefined;
  disabled?: unknown;
  id?: unknown;
  label?: unknown;
  defaultValue?: unknown;
  value?: unknown;
};

/** A field's result by its built-in rules, and the text that was posted for it. */
export interface Reading {
  readonly result: SpinButtonResult;
  /** Unset for a disabled field, on which no rule runs. */
  readonly text?: string;
  readonly readAs?: Decimal | undefined;
}

function wordingOf(rules: FieldProps): Wording {
  return { messages: rules.messages, label: labelText(rules) };
}

function malformed(cause: Malformed, rules: FieldProps): Reading {
  const error = cause === "missing" ? "required" : "not-a-number";
  return { result: { ok: false, error, message: malformedMessage(cause, rules), text: "" } };
}

/** The number that the field was rendered with, if that is what it posted. The widget leaves it as it is, too. */
function untouched(
  posted: string,
  { value, defaultValue }: FieldProps,
  settings: Settings,
): NumberEntry | undefined {
  const entry = readWire(String(value ?? defaultValue ?? ""), 0);
  const spellings = [toNative(entry, settings), toPost(entry, settings)];
  // A cached page has a number input where the field now sends a text input by default.
  if (!settings.asksForText) spellings.push(toWire(entry.exact, settings.wirePower));
  return entry.exact !== null && spellings.includes(posted) ? entry : undefined;
}

/** What a refusal tells of the entry, so that the field can show it again. */
function refusal(
  { error, message }: Validity,
  { text = "", readAs }: Omit<Reading, "result">,
): SpinButtonResult | undefined {
  return error ? { ok: false, error, message, text, ...(readAs && { readAs }) } : undefined;
}

function readPosted(posted: unknown, rules: FieldProps, settings: Settings): Reading {
  if (typeof posted !== "string") return malformed(posted === RENUMBERED ? "renumbered" : "not-text", rules);
  const own = untouched(posted, rules, settings);
  const typed = own ?? readPost(posted, settings);
  const entry = own && !judge(own, settings) ? own : settle(typed, settings);
  const validity = assessBuiltIn(entry, settings, wordingOf(rules));
  // What the field shows again: the text as it was posted, without the script's prefix.
  const text = cut(typed.text ?? (posted.startsWith(PLAIN) ? (toNative(typed, settings) ?? "") : posted));
  const isLocal = !isPlain(text, settings) && DEPENDS_ON_LOCALE.test(fold(text));
  const shown = { text, readAs: (isLocal && typed.exact) || undefined };
  return { result: refusal(validity, shown) ?? { ok: true, ...outputOf(entry.exact) }, ...shown };
}

/** Reads all that was posted for a field that should appear once, by its built-in rules. */
export function readEntries(entries: unknown[], rules: FieldProps): Reading {
  const settings = resolve(rules);
  if (entries.length === 1) return readPosted(entries[0], rules, settings);
  // A disabled field posts nothing. Otherwise that is a wrong name or a cut request, and not an empty field.
  if (!entries.length && isOn(rules.disabled)) return { result: { ok: true, ...outputOf(null) } };
  return malformed(entries.length ? "repeated" : "missing", rules);
}

/** A mistake in the program, which is thrown to it, as against a rule that fails on what somebody posted. */
class NeedsForm extends TypeError {}

function withoutForm(): never {
  throw new NeedsForm("SpinButton: a rule that calls other needs the whole post, so read it with readForm");
}

/** Adds the verdict of the author's rule. `other` gives the number of another field of the post. */
export function withRule(reading: Reading, rules: FieldProps, other: Other = withoutForm): SpinButtonResult {
  const { result, text } = reading;
  const rule = ruleOf(rules);
  if (!rule || !result.ok || text === undefined) return result;
  const validity = assessRule(rule, result.exact, other, wordingOf(rules), (thrown) => {
    if (thrown instanceof NeedsForm) throw thrown;
    console.error(thrown);
  });
  return refusal(validity, reading) ?? result;
}

/** Adds the verdict of `validate`, and then that of `validateAsync`. */
export async function withAsyncRule(
  reading: Reading,
  rules: FieldProps,
  other: Other,
): Promise<SpinButtonResult> {
  const { text } = reading;
  const rule = ruleOf(rules, "validateAsync");
  const result = withRule(reading, rules, other);
  if (!rule || !result.ok || text === undefined) return result;
  const validity = await ask(rule, result.exact, other, wordingOf(rules), console.error);
  return refusal(validity, reading) ?? result;
}

/** A reader that cannot wait would skip `validateAsync`, and accept what the browser refuses. */
export function checkSynchronous({ validateAsync, name = "the field" }: FieldProps): void {
  if (validateAsync)
    throw new TypeError(`SpinButton: ${name} has validateAsync, so read it with readFormAsync`);
}

export function nameOf({ name }: FieldProps): string {
  return typeof name === "string" && name ? name : refuse("name", "the field's name in the form", name);
}

/** Reads and checks one field of a post, by the same rules as the widget. */
export function readSpinButton<Props extends FieldProps>(body: Body, rules: Props): SpinButtonResult {
  checkSynchronous(rules);
  return withRule(readEntries(entriesOf(body, nameOf(rules)), rules), rules);
}

/** Reads every field of a repeated name, such as `qty[]`, in order. */
export function readSpinButtons<Props extends FieldProps>(body: Body, rules: Props): SpinButtonResult[] {
  checkSynchronous(rules);
  const settings = resolve(rules);
  return entriesOf(body, nameOf(rules)).map((posted) => withRule(readPosted(posted, rules, settings), rules));
}
