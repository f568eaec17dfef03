import type { NumberEntry } from "../core/codec.ts";
import { type Decimal, refuse } from "../core/decimal.ts";
import { judge } from "../core/rules.ts";
import { assessBuiltIn, assessRule, ruleOf } from "../field/assess.ts";
import { currentOf, type ServerError } from "../field/state.ts";
import { refusal, VALID, type Validity } from "../field/validity.ts";
import { say } from "../locale/messages.ts";
import { pageWide } from "../locale/registry.ts";
import type { Field, RuleMemory } from "./field.ts";
import { report } from "./page.ts";
import { CONTROLLER, type Root } from "./scope.ts";

/** Hears that the field with this carrier has changed, come or gone. */
type Reader = (carrier: HTMLInputElement, isTyping: boolean) => void;

/** By the name of the field that they read. Page-wide, since a rule may read a field of another island or of `auto`. */
function readers(): Map<string, Set<Reader>> {
  return pageWide(".readers", () => new Map());
}

/** Only of a change, so that rules which read each other come to rest. */
export function tellReaders(field: Field): void {
  const {
    elements: { carrier },
    state,
  } = field;
  const all = readers().get(carrier.name);
  const seen = all && field.scope && `${carrier.name} ${peek(field)} ${!state.draft}`;
  const isSame = seen && seen === field.seenByReaders;
  field.seenByReaders = seen;
  if (all && !isSame) for (const reader of [...all]) reader(carrier, !!state.draft);
}

/** What another field's rule sees of this one. As on the server, a disabled field has no number. */
export function peek({ state, settings, fault, input }: Field): Decimal | null {
  const current = currentOf(state, settings);
  return fault || judge(current, settings) || input.matches(":disabled") ? null : current.exact;
}

/** Has the rule run again when next it is asked. */
export function forgetRule(field: Field): void {
  for (const stop of field.rule?.stops.values() ?? []) stop();
  field.rule = undefined;
}

function follow(field: Field, { stops }: RuleMemory, name: string): void {
  if (stops.has(name)) return;
  const reader: Reader = (carrier, isQuiet) => {
    if (carrier === field.elements.carrier || (carrier.isConnected && carrier.form !== field.input.form))
      return;
    forgetRule(field);
    field.send({ type: "refresh", isQuiet });
    if (isPutRight(field, field.state.serverError)) field.send({ type: "serverError", error: undefined });
  };
  const all = readers().get(name) ?? new Set();
  readers().set(name, all.add(reader));
  stops.set(name, () => all.delete(reader) && !all.size && readers().delete(name));
}

/** `undefined` for a field that is not taken over yet. Several fields of one name are no single number. */
function readOther({ input }: Field, name: string): Decimal | null | undefined {
  const named = (input.getRootNode() as Document).querySelectorAll<HTMLInputElement>(
    `input[name=${JSON.stringify(name)}]`,
  );
  const roots = [...named].flatMap(
    (other) => (other.form === input.form && other.closest<Root>("[data-spinbutton],[data-enhanced]")) || [],
  );
  const [root, another] = roots;
  if (!root) refuse("the name for other", "that of a spin button in the same form", name);
  if (another) return null;
  // Not now: the takeover runs that field's own rule, which may read this one.
  if (!root[CONTROLLER]?.peek) queueMicrotask(() => root[CONTROLLER]?.wake());
  return root[CONTROLLER]?.peek?.();
}

function runRule(field: Field, exact: Decimal | null, memory: RuleMemory): Validity {
  let isComplete = true;
  const other = (name: string): Decimal | null => {
    follow(field, memory, name);
    const found = readOther(field, name);
    isComplete &&= found !== undefined;
    return found ?? null;
  };
  const verdict = assessRule(
    (...given) => ruleOf(field.options)?.(...given),
    exact,
    other,
    { messages: field.options.messages, label: field.label },
    (error) => isComplete && report(error, field.input),
  );
  if (isComplete) return verdict;
  // It runs again as soon as the field that it lacks is taken over.
  memory.isWaiting = true;
  return VALID;
}

/** The field's verdict on an entry: that of its options, then of the built-in rules, then of the author's rule. */
export function assess(field: Field, entry: NumberEntry): Validity {
  const { options, label, fault } = field;
  const { messages } = options;
  if (fault) return refusal("not-a-number", `${say(messages, "unavailable", { label })} (${fault})`);
  const builtIn = assessBuiltIn(entry, field.settings, { messages, label });
  if (!builtIn.valid || !options.validate || field.input.matches(":disabled")) return builtIn;

  field.rule ??= { verdicts: new Map(), stops: new Map() };
  const { verdicts } = field.rule;
  const verdict = verdicts.get(entry.exact) ?? runRule(field, entry.exact, field.rule);
  // Only the committed entry and the draft are asked about again.
  for (const exact of verdicts.keys()) if (exact !== field.state.entry.exact) verdicts.delete(exact);
  verdicts.set(entry.exact, verdict);
  return verdict;
}

/** Whether the server's verdict is out of date, because a field that the rule reads has been corrected since. */
export function isPutRight(field: Field, error: ServerError | undefined): boolean {
  if (!error?.isVerdict || !assess(field, field.state.entry).valid) return false;
  return !!field.rule?.stops.size && !field.rule.isWaiting;
}
