import { readSpinButton } from "preact-spinbutton/ssr";
import { expect, test } from "vitest";
import {
  BACKSPACE,
  ENTER,
  inForm,
  SELECT_ALL,
  SHIFT_TAB,
  TAB,
  UP,
  withHosts,
  withoutValidation,
} from "../harness/index.ts";

const EUROS = { locale: "de-DE", format: { style: "currency", currency: "EUR" } };

export function forms(browser) {
  withHosts(browser, (form) => {
    const submitBy = {
      Enter: () => form.keys(ENTER),
      "a click": () => form.click("#send"),
      "requestSubmit()": () => browser.run(() => void setTimeout(() => fixture.form.requestSubmit())),
      "form.submit()": () => browser.run(() => void setTimeout(() => fixture.form.submit())),
    };

    test.for(Object.keys(submitBy))(
      "%s in the middle of an edit posts it, and 1.250,50 € as 1250.5, once each",
      async (way) => {
        await form.open([
          { locale: "de-DE", defaultValue: 3 },
          { ...EUROS, defaultValue: 1250.5 },
        ]);
        await form.keys(TAB, "8,5");
        await form.expect({ text: "8,5" }, { text: "1.250,50 €" });
        await submitBy[way]();
        expect(await form.submitted()).toBe("a=8.5&b=1250.5");
      },
    );

    test.for(Object.keys(submitBy))(
      "with novalidate, %s posts unreadable text behind invalid:, in its own place",
      async (way) => {
        await form.open(
          [1, 2, 3, 4].map((defaultValue) => ({ name: "row", defaultValue })),
          { layout: withoutValidation },
        );
        await form.keys(TAB, TAB, "12abc", TAB, TAB, "-");
        await submitBy[way]();
        expect(await form.submitted()).toBe("row=1&row=invalid:12abc&row=3&row=invalid:-");
      },
    );

    test("with novalidate, ambiguous text that looks like a plain decimal is refused by the server too", async () => {
      const rules = { name: "a", locale: "fr-FR" };
      await form.open({ ...rules, defaultValue: 5 }, { layout: withoutValidation });
      await form.keys(TAB, "1.234", ENTER);
      const body = await browser.submitted();
      expect(body.getAll("a")).toEqual(["invalid:1.234"]);
      const result = readSpinButton(body, rules);
      expect(result).toMatchObject({ ok: false, error: "ambiguous", text: "1.234" });
      await form.open({ ...rules, result }, { layout: withoutValidation });
      await form.expect({ text: "1.234", posted: "invalid:1.234", error: result.message });
    });

    test("clearing the field and pressing Enter posts empty", async () => {
      await form.open({ defaultValue: 3 });
      await form.keys(TAB, BACKSPACE, ENTER);
      expect(await form.submitted()).toBe("a=");
    });

    test("Enter submits a form of one field and no button", async () => {
      await form.open(
        { defaultValue: 3 },
        { layout: (field) => `<form method="post" action="/submit">${field}</form>` },
      );
      await form.click("label");
      await form.keys(SELECT_ALL, "8", ENTER);
      expect(await form.submitted()).toBe("a=8");
    });

    test.for([
      ["unreadable", "abc", "This cannot be read as a number."],
      ["out of range", "11", "Enter 10 or less."],
      ["empty when required", BACKSPACE, "Enter a number."],
    ])("a field that is %s blocks the submit, says why and takes focus", async ([, typed, error]) => {
      await form.open({ defaultValue: 3, max: 10, required: true });
      await form.keys(TAB, typed, ENTER);
      await form.expect({ error, submits: 0 });
      await form.keys(TAB, TAB, ENTER);
      await form.expect({ error, submits: 0, focused: true });
    });

    test("FormData and form.elements follow every keystroke, without ending the edit", async () => {
      await form.open({ ...EUROS, id: "a", defaultValue: 3 });
      await form.keys(TAB);
      for (const [typed, caret, posted] of [
        ["-", "-|", "invalid:-"],
        ["1", "-1|", "-1"],
        [",", "-1,|", "-1"],
        ["5", "-1,5|", "-1.5"],
        ["x", "-1,5x|", "invalid:-1,5x"],
      ]) {
        await form.keys(typed);
        await form.expect({ posted, caret, changes: [], error: "" });
        expect(await browser.run(() => fixture.form.elements.a.value)).toBe(posted);
      }
    });

    test("assigning form.elements[name].value updates the field, and focus() reaches it", async () => {
      await form.open({ ...EUROS, defaultValue: 3 });
      await browser.run(() => {
        fixture.form.elements.a.value = "1234.5";
        fixture.form.elements.a.focus();
      });
      await form.expect({ text: "1.234,50 €", posted: "1234.5", focused: true, changes: [] });
    });

    test.for(["9", "abc"])(
      "a reset after typing %s shows and posts the default 5 with no error, focused or not",
      async (typed) => {
        const restored = { text: "5,00 €", posted: "5", error: "", valid: true, valueNow: "5" };
        await form.open([
          { ...EUROS, defaultValue: 5 },
          { ...EUROS, defaultValue: 5 },
        ]);
        await form.keys(TAB, typed, TAB, typed);
        await browser.run(() => fixture.form.reset());
        await form.expect(restored, { ...restored, focused: true });
        await form.keys(SELECT_ALL, typed);
        await form.click("#revert");
        await form.expect(restored, restored);
        await form.click("#send");
        expect(await form.submitted()).toBe("a=5&b=5");
      },
    );

    test("a script reads the default straight after reset(), and a cancelled reset changes nothing", async () => {
      await form.open({ defaultValue: 5000 });
      await form.keys(TAB, "abc", TAB);
      expect(
        await browser.run(() => {
          fixture.form.reset();
          return [fixture.field.text, fixture.field.posted];
        }),
      ).toEqual(["5,000", "5000"]);
      await form.keys(SHIFT_TAB, "9", TAB);
      await browser.run(() => fixture.form.addEventListener("reset", (event) => event.preventDefault()));
      await form.click("#revert");
      await form.expect({ text: "9", posted: "9" });
    });

    test("the form attribute ties validation, reset and Enter to a form elsewhere", async () => {
      const layout = (field) => `${inForm()}${field}`;
      await form.open({ form: "form", locale: "de-DE", defaultValue: 5 }, { layout });
      await form.click("label");
      await form.keys(SELECT_ALL, "abc", ENTER);
      await form.expect({ posted: "invalid:abc", submits: 0 });
      await browser.run(() => fixture.form.reset());
      await form.expect({ text: "5", error: "" });
      await form.keys(SELECT_ALL, "2,5", ENTER);
      expect(await form.submitted()).toBe("a=2.5");
    });

    test("a disabled fieldset stops keys, buttons, validation and posting, until it is enabled", async () => {
      const layout = (first, second) => inForm(`<fieldset disabled>${first}</fieldset>`, second);
      await form.open([{ defaultValue: 5 }, { defaultValue: 1 }], { layout });
      await form.click("up");
      await form.click("#before");
      await form.keys(TAB, UP);
      await form.expect({ text: "5", posted: null, buttons: ["(down)", "(up)"] }, { text: "2" });
      await browser.run(() => document.querySelector("fieldset").toggleAttribute("disabled"));
      await form.click("up");
      await form.expect({ posted: "6" });
      await form.keys("abc", TAB);
      await browser.run(() => document.querySelector("fieldset").toggleAttribute("disabled"));
      await form.click("#send");
      expect(await form.submitted()).toBe("b=2");
    });

    test("simulated autofill, of the visible or the named input, is shown, posted and reported", async () => {
      await form.open(
        [1, 2].map((defaultValue) => ({ locale: "de-DE", defaultValue, autocomplete: "transaction-amount" })),
      );
      await browser.run(() => {
        const [first, second] = fixture.fields;
        // Browsers and password managers write past any property that a page has defined.
        for (const [input, value] of [
          [first.input, "1234,5"],
          [second.named, "1234.5"],
        ]) {
          Reflect.set(HTMLInputElement.prototype, "value", value, input);
          for (const type of ["input", "change"]) input.dispatchEvent(new Event(type, { bubbles: true }));
        }
      });
      const filled = { text: "1.234,5", posted: "1234.5", changes: ["1234.5"], events: ["input", "change"] };
      await form.expect(filled, filled);
    });
  });
}
