import { readForm, renderErrorSummary } from "preact-spinbutton/ssr";
import { expect, test } from "vitest";
import { ENTER, eventually, inForm, SELECT_ALL, SHIFT_TAB, TAB, withHosts } from "../harness/index.ts";

const FEWER = "Field 2 must be fewer than Field 1.";
const PEOPLE = { defaultValue: 3, label: "Field 1" };
const CHILDREN = { defaultValue: 1, label: "Field 2", validate: "fewer than a" };

export function wholeForms(browser) {
  withHosts(
    browser,
    (form) => {
      test("a rule across two fields blocks the submit, and correcting either field lets it through", async () => {
        await form.open([PEOPLE, CHILDREN]);
        await form.keys(TAB, TAB, "3", ENTER);
        await form.expect({ error: "" }, { error: FEWER, submits: 0 });
        await form.keys(SELECT_ALL, "2");
        await form.expect({}, { error: "", valid: true });
        // The 1 on the way to 12 is no reason for a message.
        await form.keys(SHIFT_TAB, "1");
        await form.expect({}, { error: "", valid: false });
        await form.keys(ENTER);
        await form.expect({}, { error: FEWER, submits: 0, focused: true });
        await form.keys(SHIFT_TAB, "12");
        await form.expect({}, { error: "" });
        await form.keys(ENTER);
        expect(await form.submitted()).toBe("a=12&b=2");
      });

      test("rules that read each other settle", async () => {
        await form.open([{ ...PEOPLE, validate: "more than b" }, CHILDREN]);
        await form.keys(TAB, "1", TAB);
        await form.expect({ error: "Field 1 must be more than Field 2." }, { error: FEWER });
        await form.keys("0", TAB);
        await form.expect({ error: "", changes: ["1"] }, { error: "", changes: ["0"] });
      });

      test.for([{}, { id: "b" }])(
        "the server's refusal shows in the field and the summary, whose link lands in the field %j",
        async (ids) => {
          const fields = { a: PEOPLE, b: { ...CHILDREN, ...ids } };
          const { results, errors } = readForm({ a: "2", b: "4" }, fields);
          await form.open(
            [
              { ...PEOPLE, result: results.a },
              { ...CHILDREN, id: undefined, ...ids, result: results.b },
            ],
            { late: true, layout: (...html) => renderErrorSummary({ errors }) + inForm(...html) },
          );
          for (const enhanced of [false, true]) {
            if (enhanced) await form.arrive();
            await form.click("#after");
            await browser.click(".spinbutton-summary a");
            await form.expect({}, { enhanced, focused: true, error: FEWER, text: "4" });
          }
          await form.keys(SHIFT_TAB, "5", TAB);
          await form.expect({}, { error: "", valid: true });
        },
      );
    },
    ["component", "enhance", "auto"],
  );

  test("the summary has the focus when its page loads", async () => {
    const errors = [{ id: "town", message: "Enter a town" }];
    await browser.open({ body: `<input id="town">${renderErrorSummary({ errors })}` });
    await eventually(async () =>
      expect(await browser.run(() => document.activeElement.className)).toBe("spinbutton-summary"),
    );
  });

  withHosts(browser, (form) => {
    test("under validateOn=submit no message shows until the form is tried, and then as usual", async () => {
      await form.open([1, 2].map(() => ({ max: 5, defaultValue: 1, validateOn: "submit" })));
      await form.keys(TAB, "9", TAB);
      await form.expect({ error: "", valid: false });
      await form.keys(ENTER);
      await form.expect({ error: "Enter 5 or less.", submits: 0 });
      await form.keys(TAB, "8", TAB);
      await form.expect({}, { error: "Enter 5 or less." });
    });

    test.for(["named", "input", "handle"])(
      "setCustomValidity on the %s shows and blocks until it is cleared",
      async (target) => {
        const set = (message) =>
          browser.run((name, text) => fixture.field[name].setCustomValidity(text), target, message);
        await form.open({ defaultValue: 1 });
        await set("Taken.");
        await form.keys(TAB, "2", TAB);
        await form.click("#send");
        await form.expect({ error: "Taken.", submits: 0, focused: true, changes: ["2"] });
        await set("");
        await form.keys(ENTER);
        expect(await form.submitted()).toBe("a=2");
      },
    );

    test("a check of the form fires one invalid event for a field, with the field's own message", async () => {
      await form.open({ required: true, max: 5, messages: { "not-a-number": "Keine Zahl." } });
      const messages = () =>
        browser.run(() => {
          const heard = [];
          document.addEventListener("invalid", ({ target }) => heard.push(target.validationMessage), true);
          fixture.form.checkValidity();
          return heard;
        });
      await form.keys(TAB, "12abc");
      expect(await messages()).toEqual(["Keine Zahl."]);
      await form.keys(SELECT_ALL, "9");
      expect(await messages()).toEqual(["Enter 5 or less."]);
    });
  });
}
