// Strict rules about the ways out of a field and into it: the form, assistive technology, and the wheel.
import { boundsOf, type Field, PATIENCE_MS, quote } from "../field.ts";
import type { Post } from "../in-page/reader.ts";
import { now } from "../time.ts";
import { HUGE } from "./entry.ts";
import { keysToward, makeRoom } from "./travel.ts";

const WHEEL_NOTCH_PX = 100;

function valuesIn({ name, entries }: Post): string[] {
  return entries.filter(([key]) => key === name).map(([, value]) => value);
}

/** The rule `value-posted`. */
export async function checkPosted(field: Field): Promise<void> {
  const { driver } = field.session;
  const post = async () => (await driver.probe.posted(field.id)) ?? { name: "", hasForm: false, entries: [] };
  const { lock } = await field.read();
  if (lock === "disabled") return;
  const { name, hasForm } = await post();
  if (!name || !hasForm)
    return field.cannotJudge("value-posted", `the field has no ${name ? "form" : "name"}`);

  const canStep = field.canStep && !lock;
  const start = canStep ? await makeRoom(field) : await field.read();
  const before = valuesIn(await post());
  const hasMoved =
    canStep && ((await field.press("ArrowUp")).hasMoved || (await field.press("ArrowDown")).hasMoved);
  await field.leave();
  const { text, carried } = await field.read();
  const findProblem = async () => {
    const values = valuesIn(await post());
    if (values.length === 0) return text === "" ? undefined : "nothing";
    if (text !== "" && !start.isInvalid && values.every((value) => value === "")) return "an empty value";
    // A hidden input that is posted but lags behind is a matter for `posted-value`.
    const isCarried = carried !== null && carried === start.carried && values.includes(carried);
    return hasMoved && !isCarried && `${values}` === `${before}`
      ? `${quote(values.join(", "))} as before a step`
      : undefined;
  };
  for (const deadline = now() + PATIENCE_MS; (await findProblem()) && now() < deadline; )
    await driver.nextFrame();
  const problem = await findProblem();
  if (problem) {
    await field.fail(
      "value-posted",
      `The field shows ${quote(text)}, but under ${quote(name)} its form would post ${problem}.`,
    );
  }
}

/** Whether the field stops at a bound in this direction, although it declares none. */
async function hasSecretBound(field: Field, direction: number): Promise<boolean> {
  for (const entry of direction > 0 ? [HUGE] : [`-${HUGE}`, "0"]) {
    const earlier = await field.read();
    const entered = await field.enter(entry, () => false);
    if (entered.isInvalid || entered.text === "" || entered.text === earlier.text) continue;
    const outward = await field.press(keysToward(direction).arrow, PATIENCE_MS);
    if (!outward.hasMoved && (await field.press(keysToward(-direction).arrow)).hasMoved) return true;
  }
  return false;
}

/** The rule `value-exposed`. */
export async function checkExposed(field: Field): Promise<void> {
  const warn = (message: string) => field.fail("value-exposed", message);
  const isOperable = field.canStep && !field.initial.lock;
  const reading = isOperable ? await makeRoom(field) : await field.read();
  if (!reading.hasRole) {
    return warn(
      "The field is a plain text box to assistive technology, which is told no value and no bounds.",
    );
  }
  if (reading.control === "number") return;
  if (reading.text !== "" && !reading.isInvalid && reading.valueNow === null && !reading.valueText) {
    return warn(`The field shows ${quote(reading.text)}, but has neither aria-valuenow nor aria-valuetext.`);
  }
  if (!isOperable) return;
  const { min, max } = boundsOf(reading);
  for (const [bound, direction, side] of [
    [min, -1, "min"],
    [max, 1, "max"],
  ] as const) {
    if (Number.isFinite(bound) || !(await hasSecretBound(field, direction))) continue;
    return warn(`The field stops at a ${side}imum, but has no aria-value${side} that says so.`);
  }
}

/** The rule `wheel-safe`. */
export async function checkWheel(field: Field): Promise<void> {
  const { mouse, screen } = field.session.driver;
  if (!screen && field.initial.control === "number") {
    return field.cannotJudge(
      "wheel-safe",
      "only a browser knows what the wheel does to a native number input",
    );
  }
  if (!field.initial.lock) await makeRoom(field);
  // Most fields that take the wheel do so only while they have focus.
  const before = await field.tryFocus();
  if (!(await mouse.moveTo(field.id, null)))
    return field.cannotJudge("wheel-safe", "something covers the field");
  const isAtTop = (field.valueOf(before) ?? -Infinity) >= boundsOf(before).max;
  await mouse.wheel(isAtTop ? WHEEL_NOTCH_PX : -WHEEL_NOTCH_PX);
  // The browser hands a wheel event to the page with the next frame.
  await field.session.driver.nextFrame();
  const { after, hasMoved } = await field.moveFrom(before);
  if (hasMoved) {
    await field.fail(
      "wheel-safe",
      `One notch of the wheel changed ${quote(before.text)} to ${quote(after.text)}.`,
    );
  }
  await field.leave();
}
