import type { Clip, Driver } from "../driver.ts";
import type { Field } from "../field.ts";
import type { Session } from "../session.ts";
import { sleep } from "../time.ts";

/** Some fields add tab stops of their own, such as their buttons, once focus is near. */
const MOST_TABS = 4;
const LATE_INDICATOR_MS = 250;

type Screen = NonNullable<Driver["screen"]>;

/** Steps off the field and tabs back, so that the cost does not grow with the page. */
async function isReachedByTab(field: Field): Promise<boolean> {
  const { driver } = field.session;
  await driver.press("Shift+Tab");
  if ((await field.read()).hasFocus) return (await driver.probe.isTabStop(field.id)) ?? false;
  for (let presses = 0; presses < MOST_TABS; presses++) {
    await driver.press("Tab");
    if ((await field.read()).hasFocus) return true;
  }
  return false;
}

async function isTrap(field: Field): Promise<boolean> {
  const { driver } = field.session;
  await field.tryFocus();
  await driver.press("Tab");
  if (!(await field.until(({ hasFocus }) => !hasFocus)).hasFocus) return false;
  // From the only control of a dialog or a page, Tab rightly comes round to it again.
  return !(await driver.probe.isOnlyStop(field.id));
}

/** Judges the way in and out by Tab. True if the field can have focus at all. */
export async function checkTab(field: Field): Promise<boolean> {
  const { lock, isInComposite } = field.initial;
  const takesFocus = (await field.tryFocus()).hasFocus;
  const isReached = takesFocus && (await isReachedByTab(field));
  if (!isReached && lock === null) {
    if (takesFocus && isInComposite)
      field.cannotJudge("keyboard-step", "a grid or toolbar decides how it is reached");
    else await field.fail("keyboard-step", "The field cannot be reached by Tab.");
  }
  if (takesFocus && (await isTrap(field))) await field.fail("keyboard-trap", "Tab does not leave the field.");
  await field.leave();
  return takesFocus && (isReached || lock === null);
}

async function unfocus(field: Field): Promise<void> {
  const { driver } = field.session;
  await field.leave();
  await driver.nextFrame();
  // A dialog's focus trap may hand focus straight back.
  if ((await field.read()).hasFocus) await driver.press("Tab");
}

async function captureFocused(
  field: Field,
  screen: Screen,
  clip: Clip | undefined,
  delayMs = 0,
): Promise<string> {
  const { probe } = field.session.driver;
  await field.tryFocus();
  if (delayMs > 0) await sleep(delayMs);
  await probe.deselect(field.id);
  await probe.frame(field.id);
  return screen.capture(clip);
}

/** A second, slower look at the whole viewport, for an indicator that comes late or is drawn far from the field. */
async function changesViewport(field: Field, screen: Screen): Promise<boolean> {
  const focused = await captureFocused(field, screen, undefined, LATE_INDICATOR_MS);
  await unfocus(field);
  await field.session.driver.probe.frame(field.id);
  if ((await screen.capture()) === focused) return false;
  // Something that moves by itself, such as a clock, is no indicator.
  return (await captureFocused(field, screen, undefined, LATE_INDICATOR_MS)) === focused;
}

/** Compares pictures with and without focus. True if the picture of the field itself changes. */
async function photograph(field: Field, screen: Screen): Promise<boolean> {
  const { probe } = field.session.driver;
  await unfocus(field);
  await probe.mask(field.id);
  try {
    const clip = await probe.frame(field.id);
    if ((await screen.capture(clip)) !== (await captureFocused(field, screen, clip))) return true;
    if (await changesViewport(field, screen)) return false;
    await field.tryFocus();
    await field.fail("focus-visible", "Focus changes nothing on screen, the text caret aside.");
    return false;
  } finally {
    await probe.unmask();
  }
}

/**
 * Returns the visit to the state "focused", in the current colour scheme. Pictures are slow, so a field needs none
 * if focus restyles it exactly as it does one whose pictures have shown an indicator.
 */
export async function prepareFocused(
  session: Session,
  fields: Field[],
): Promise<(field: Field) => Promise<void>> {
  const { probe, screen } = session.driver;
  const camera = session.settings.disable.includes("focus-visible") ? undefined : screen;
  const visibleRestylings = new Set<string>();
  const looksOf = (subjects: Field[]) =>
    probe.looks(
      subjects.map(({ id }) => id),
      !!camera,
    );
  await probe.blur();
  await session.driver.nextFrame();
  const looksAtRest = await looksOf(fields);
  // A dialog's focus trap may have handed focus straight back.
  for (const [index, field] of fields.entries()) {
    if (!looksAtRest[index]?.hasFocus) continue;
    await unfocus(field);
    [looksAtRest[index]] = await looksOf([field]);
  }

  return async (field) => {
    const atRest = looksAtRest[fields.indexOf(field)];
    const { text } = await field.tryFocus();
    let [focused] = await looksOf([field]);
    const restyling = JSON.stringify([
      atRest?.paint,
      focused?.paint,
      focused?.leeway,
      text === field.initial.text,
    ]);
    if (camera && !visibleRestylings.has(restyling)) {
      const isComparable = atRest && atRest.paint !== focused?.paint && focused?.leeway !== undefined;
      if ((await photograph(field, camera)) && isComparable) visibleRestylings.add(restyling);
      await field.tryFocus();
      [focused] = await looksOf([field]);
    }
    session.recorder.reached(field.info, "focused");
    // Where focus changes nothing that axe reads, its verdict is the one that it gave at rest.
    if (focused?.appearance !== atRest?.appearance) await session.runAxe([field]);
    await field.leave();
  };
}
