import { isTabStop } from "../in-page/dom.ts";
import { describeChange, type Field, type Move, quote } from "../run/field.ts";
import type { Rule } from "./rule.ts";

/** Some fields add tab stops of their own, such as their buttons, once focus is near. */
const MOST_TABS = 4;

/** Steps off the field and tabs back, so that the cost does not grow with the page. */
async function isReachedByTab(field: Field): Promise<boolean> {
  const { driver } = field.session;
  await field.tryFocus();
  await driver.press("Shift+Tab");
  if ((await field.recall()).hasFocus) return isTabStop(field.widget.input);
  for (let presses = 0; presses < MOST_TABS; presses++) {
    await driver.press("Tab");
    if ((await field.recall()).hasFocus) return true;
  }
  return false;
}

export const keyboardStep: Rule = {
  id: "keyboard-step",
  severity: "error",
  wcag: ["2.1.1"],
  summary: "Tab reaches the field, Up raises its value and Down lowers it",
  fix: "Put the field in the tab order, and step its value on ArrowUp and ArrowDown.",
  checks: {
    async focused(field, { fail, skip }) {
      if (field.initial.lock || (field.takesFocus && (await isReachedByTab(field)))) return;
      if (field.takesFocus && field.initial.isInComposite)
        skip("a grid or toolbar decides how it is reached");
      else await fail("The field cannot be reached by Tab.");
    },

    async stepped(field, { fail, skip }) {
      const [dead, alsoDead] = field.deadKeys;
      if (dead && field.hasOneValue()) return skip("the range leaves no room for a step");
      const keys = alsoDead ? "Up and Down do" : `${dead?.replace("Arrow", "")} does`;
      if (dead) return fail(`${keys} not change the value ${quote(field.read().text)}.`);

      const lowers = ({ before, after }: Move) =>
        !field.boundPassed(before) && field.valueOf(after) < field.valueOf(before);
      // Up may lower the value once, by wrapping, but not twice.
      const first = await field.step("ArrowUp");
      if (lowers(first) && lowers(await field.step("ArrowUp")))
        await fail(`Up lowers the value, ${describeChange(first)}.`);
    },
  },
};
