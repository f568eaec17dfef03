import { checkBoundsOrder, visitBound } from "./checks/bounds.ts";
import { visitEmpty, visitInvalid } from "./checks/entry.ts";
import { checkTab, prepareFocused } from "./checks/focus.ts";
import { checkExposed, checkPosted, checkWheel } from "./checks/outlets.ts";
import { checkSteppers } from "./checks/steppers.ts";
import { checkLocked, visitStepped } from "./checks/stepping.ts";
import { restore } from "./checks/travel.ts";
import { checkTypedNumbers } from "./checks/typed-numbers.ts";
import type { Discovery } from "./discover.ts";
import { type Field, Unavailable } from "./field.ts";
import type { Reading } from "./in-page/reader.ts";
import { type RuleId, STRICT_RULE_IDS } from "./rules.ts";
import type { Session, State } from "./session.ts";

interface Round {
  state: State;
  /** The rule that goes unjudged if a field cannot take part. */
  rule: RuleId;
  /** Brings a field into the state and judges it. False if the field has no such state. */
  visit(field: Field, isAlone: boolean): Promise<boolean>;
}

const ROUNDS: Round[] = [
  { state: "stepped", rule: "keyboard-step", visit: visitStepped },
  { state: "at-min", rule: "range-respected", visit: (field) => visitBound(field, "min") },
  { state: "at-max", rule: "range-respected", visit: (field) => visitBound(field, "max") },
  { state: "invalid", rule: "error-exposed", visit: visitInvalid },
  { state: "empty", rule: "empty-value-now", visit: visitEmpty },
];

/** They come last, so that what the other rules find does not depend on them. axe has nothing new to see in them. */
const STRICT_CHECKS: { state: State; rule: RuleId; check(field: Field): Promise<void> }[] = [
  { state: "stepped", rule: "value-posted", check: checkPosted },
  { state: "stepped", rule: "value-exposed", check: checkExposed },
  { state: "stepped", rule: "wheel-safe", check: checkWheel },
  { state: "typed", rule: "typed-number-kept", check: checkTypedNumbers },
  { state: "clicked", rule: "stepper-works", check: checkSteppers },
];

/** Does `work` for each field, and returns those for which it was true. A field that is unavailable goes to `skip`. */
async function each(
  fields: Field[],
  work: (field: Field) => Promise<unknown>,
  skip: (field: Field, reason: string) => void,
): Promise<Field[]> {
  const passed: Field[] = [];
  for (const [index, field] of fields.entries()) {
    field.session.observer.onProgress?.(field.session.state, index, fields.length);
    try {
      if (await work(field)) passed.push(field);
    } catch (error) {
      if (!(error instanceof Unavailable)) throw error;
      skip(field, error.message);
    }
  }
  return passed;
}

function unjudged(rule: RuleId) {
  return (field: Field, reason: string) =>
    field.cannotJudge(rule, `in the state ${field.session.state}, ${reason}`);
}

function ignoreUnavailable(error: unknown): void {
  if (!(error instanceof Unavailable)) throw error;
}

function restoreAll(fields: Field[]): Promise<Field[]> {
  return each(fields, restore, () => {});
}

/**
 * Brings all fields into one state and then runs axe, which reads the whole page however small its scope:
 * a run for each field would make the time quadratic. Fields that got in each other's way take a turn alone.
 */
async function playRound(session: Session, fields: Field[], { state, rule, visit }: Round): Promise<void> {
  session.state = state;
  const leftAs = new Map<Field, Reading>();
  const disturbed: Field[] = [];
  const defer = (field: Field) => void disturbed.push(field);
  const visitAmongOthers = async (field: Field) =>
    (await visit(field, false)) && leftAs.set(field, await field.read());
  const isUndisturbed = async (field: Field) => {
    const { text, isInvalid } = leftAs.get(field) as Reading;
    const current = await field.read();
    return (current.text === text && (current.isInvalid || !isInvalid)) || defer(field);
  };
  const visitAlone = async (field: Field) => {
    if (await visit(field, true)) await session.inspect([field]);
    await restore(field);
  };

  const visited = await each(fields, visitAmongOthers, defer);
  await session.inspect(await each(visited, isUndisturbed, defer));
  if (disturbed.length === 0) return;
  await restoreAll(fields);
  await each(disturbed, visitAlone, unjudged(rule));
}

/** Each field has its value put back straight after its turn, since one field's value can lock or bound another. */
async function applyStrictRules(session: Session, fields: Field[]): Promise<void> {
  for (const { state, rule, check } of STRICT_CHECKS) {
    if (session.settings.disable.includes(rule)) continue;
    session.state = state;
    const checkAndRestore = async (field: Field) => {
      await check(field);
      await restore(field).catch(ignoreUnavailable);
    };
    await each(fields, checkAndRestore, unjudged(rule));
  }
  await session.driver.mouse.moveAway();
}

/** Takes fields through every state that needs scripts, puts their values back, and lists what it left unexamined. */
export async function drill(session: Session, { fields, listUnexamined }: Discovery): Promise<void> {
  for (const rule of session.settings.strict ? [] : STRICT_RULE_IDS) {
    session.recorder.couldNotJudge(rule, "it runs only with --strict");
  }
  if (fields.length > 0) await operate(session, fields);
  await listUnexamined();
}

async function operate(session: Session, fields: Field[]): Promise<void> {
  await session.driver.screen?.show("light");
  session.state = "rest";
  await session.inspect(fields);
  await each(fields, checkBoundsOrder, unjudged("range-respected"));

  session.state = "focused";
  const focusable = await each(fields, checkTab, unjudged("keyboard-step"));
  await session.inEachScheme(async () => {
    await each(focusable, await prepareFocused(session, focusable), unjudged("focus-visible"));
  });
  const locked = fields.filter(({ initial }) => initial.lock);
  await each(locked, checkLocked, unjudged("locked-value"));

  const operable = focusable.filter(({ initial }) => !initial.lock);
  for (const field of fields.filter((field) => !field.initial.lock && !operable.includes(field))) {
    for (const rule of ["focus-visible", "value-in-sync", "range-respected", "error-exposed"] as const) {
      field.cannotJudge(rule, "the field does not take focus");
    }
  }
  for (const round of ROUNDS) await playRound(session, operable, round);

  let touched = operable;
  if (session.settings.strict) {
    await restoreAll(operable);
    await applyStrictRules(session, fields);
    touched = fields;
  }

  const restored = await restoreAll(touched);
  for (const { info } of touched.filter((field) => !restored.includes(field))) {
    session.recorder.note(`The value of ${info.selector} could not be put back.`);
  }
}
