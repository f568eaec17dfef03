import { readSpinButton } from "preact-spinbutton/ssr";
import { expect, test } from "vitest";
import { END, ENTER, Form, SELECT_ALL, TAB, withHosts, withoutValidation } from "../harness/index.ts";

const PRICE = { name: "a", locale: "de-DE", step: "0.01", format: { style: "currency", currency: "EUR" } };
const GERMAN_PAGE = { late: true, lang: "de" };

/** On a German page to which no script comes. */
export function languagesWithoutScripts(browser, isGerman) {
  const form = new Form(browser, "auto");

  async function submit(rules, typed) {
    await form.open(rules, { ...GERMAN_PAGE, layout: withoutValidation });
    await browser.click("label");
    await form.keys(SELECT_ALL, typed, ENTER);
    const { exact, error, text } = readSpinButton(await browser.submitted(), rules);
    return exact ?? `${error} ${text}`;
  }

  test("the browser's interface is in the language that was asked for", async () => {
    await browser.open({ body: '<input type="number" step="any">', lang: "" });
    await browser.click("input");
    await browser.keys("7,5");
    // Where the page names no language, only the browser's own can make a decimal mark of that comma.
    expect((await browser.run(() => document.querySelector("input").value)) === "7.5").toBe(isGerman);
  });

  test.for([
    [PRICE, "2.000,75", "2000.75"],
    [PRICE, "25000,5", "25000.5"],
    [{ name: "a", locale: "de-DE", format: { style: "percent" } }, "7,5", "0.075"],
    [{ ...PRICE, max: 5000 }, "6.000,00", "too-high 6.000,00"],
    [PRICE, "10-15", "not-a-number 10-15"],
    [PRICE, "24k", "not-a-number 24k"],
  ])("in a text input %#, typing is read by the page's locale", async ([rules, typed, verdict]) => {
    expect(await submit(rules, typed)).toBe(verdict);
  });

  test("the number input never turns 6.000 into 6", async () => {
    expect(await submit({ ...PRICE, fallback: "number" }, "6.000")).toMatch(/^(ambiguous 6\.000|6000)$/);
  });
}

/** On a German page to which the script comes late. */
export function languagesWithScripts(browser) {
  withHosts(
    browser,
    (form) => {
      test.for(["number", "text"])(
        "in a %s input, 19, then the script, then ,99 is 19.99",
        async (fallback) => {
          await form.open({ ...PRICE, fallback }, GERMAN_PAGE);
          await form.keys(TAB, "19");
          await form.arrive();
          await form.keys(",99");
          await form.expect({ caret: "19,99|", posted: "19.99", focused: true });
        },
      );

      test("a focused field without an edit is taken over at once, with its selection or its caret", async () => {
        await form.open({ ...PRICE, defaultValue: 19 }, GERMAN_PAGE);
        await form.keys(TAB);
        await form.arrive();
        await form.expect({ caret: "[19,00 €]", focused: true, events: [], changes: [] });
        await form.open({ locale: "de-DE", defaultValue: 19 }, GERMAN_PAGE);
        await form.keys(TAB, END);
        await form.arrive();
        await form.keys(",99");
        await form.expect({ caret: "19,99|", posted: "19.99" });
      });

      test.for([
        ["number", "2.000", ""],
        ["number", "2.", "000"],
        ["text", "2.000", ""],
        ["text", "2.", "000"],
      ])("in a %s input, %s, then the script, then %j is never 2", async ([fallback, before, after]) => {
        await form.open({ ...PRICE, fallback }, GERMAN_PAGE);
        await form.keys(TAB, before, ...(after ? [] : [TAB]));
        await form.arrive();
        await form.keys(after, TAB);
        await form.expect({ enhanced: true, posted: expect.stringMatching(/^(invalid:2\.000|2000)$/) });
      });
    },
    ["component", "auto"],
  );
}
