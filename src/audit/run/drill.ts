// Takes fields through every state that needs scripts, and puts their values back.
import { isTabStop } from "../in-page/dom.ts";
import type { Reading } from "../in-page/reader.ts";
import { appearance } from "../in-page/viewer.ts";
import { type Field, Unavailable } from "./field.ts";
import { inspect, inspectOnce } from "./inspect.ts";
import { judge, skip } from "./judge.ts";
import type { Session } from "./session.ts";
import { EDITED_STATES } from "./states.ts";
import { restore } from "./travel.ts";

type EditedState = keyof typeof EDITED_STATES;

function skipInState(field: Field, reason: string): void {
  skip(field, `in the state ${field.session.state}, ${reason}`);
}

/** Does `work` for each field, and returns those for which it was true. One that is unavailable goes to `onFailure`. */
async function each(
  fields: Field[],
  work: (field: Field) => unknown,
  onFailure = skipInState,
): Promise<Field[]> {
  const passed: Field[] = [];
  for (const [index, field] of fields.entries()) {
    field.session.log.progress(field.session.state, index, fields.length);
    try {
      await field.recall();
      if (await work(field)) passed.push(field);
    } catch (error) {
      if (!(error instanceof Unavailable)) throw error;
      onFailure(field, error.message);
    }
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
  const visit = EDITED_STATES[state];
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
    if (await visit(field)) await inspect(session, [field]);
    field.isAlone = false;
    await restore(field);
  });
}

/** The field has its value put back straight after its turn, since that value can lock or bound another field. */
async function judgeAndRestore(field: Field): Promise<void> {
  await judge(field);
  await restore(field).catch((error) => error instanceof Unavailable || Promise.reject(error));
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
    session.state = state;
    for (const field of unlocked) if (!field.takesFocus) skip(field, "the field does not take focus");
    await playRound(session, operable, state);
  }

  // The strict checks come last, so that what the others find does not depend on them.
  if (session.settings.strict) {
    await restoreAll(operable);
    session.phase = "strictChecks";
    for (session.state of ["stepped", "typed", "clicked"] as const) await each(fields, judgeAndRestore);
    await session.driver.moveMouse({ x: 0, y: 0 }, window.document.documentElement);
  }
  const touched = session.settings.strict ? fields : operable;
  const restored = await restoreAll(touched);
  for (const { info } of touched.filter((field) => !restored.includes(field))) {
    session.log.note(`The value of ${info.selector} could not be put back.`);
  }
}
