// Takes fields through every state that needs scripts, and puts their values back.
import { isTabStop } from "../in-page/dom.ts";
import type { Reading } from "../in-page/reader.ts";
import { appearance } from "../in-page/viewer.ts";
import { type Field, Unavailable } from "./field.ts";
import { inspect, inspectOnce } from "./inspect.ts";
import { enabledRules, judge, skipState, verdictOf } from "./judge.ts";
import type { Session } from "./session.ts";
import { EDITED_STATES } from "./states.ts";
import { restore } from "./travel.ts";

type EditedState = keyof typeof EDITED_STATES;

/** Awaits `work`, and tells `skip` if its field is unavailable. */
async function attempt(work: () => unknown, skip: (reason: string) => void): Promise<unknown> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Unavailable)) throw error;
    return skip(error.message);
  }
}

function skipHere(field: Field, reason: string): void {
  const { state } = field.session;
  skipState(field, state, `in the state ${state}, ${reason}`);
}

/** Does `work` for each field, and returns those for which it was true. */
async function each(fields: Field[], work: (field: Field) => unknown, skip = skipHere): Promise<Field[]> {
  const passed: Field[] = [];
  for (const [index, field] of fields.entries()) {
    field.session.log.progress(field.session.state, index, fields.length);
    const visit = () => field.recall().then(() => work(field));
    if (await attempt(visit, (reason) => skip(field, reason))) passed.push(field);
  }
  return passed;
}

function restoreAll(fields: Field[]): Promise<Field[]> {
  return each(fields, restore, () => {});
}

async function visitFocused(field: Field): Promise<void> {
  const { session, initial } = field;
  await field.show();
  await field.unfocus();
  const atRest = appearance(field.widget);
  if (session.scheme === "light") {
    field.takesFocus = (await field.tryFocus()).hasFocus && (!initial.lock || isTabStop(field.widget.input));
  }
  await judge(field);
  if (field.takesFocus) {
    await field.tryFocus();
    session.log.reached(field.info.id, "focused");
    // Where focus changes nothing that axe reads, its verdict is the one that it gave at rest.
    if (appearance(field.widget) !== atRest) await inspectOnce(field);
  }
  await field.leave();
}

/**
 * Brings all fields into one state and then runs axe, which reads the whole page however small its scope:
 * a run for each field would make the time quadratic. Fields that got in each other's way take a turn alone.
 */
async function playRound(session: Session, fields: Field[], state: EditedState): Promise<void> {
  session.state = state;
  const visit = (field: Field) =>
    EDITED_STATES[state](field, {
      judge: () => judge(field),
      skip: (reason) => skipState(field, state, reason),
      inspect: () => inspect(session, [field]),
    });
  const leftAs = new Map<Field, Reading>();
  const disturbed: Field[] = [];
  const defer = (field: Field) => void disturbed.push(field);
  const isUndisturbed = (field: Field) => {
    const [left, current] = [leftAs.get(field) as Reading, field.read()];
    return (current.text === left.text && (current.isInvalid || !left.isInvalid)) || defer(field);
  };
  const visitAmongOthers = async (field: Field) => (await visit(field)) && leftAs.set(field, field.read());

  await inspect(session, await each(await each(fields, visitAmongOthers, defer), isUndisturbed, defer));
  if (disturbed.length > 0) await restoreAll(fields);
  await each(disturbed, async (field) => {
    field.isAlone = true;
    const isThere = await visit(field).finally(() => {
      field.isAlone = false;
    });
    if (isThere) await inspect(session, [field]);
    await restore(field);
  });
}

/** Each field has its value put back straight after its turn, since one field's value can lock or bound another. */
async function applyStrictChecks(session: Session, fields: Field[]): Promise<void> {
  for (const state of ["stepped", "typed", "clicked"] as const) {
    session.state = state;
    const rules = enabledRules(session).filter(({ strictChecks }) => strictChecks?.[state]);
    const skipAll = (field: Field, reason: string) => {
      for (const rule of rules) verdictOf(rule, session, field).skip(`in the state ${state}, ${reason}`);
    };
    const visit = async (field: Field) => {
      for (const rule of rules) {
        const verdict = verdictOf(rule, session, field);
        await attempt(
          () => rule.strictChecks?.[state]?.(field, verdict),
          (reason) => verdict.skip(`in the state ${state}, ${reason}`),
        );
      }
      await attempt(
        () => restore(field),
        () => {},
      );
    };
    await each(fields, visit, skipAll);
  }
  await session.driver.moveMouse({ x: 0, y: 0 }, window.document.documentElement);
}

export async function drill(session: Session, fields: Field[]): Promise<void> {
  await session.driver.screen?.show("light");
  session.state = "rest";
  await inspect(session, fields);
  await each(fields, judge);

  session.state = "focused";
  await session.inEachScheme(() => each(fields, visitFocused));

  const unlocked = fields.filter(({ initial }) => !initial.lock);
  const operable = unlocked.filter(({ takesFocus }) => takesFocus);
  for (const state of Object.keys(EDITED_STATES) as EditedState[]) {
    for (const field of unlocked.filter(({ takesFocus }) => !takesFocus))
      skipState(field, state, "the field does not take focus");
    await playRound(session, operable, state);
  }

  // The strict checks come last, so that what the others find does not depend on them.
  if (session.settings.strict) {
    await restoreAll(operable);
    await applyStrictChecks(session, fields);
  }
  const touched = session.settings.strict ? fields : operable;
  const restored = await restoreAll(touched);
  for (const { info } of touched.filter((field) => !restored.includes(field))) {
    session.log.note(`The value of ${info.selector} could not be put back.`);
  }
}
