import { readSpinButton } from "preact-spinbutton/ssr";
import { expect, test } from "vitest";
import { ENTER, SELECT_ALL, TAB, UP, withHosts } from "../harness/index.ts";

export function noScripts(browser) {
  withHosts(
    browser,
    (form) => {
      async function openAndFocus(fields) {
        await form.open(fields);
        expect(await browser.run(() => "fixture" in window)).toBe(false);
        await browser.click("label");
        await form.keys(SELECT_ALL);
      }

      test("2.5 typed into a field that allows fractions posts 2.5", async () => {
        await openAndFocus({ locale: "de-DE" });
        await form.keys("2.5", ENTER);
        expect(await form.submitted()).toBe("a=2.5");
      });

      test("7.5 in a percent field posts 7.5, and the server reads 0.075", async () => {
        const rules = { name: "a", format: { style: "percent" } };
        await openAndFocus(rules);
        expect(
          await browser.run(() => document.querySelector(".spinbutton-unit:not([hidden])").textContent),
        ).toBe("%");
        await form.keys("7.5", ENTER);
        const body = await browser.submitted();
        expect(String(body)).toBe("a=7.5");
        expect(readSpinButton(body, rules)).toEqual({ ok: true, value: 0.075, exact: "0.075" });
      });

      test("Up steps, Tab meets no dead button, and a number out of range blocks the form", async () => {
        await openAndFocus([{ defaultValue: 1, step: 2, min: 1, clearable: true }, { max: 5 }]);
        await form.keys(UP, TAB, "6", ENTER);
        await form.keys(SELECT_ALL, "5", ENTER);
        expect(await form.submitted()).toBe("a=3&b=5");
      });
    },
    ["component", "auto"],
  );
}
