// The rule `stepper-works`. Each check returns what is wrong with a button, as the rest of "The + button …".
import { boundsOf, type Field, type Move, PATIENCE_MS, quote } from "../field.ts";
import type { Reading } from "../in-page/reader.ts";
import { Clicker, type Stepper } from "./clicker.ts";
import { boundPassed, checkSync, isOutOfRange } from "./step.ts";
import { checkCarrier, hasOneValue } from "./stepping.ts";
import { goTo, gridOf, keysToward, makeRoom } from "./travel.ts";

const RULE = "stepper-works";

type Problem = string | undefined;

const change = ({ before, after }: Move) => `from ${quote(before.text)} to ${quote(after.text)}`;
const verbFor = (direction: number) => (direction > 0 ? "raises" : "lowers");

/** Clicks once. If nothing moves, the field may be at a bound that it does not declare, so it is stepped off that. */
async function firstMove(clicker: Clicker, opposite: Clicker): Promise<Move> {
  const { field, button } = clicker;
  const start = await field.read();
  const { min, max } = boundsOf(start);
  const value = field.valueOf(start) ?? Number.NaN;
  const isAtEnd =
    button.direction === 1 ? start.isStopped.up || value >= max : start.isStopped.down || value <= min;
  const move = await clicker.click(isAtEnd ? undefined : PATIENCE_MS);
  if (move.hasMoved || (await clicker.attempts()).length > 0) return move;
  const hasRoom =
    (field.canStep &&
      !!button.direction &&
      (await field.press(keysToward(-button.direction).arrow)).hasMoved) ||
    (await opposite.click(PATIENCE_MS)).hasMoved;
  await clicker.forgetAttempts();
  return hasRoom ? clicker.click(PATIENCE_MS) : move;
}

/** The direction in which the button goes. A first click may wrap round, so a wrong one gets a second. */
async function findDirection(clicker: Clicker, first: Move): Promise<{ way: number; move: Move }> {
  const way = clicker.wayBetween(first.before, first.after);
  if (way === clicker.button.direction) return { way, move: first };
  const second = await clicker.click(PATIENCE_MS);
  const secondWay = second.hasMoved ? clicker.wayBetween(second.before, second.after) : Number.NaN;
  return Number.isNaN(secondWay) ? { way, move: first } : { way: secondWay, move: second };
}

async function checkRelease(clicker: Clicker): Promise<Problem> {
  const { field } = clicker;
  let [last, changes] = [await makeRoom(field), 0];
  await clicker.hold((reading) => {
    if (clicker.differs(last, reading)) changes++;
    last = reading;
    return changes >= 2;
  });
  if (await clicker.runsOn()) return "goes on stepping after it is held and released";
  if (changes < 2) return undefined;

  await makeRoom(field);
  await clicker.dragOff();
  return (await clicker.runsOn()) ? "goes on stepping when it is released beside the button" : undefined;
}

/** Comes at the bound from the last step before it, with the button held, and then clicks there. */
async function checkBound(clicker: Clicker, way: number): Promise<Problem> {
  const { field } = clicker;
  const reading = await field.read();
  const { min, max } = boundsOf(reading);
  const bound = way > 0 ? max : min;
  if (!Number.isFinite(bound) || min > max) return undefined;
  const { size, origin } = gridOf(field, reading);
  const stepsToBound = Number((((bound - origin) * way) / size).toPrecision(12));
  const lastStep = origin + way * (Math.ceil(stepsToBound) - 1) * size;
  if (!(await goTo(field, lastStep)) && !(await goTo(field, bound))) {
    field.cannotJudge(RULE, "neither typing nor keys reached a bound, to click against it");
    return undefined;
  }
  const isBeyond = (later: Reading) => isOutOfRange(field, later);
  await clicker.hold(isBeyond);
  if (!isBeyond(await field.read())) await clicker.click();
  const after = await field.until((later) => !isBeyond(later));
  return isBeyond(after) ? `goes to ${quote(after.text)}, past the ${boundPassed(field, after)}` : undefined;
}

