import { readSpinButton, readSpinButtons } from "preact-spinbutton/ssr";
import { expect, test } from "vitest";
import { DOWN, ENTER, eventually, LEFT, TAB, UP, withHosts, withoutValidation } from "../harness/index.ts";

const GERMAN = { fallback: "text", locale: "de-DE" };
const EUROS = { ...GERMAN, format: { style: "currency", currency: "EUR" } };

export function textFallback(browser) {
  withHosts(
    browser,
    (form) => {
      test("a row of repeated names is read exactly, before the script and after it", async () => {
        const row = { ...EUROS, name: "row", digits: 3 };
        for (const late of [true, false]) {
          await form.open(
            [1.459, 1234, 1, 1, 1].map((defaultValue) => ({ ...row, defaultValue })),
            { late, layout: withoutValidation },
          );
          await form.keys(TAB, TAB, TAB, "1.234", TAB, "1,234", TAB, "10-15", ENTER);
          const results = readSpinButtons(await browser.submitted(), row);
          expect(results.map(({ exact, text }) => exact ?? text)).toEqual([
            "1.459",
            "1234",
            "1234",
            "1.234",
            "10-15",
          ]);
        }
      });

      test("the script arrives in mid-number, after an edit and after a refusal, and nothing is lost", async () => {
        await form.open([EUROS, { ...GERMAN, max: 5 }, GERMAN], { late: true });
        await form.keys(TAB, "2.000,75", TAB, "12abc", TAB, "1.24", LEFT);
        await form.arrive();
        await form.keys("3");
        await form.expect(
          { text: "2.000,75 €", posted: "2000.75", changes: ["2000.75"] },
          { text: "12abc", posted: "invalid:12abc", valid: false },
          { caret: "1.23|4", posted: "1234", enhanced: true, focused: true },
        );
      });

      test("a text input that is being typed in is a checked spin button as soon as the script arrives", async () => {
        await form.open({ locale: "de-DE", step: 0.5, max: 10 }, { late: true });
        await form.keys(TAB, "10,5");
        await form.arrive();
        await form.expect({ valid: false, posted: "10.5" });
        const aria = () => ["role", "aria-valuenow"].map((name) => document.activeElement.getAttribute(name));
        expect(await browser.run(aria)).toEqual(["spinbutton", "10.5"]);
        await form.keys(DOWN);
        await form.expect({ text: "10", valid: true, enhanced: true, focused: true });
      });

      test("bounds, steps, a reset and Back all hold", async () => {
        await form.open([{ ...EUROS, defaultValue: 1234.5, max: 1235, step: 0.5 }, GERMAN]);
        await form.keys(TAB, UP, UP, TAB, "12abc", TAB);
        await browser.driver.get(`http://127.0.0.1:${browser.site.port}/away`);
        await browser.driver.navigate().back();
        await eventually(() => browser.run(() => fixture.persisted));
        await form.expect({ text: "1.235,00 €", posted: "1235" }, { text: "12abc", valid: false });
        await form.click("#revert");
        await form.expect({ text: "1.234,50 €", posted: "1234.5" }, { text: "", posted: "" });
      });

      test("Back brings back a number that looks like thousands, in either input", async () => {
        const fields = [{}, { fallback: "text" }, { fallback: "number" }, { fallback: "number", step: 1 }];
        await form.open(fields.map((props) => ({ locale: "de-DE", ...props })));
        await form.keys(...fields.flatMap(() => [TAB, "1,234"]), TAB);
        await browser.driver.get(`http://127.0.0.1:${browser.site.port}/away`);
        await browser.driver.navigate().back();
        const posts = ["01.234", "01.234", "1.234", "01.234"];
        await form.expect(...posts.map((posted) => ({ text: "1,234", posted })));
      });

      test("a refused entry comes back as it was typed", async () => {
        const rules = { ...EUROS, name: "a", max: 5000 };
        const result = readSpinButton({ a: "6.000" }, rules);
        await form.open({ ...rules, result }, { late: true });
        await form.expect({ text: "6.000", error: "Enter 5.000,00\u00a0€ or less." });
        await form.arrive();
        await form.expect({ posted: "6000", valid: false, enhanced: true });
      });
    },
    ["component", "auto"],
  );
}
