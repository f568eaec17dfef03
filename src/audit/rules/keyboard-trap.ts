import { closest, tabStops } from "../in-page/dom.ts";
import type { Rule } from "./rule.ts";

export const keyboardTrap: Rule = {
  id: "keyboard-trap",
  severity: "error",
  wcag: ["2.1.2"],
  summary: "Tab leaves the field",
  fix: "Cancel only the keys that the field handles, never Tab.",
  checks: {
    async focused(field, { fail }) {
      if (!(await field.tryFocus()).hasFocus) return;
      await field.session.driver.press("Tab");
      if (!(await field.until(({ hasFocus }) => !hasFocus)).hasFocus) return;
      // From the only control of a dialog or a page, Tab rightly comes round to it again.
      const { input } = field.widget;
      const area =
        closest(input, "dialog, [role=dialog], [role=alertdialog]") ?? input.ownerDocument.documentElement;
      if (tabStops(area).some((stop) => stop !== input)) await fail("Tab does not leave the field.");
    },
  },
};
