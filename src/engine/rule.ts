import type { NumberEntry } from "../core/codec.ts";
import { type Decimal, refuse } from "../core/decimal.ts";
import { judge } from "../core/rules.ts";
import { assessBuiltIn, assessRule, ruleOf } from "../field/assess.ts";
import { nameInRow } from "../field/same-row.ts";
import { currentOf } from "../field/state.ts";
import { refusal, VALID, type Validate, type Validity } from "../field/validity.ts";
import { say } from "../locale/messages.ts";
import { PEEK, registry } from "../locale/registry.ts";
import { onEnd } from "../page/events.ts";
import { report } from "../page/guard.ts";
import type { Field, RuleMemory } from "./field.ts";

type Peekable = { [PEEK]?(): Decimal | null | undefined };

function memoryOf(field: Field): RuleMemory {
  field.rule ??= { verdicts: new Map(), names: new Map() };
  return field.rule;
}

/** What another field's rule sees of this one. As on the server, a disabled field has no number. */
export function peek({ state, settings, fault, input }: Field): Decimal | null {
  const current = currentOf(state, settings);
  return fault || judge(current, settings) || input.matches(":disabled") ? null : current.exact;
}

/** Tells the rules that read this field, but only of a change, so that rules which read each other come to rest. */
export function tellReaders(field: Field): void {
  const { painted, state, owner } = field;
  const { carrier } = field.elements;
  const readers = registry().readers.get(carrier.name);
  const seen = readers && owner.scope && `${carrier.name} ${peek(field)} ${!state.draft}`;
  const isSame = seen && seen === painted.seen;
  painted.seen = seen;
  if (readers && !isSame) for (const reader of [...readers]) reader(carrier, !!state.draft);
}

/** Drops the server's verdict if it is out of date, because a field that the rule reads has been corrected since. */
export function dropCorrectedError(field: Field): void {
  const { state, rule, options } = field;
  const isCorrected =
    state.toldValidity.valid && rule?.names.size && !rule.isIncomplete && !options.validateAsync;
  if (state.serverError?.isVerdict && isCorrected) field.send({ type: "serverError", error: undefined });
}

function follow(field: Field, name: string): void {
  const { readers } = registry();
  function reader(carrier: HTMLInputElement, isTyping: boolean): void {
    if (carrier === field.elements.carrier || (carrier.isConnected && carrier.form !== field.input.form))
      return;
    field.rule?.verdicts.clear();
    field.send({ type: "refresh", isQuiet: isTyping });
    // What `validateAsync` said holds only for the numbers that it read.
    if (!isTyping && field.waits.read?.some(([key, exact]) => (otherOf(field, key) ?? null) !== exact))
      field.send({ type: "answer" });
    dropCorrectedError(field);
  }
  const all = readers.get(name) ?? new Set();
  readers.set(name, all.add(reader));
  onEnd(field.life, () => all.delete(reader) && !all.size && readers.delete(name));
}

/** The number of another field, or `undefined` if that is not connected yet. Several fields of one name are no single number. */
export function otherOf(field: Field, key: string): Decimal | null | undefined {
  const { names } = memoryOf(field);
  const { carrier } = field.elements;
  const fieldsNamed = (name: string): Element[] =>
    [
      ...(carrier.getRootNode() as Document).querySelectorAll<HTMLInputElement>(
        `input[name=${JSON.stringify(name)}]`,
      ),
    ].filter((other) => other.form === carrier.form && other.closest("[data-spinbutton],[data-enhanced]"));
  const inRow = nameInRow(carrier.name, key);
  const nearest = fieldsNamed(inRow);
  const name = names.get(inRow) || nearest[0] ? inRow : key;
  const [found, another] = name === inRow ? nearest : fieldsNamed(name);
  if (!names.has(name)) follow(field, name);
  names.set(name, names.get(name) || !!found);
  // One that has been removed since counts as empty.
  if (!names.get(name)) refuse("the name for other", "that of a spin button in the same form", key);
  return found && !another ? (found as Peekable)[PEEK]?.() : null;
}

function runRule(field: Field, rule: Validate, exact: Decimal | null, memory: RuleMemory): Validity {
  function other(name: string): Decimal | null {
    const found = otherOf(field, name);
    memory.isIncomplete ||= found === undefined;
    return found ?? null;
  }
  Object.assign(memory, { isIncomplete: false, isRunning: true });
  const verdict = assessRule(rule, exact, other, field, (error) => memory.isIncomplete || report(error));
  memory.isRunning = false;
  // It runs again as soon as the field that it lacks is connected.
  return memory.isIncomplete ? VALID : verdict;
}

/** The verdict on an entry: that of the field's options, then of the built-in rules, then of `validate`. */
export function assess(field: Field, entry: NumberEntry): Validity {
  const { options, fault } = field;
  if (fault) return refusal("not-a-number", `${say(field, "unavailable")} (${fault})`);
  const builtIn = assessBuiltIn(entry, field.settings, field);
  const rule = ruleOf(options);
  if (!builtIn.valid || !rule || field.input.matches(":disabled")) return builtIn;

  const memory = memoryOf(field);
  const { verdicts } = memory;
  const verdict = verdicts.get(entry.exact) ?? runRule(field, rule, entry.exact, memory);
  // Only the committed entry and the draft are asked about again.
  for (const exact of verdicts.keys()) if (exact !== field.state.entry.exact) verdicts.delete(exact);
  verdicts.set(entry.exact, verdict);
  return verdict;
}
