import type { NumberEntry } from "../src/core/codec.ts";
import { type Decimal, refuse } from "../src/core/decimal.ts";
import { type ErrorCode, judge, settle } from "../src/core/rules.ts";
import { assessBuiltIn, assessRule, outputOf, ruleOf, type Wording } from "../src/field/assess.ts";
import { isOn, type NumberOptions } from "../src/field/options.ts";
import { resolve, type Settings } from "../src/field/settings.ts";
import { cut, fill } from "../src/locale/messages.ts";
import { labelText } from "../src/markup/label.ts";
import type { SpinButtonResult } from "../src/markup/result.ts";
import { readMarked, readTyped, readWire, toNative, toPost } from "../src/markup/wire.ts";
import { type Body, entriesOf } from "./body.ts";

/** A field's props. Those that have no bearing on the verdict or its message are ignored. */
export type SpinButtonRules = NumberOptions & { name: string; disabled?: boolean | undefined };

/** Wider than `SpinButtonRules`, so that the component's own props type fits. */
export type FieldProps = NumberOptions & {
  name?: string | undefined;
  disabled?: unknown;
  id?: unknown;
  label?: unknown;
  defaultValue?: unknown;
  value?: unknown;
};

/** The result for a field with these props. Only one with `validate` can have the error `"custom"`. */
export type ResultFor<Props> = Props extends { validate: NonNullable<unknown> }
  ? SpinButtonResult<ErrorCode | "custom">
  : SpinButtonResult;

export type AnyResult = SpinButtonResult<ErrorCode | "custom">;

/** A field's result by its built-in rules, and the text that was posted for it. */
export interface Reading {
  readonly result: AnyResult;
  /** Unset for a disabled field, on which no rule runs. */
  readonly text?: string;
}

/** A working form never posts these, so the messages are for its developer, and are not translated. */
const MALFORMED = {
  missing: "The form sent no entry named “{name}”.",
  repeated: "The form sent more than one entry named “{name}”.",
  "not-text": "The form's entry named “{name}” is not text.",
};

function wordingOf(rules: FieldProps): Wording {
  return { messages: rules.messages, label: labelText(rules) };
}

function malformed(cause: keyof typeof MALFORMED, rules: FieldProps): Reading {
  const error = cause === "missing" ? "required" : "not-a-number";
  const message = fill(rules.messages?.[cause] ?? MALFORMED[cause], {
    name: rules.name ?? "",
    label: labelText(rules),
  });
  return { result: { ok: false, error, message, text: "" } };
}

/** The number that the field was rendered with, if that is what it posted. The widget leaves it as it is, too. */
function untouched(
  posted: string,
  { value, defaultValue }: FieldProps,
  settings: Settings,
): NumberEntry | undefined {
  const entry = readWire(String(value ?? defaultValue ?? ""), 0);
  const isPosted = [toNative(entry, settings), toPost(entry, settings)].includes(posted);
  return entry.exact !== null && isPosted && !judge(entry, settings) ? entry : undefined;
}

function readPosted(posted: unknown, rules: FieldProps, settings: Settings): Reading {
  if (typeof posted !== "string") return malformed("not-text", rules);
  const typed = readMarked(posted, settings) ?? readTyped(posted, settings);
  const entry = untouched(posted, rules, settings) ?? settle(typed, settings);
  const { error, message } = assessBuiltIn(entry, settings, wordingOf(rules));
  // What the field shows again: the text as it was typed, or the script's number as the server's input would hold it.
  const text = cut(typed.text ?? (settings.sendsTextInput ? (toNative(typed, settings) ?? "") : posted));
  return {
    result: error ? { ok: false, error, message, text } : { ok: true, ...outputOf(entry.exact) },
    text,
  };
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
export function withRule(
  { result, text }: Reading,
  rules: FieldProps,
  other: (name: string) => Decimal | null = withoutForm,
): AnyResult {
  const rule = ruleOf(rules);
  if (!rule || !result.ok || text === undefined) return result;
  const { error, message } = assessRule(rule, result.exact, other, wordingOf(rules), (thrown) => {
    if (thrown instanceof NeedsForm) throw thrown;
    console.error(thrown);
  });
  return error ? { ok: false, error, message, text } : result;
}

export function nameOf({ name }: FieldProps): string {
  return typeof name === "string" && name ? name : refuse("name", "the field's name in the form", name);
}

/** Reads and checks one field of a post, by the same rules as the widget. */
export function readSpinButton<Props extends FieldProps>(body: Body, rules: Props): ResultFor<Props> {
  return withRule(readEntries(entriesOf(body, nameOf(rules)), rules), rules) as ResultFor<Props>;
}

/** Reads every field of a repeated name, such as `qty[]`, in order. */
export function readSpinButtons<Props extends FieldProps>(body: Body, rules: Props): ResultFor<Props>[] {
  const settings = resolve(rules);
  return entriesOf(body, nameOf(rules)).map(
    (posted) => withRule(readPosted(posted, rules, settings), rules) as ResultFor<Props>,
  );
}