/** Does `work`. That the button submitted or reset its form, or asked for another page, outweighs what that found. */
async function withSideEffects(clicker: Clicker, work: () => Promise<Problem>): Promise<Problem> {
  const { field, button } = clicker;
  const { driver } = field.session;
  await clicker.forgetAttempts();
  await driver.probe.watchClicks(field.id, button.index);
  const problem = await work();
  const formAction = await driver.probe.endClickWatch();
  const attempts = await clicker.attempts();
  if (formAction === "reset") return "resets its form";
  if (formAction === "submit" || attempts.includes("form submission")) return "submits its form";
  // A GET is only ever blocked when it asks for a document.
  return attempts.some((attempt) => /^GET |^new window/.test(attempt)) ? "leads to another page" : problem;
}

/** Judges a plain click, and notes in `ways` the direction of a button that moves the value. */
async function checkClick(clicker: Clicker, opposite: Clicker, ways: Map<Stepper, number>): Promise<Problem> {
  const { field, button } = clicker;
  const first = await firstMove(clicker, opposite);
  if (!first.hasMoved) {
    if ((await clicker.attempts()).length === 0)
      return `does not change the value ${quote(first.after.text)}`;
    field.cannotJudge(RULE, "a button asked the server, which needs --allow-writes");
    return undefined;
  }
  await checkSync(field, first.before, first.after);
  if (await clicker.runsOn()) return "goes on stepping after a click";
  await field.leave();
  await checkCarrier(field, first.before);

  const { way, move } = await findDirection(clicker, first);
  ways.set(button, way);
  if (way === -(button.direction ?? 0)) return `${verbFor(way)} the value, ${change(move)}`;
  if (way === -(button.namedDirection ?? 0))
    return `${verbFor(way)} the value, but its name says the opposite`;
  if (!button.direction && way === ways.get(opposite.button))
    return `${verbFor(way)} the value, as the other one does`;
  if (Number.isNaN(way)) field.cannotJudge(RULE, "the field's notation does not tell which way a click went");
  return undefined;
}

async function checkButton(
  clicker: Clicker,
  opposite: Clicker,
  ways: Map<Stepper, number>,
): Promise<Problem> {
  await makeRoom(clicker.field);
  const problem = await withSideEffects(clicker, () => checkClick(clicker, opposite, ways));
  const way = ways.get(clicker.button);
  if (problem || way === undefined) return problem;
  return (await checkRelease(clicker)) ?? (Number.isNaN(way) ? undefined : checkBound(clicker, way));
}

async function checkLockedButton(clicker: Clicker): Promise<Problem> {
  const move = await clicker.click();
  return move.hasMoved ? `changes the ${move.before.lock} field, ${change(move)}` : undefined;
}

export async function checkSteppers(field: Field): Promise<void> {
  const { driver, recorder, settler } = field.session;
  await settler.show(field.id);
  const reading = await field.read();
  const { buttons = [], isDoubtful } = (await driver.probe.steppers(field.id)) ?? {};
  if (isDoubtful)
    field.cannotJudge(RULE, "it is not clear that the field's buttons are steppers, so none was clicked");
  if (buttons.length === 0) return;
  if (!reading.lock && hasOneValue(reading) && !field.canStep) {
    return field.cannotJudge(RULE, "the range leaves no room for a step");
  }
  recorder.reached(field.info, "clicked");

  const clickers = buttons.map((button) => new Clicker(field, button));
  const ways = new Map<Stepper, number>();
  for (const clicker of clickers) {
    const { direction, name } = clicker.button;
    const opposite = clickers.find(
      (other) => other !== clicker && (!direction || other.button.direction !== direction),
    );
    const problem = reading.lock
      ? await withSideEffects(clicker, () => checkLockedButton(clicker))
      : await checkButton(clicker, opposite as Clicker, ways);
    const title = direction ? `The ${direction > 0 ? "increase" : "decrease"} button` : "A stepper button";
    if (problem) await field.fail(RULE, `${title} (${name}) ${problem}.`, { element: name });
    // While the value runs away, nothing can be told of the other buttons.
    if (clicker.hasRunOn) return field.cannotJudge(RULE, "one button did not stop, so no more were clicked");
  }
  await field.leave();
}
