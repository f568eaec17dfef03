import { pointAt } from "../run/clicker.ts";
import { quote } from "../run/field.ts";
import { makeRoom } from "../run/travel.ts";
import type { Rule } from "./rule.ts";

const NOTCH_PX = 100;

export const wheelSafe: Rule = {
  id: "wheel-safe",
  severity: "warning",
  wcag: [],
  summary: "Scrolling over the field does not change its value",
  fix: "Leave the wheel to the page, unless the user has asked for it to step.",
  strictChecks: {
    async stepped(field, { fail, skip }) {
      const { driver } = field.session;
      if (!driver.screen && field.initial.control === "number") {
        return skip("only a browser knows what the wheel does to a native number input");
      }
      if (!field.initial.lock) await makeRoom(field);
      // Most fields that take the wheel do so only while they have focus.
      const before = await field.tryFocus();
      if (!(await pointAt(driver, () => field.widget.input))) return skip("something covers the field");
      await driver.wheel(field.isAtEnd(1) ? NOTCH_PX : -NOTCH_PX);
      // The browser hands a wheel event to the page with the next frame.
      await driver.nextFrame();
      const { after, hasMoved } = await field.moveFrom(before, "the wheel");
      if (hasMoved)
        await fail(`One notch of the wheel changed ${quote(before.text)} to ${quote(after.text)}.`);
      await field.leave();
    },
  },
};
