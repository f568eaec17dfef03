// Each function returns what is wrong with a button, as the rest of "The increase button …".
import { clickableSteppers, hasDoubtfulButtons } from "../in-page/steppers.ts";
import { Clicker } from "../run/clicker.ts";
import { describeChange, type Field, type Move, PATIENCE_MS, quote } from "../run/field.ts";
import { goTo, gridOf, keysToward, makeRoom } from "../run/travel.ts";
import type { Rule, Verdict } from "./rule.ts";

type Problem = string | undefined;

const verbFor = (way: number): string => (way > 0 ? "raises" : "lowers");

/** Clicks once. If nothing moves, the field may be at a bound that it does not declare, so it is stepped off that. */
async function firstMove(clicker: Clicker, opposite: Clicker): Promise<Move> {
  const { field } = clicker;
  const { direction } = clicker.button;
  const move = await clicker.click(field.isAtEnd(direction ?? -1) ? undefined : PATIENCE_MS);
  if (move.hasMoved || (await clicker.attempts()).length > 0) return move;
  const hasRoom =
    (field.canStep && direction && (await field.press(keysToward(-direction).arrow)).hasMoved) ||
    (await opposite.click(PATIENCE_MS)).hasMoved;
  await clicker.forgetAttempts();
  return hasRoom ? clicker.click(PATIENCE_MS) : move;
}

/** Judges a plain click, and notes the way that it goes. */
async function checkClick(clicker: Clicker, opposite: Clicker, { skip }: Verdict): Promise<Problem> {
  const { direction, namedDirection } = clicker.button;
  let move = await firstMove(clicker, opposite);
  if (!move.hasMoved) {
    if ((await clicker.attempts()).length === 0) return `does not change the value ${quote(move.after.text)}`;
    return void skip("a button asked the server, which needs --allow-writes");
  }
  if (await clicker.runsOn()) return "goes on stepping after a click";
  await clicker.field.judgeMove("click", move);

  // A first click may wrap round, so a wrong one gets a second.
  if (clicker.wayOf(move) !== direction) {
    const second = await clicker.click(PATIENCE_MS);
    if (clicker.wayOf(second)) move = second;
  }
  const way = clicker.wayOf(move);
  clicker.way = way;
  if (way === -(direction ?? 0)) return `${verbFor(way)} the value, ${describeChange(move)}`;
  if (way === -(namedDirection ?? 0)) return `${verbFor(way)} the value, but its name says the opposite`;
  if (!direction && way === opposite.way) return `${verbFor(way)} the value, as the other one does`;
  if (Number.isNaN(way)) skip("the field's notation does not tell which way a click went");
  return undefined;
}

async function checkLockedClick(clicker: Clicker): Promise<Problem> {
  const move = await clicker.click();
  return move.hasMoved ? `changes the ${move.before.lock} field, ${describeChange(move)}` : undefined;
}

/** Does `work`. That the button submitted or reset its form, or asked for another page, outweighs what that found. */
async function withSideEffects(clicker: Clicker, work: () => Promise<Problem>): Promise<Problem> {
  // The form's own events would not tell: an invalid form fires no `submit`.
  const button = clicker.element() as HTMLButtonElement | undefined;
  const clicks: Event[] = [];
  const listener = (event: Event) => clicks.push(event);
  button?.addEventListener("click", listener, true);
  await clicker.forgetAttempts();
  const problem = await work().finally(() => button?.removeEventListener("click", listener, true));
  const formAction = button?.form && clicks.some((click) => !click.defaultPrevented) ? button.type : "button";
  const attempts = await clicker.attempts();
  if (formAction === "reset") return "resets its form";
  if (formAction !== "button" || attempts.includes("form submission")) return "submits its form";
  // A GET is only ever blocked when it asks for a document.
  return attempts.some((attempt) => /^GET |^new window/.test(attempt)) ? "leads to another page" : problem;
}

async function checkRelease(clicker: Clicker): Promise<Problem> {
  let [before, changes] = [await makeRoom(clicker.field), 0];
  await clicker.hold((after) => {
    if (clicker.wayOf({ before, after }) !== 0) changes++;
    before = after;
    return changes >= 2;
  });
  if (await clicker.runsOn()) return "goes on stepping after it is held and released";
  if (changes < 2) return undefined;

  await makeRoom(clicker.field);
  await clicker.dragOff();
  return (await clicker.runsOn()) ? "goes on stepping when it is released beside the button" : undefined;
}

/** Comes at the bound from the last step before it, with the button held, and then clicks there. */
async function checkBound(clicker: Clicker, way: number, { skip }: Verdict): Promise<Problem> {
  const { field } = clicker;
  const { min, max } = field.read();
  const bound = way > 0 ? max : min;
  if (Number.isNaN(way) || !Number.isFinite(bound) || min > max) return undefined;
  const { size, origin } = gridOf(field);
  const stepsToBound = Number((((bound - origin) * way) / size).toPrecision(12));
  const lastStep = origin + way * (Math.ceil(stepsToBound) - 1) * size;
  if (!(await goTo(field, lastStep)) && !(await goTo(field, bound))) {
    return void skip("neither typing nor keys reached a bound, to click against it");
  }
  await clicker.hold((reading) => !!field.boundPassed(reading));
  if (!field.boundPassed()) await clicker.click();
  const { text } = await field.until((later) => !field.boundPassed(later));
  return field.boundPassed() && `goes to ${quote(text)}, past the ${field.boundPassed()}`;
}

async function checkButton(clicker: Clicker, opposite: Clicker, verdict: Verdict): Promise<Problem> {
  if (clicker.field.read().lock) return withSideEffects(clicker, () => checkLockedClick(clicker));
  await makeRoom(clicker.field);
  const problem = await withSideEffects(clicker, () => checkClick(clicker, opposite, verdict));
  if (problem || clicker.way === undefined) return problem;
  return (await checkRelease(clicker)) ?? checkBound(clicker, clicker.way, verdict);
}

async function checkSteppers(field: Field, verdict: Verdict): Promise<void> {
  const { fail, skip } = verdict;
  await field.show();
  const clickers = clickableSteppers(field.widget).map((button, index) => new Clicker(field, button, index));
  if (clickers.length === 0) {
    if (hasDoubtfulButtons(field.widget))
      skip("it is not clear that the field's buttons are steppers, so none was clicked");
    return;
  }
  if (!field.read().lock && field.hasOneValue() && !field.canStep)
    return skip("the range leaves no room for a step");
  field.session.log.reached(field.info.id, "clicked");

  for (const clicker of clickers) {
    const { direction } = clicker.button;
    const opposite = clickers.find(
      (other) => other !== clicker && (!direction || other.button.direction !== direction),
    );
    const problem = await checkButton(clicker, opposite as Clicker, verdict);
    const title = direction ? `The ${direction > 0 ? "increase" : "decrease"} button` : "A stepper button";
    if (problem) await fail(`${title} (${clicker.name}) ${problem}.`, { element: clicker.name });
    // While the value runs away, nothing can be told of the other buttons.
    if (clicker.hasRunOn) return skip("one button did not stop, so no more were clicked");
  }
  await field.leave();
}

export const stepperWorks: Rule = {
  id: "stepper-works",
  severity: "error",
  wcag: [],
  summary: "Each button steps its own way, stops at the bound and on release, and submits nothing",
  fix: 'Give each button type="button", step as the arrow key does, and end any repeat on every release.',
  strictChecks: { clicked: checkSteppers },
};
