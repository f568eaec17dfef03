import { expect, test } from "vitest";
import { ENTER, inForm, SELECT_ALL, TAB, withHosts } from "../harness/index.ts";

const STOCK = { defaultValue: 1, step: 1, validateAsync: "in stock" };
const asked = (browser) => browser.run(() => window.asked);

/** `validateAsync`. The rule "in stock" takes 100 ms. */
export function asking(browser) {
  withHosts(browser, (form) => {
    test("a submit waits for the answer, and then goes out once with its own button", async () => {
      const layout = (field) => inForm(field, '<button id="buy" name="action" value="buy">Buy</button>');
      await form.open(STOCK, { layout });
      await form.keys(TAB, "3");
      await form.click("#buy");
      await form.expect({
        submits: 0,
        pending: true,
        error: "",
        valid: true,
        announced: "Checking Field 1…",
      });
      await form.wait(100);
      expect(await form.submitted()).toBe("a=3&action=buy");
    });

    test("a refusal stops the submit, and the corrected entry is sent", async () => {
      await form.open(STOCK);
      await form.keys(TAB, "9", ENTER);
      await form.wait(100);
      await form.expect({ submits: 0, pending: false, error: "Only 3 are left.", focused: true });
      await form.keys(SELECT_ALL, "2", ENTER);
      await form.expect({ submits: 0, pending: true, error: "" });
      await form.wait(100);
      expect(await form.submitted()).toBe("a=2");
    });

    test("a held button asks once, at its end", async () => {
      await form.open(STOCK);
      await form.hold("up");
      await form.wait(1500);
      await form.letGo();
      await form.expect({ text: "23", pending: true });
      expect(await asked(browser)).toEqual([23]);
    });
  });
}
