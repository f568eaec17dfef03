import { expect, test } from "vitest";
import {
  BACKSPACE,
  compose,
  confirmComposition,
  END,
  ENTER,
  eventually,
  LEFT,
  SELECT_ALL,
  SHIFT_TAB,
  TAB,
  UP,
  withHosts,
} from "../harness/index.ts";

export function arrival(browser) {
  const late = { late: true };

  withHosts(
    browser,
    (form) => {
      test("before focus: the field is taken over, and reports nothing", async () => {
        await form.open({ defaultValue: 1234.5, locale: "de-DE", fallback: "number" }, late);
        await form.expect({ enhanced: false, type: "number", buttons: [], posted: "1234.5" });
        await form.arrive();
        await form.expect({
          enhanced: true,
          text: "1.234,5",
          buttons: ["down", "up"],
          posted: "1234.5",
          changes: [],
          events: [],
        });
        await form.click("up");
        await form.expect({ text: "1.235,5", posted: "1235.5", changes: ["1235.5"] });
      });

      test.for([
        ["12", "5", "125"],
        ["-", "5", "-5"],
        ["1.", "5", "1.5"],
        ["1.0", "5", "1.05"],
        ["1e", "3", "1000"],
      ])("mid-number: %s, the script, then %s is %s", async ([before, after, value]) => {
        await form.open({}, late);
        await form.keys(TAB, before);
        await form.arrive();
        await form.keys(after);
        await form.expect({ focused: true, enhanced: true, valueNow: value });
        await form.keys(TAB);
        await form.expect({ enhanced: true, posted: value, error: "" });
        if (form.host !== "auto") expect(await browser.run(() => fixture.field.changes.at(-1))).toBe(value);
      });

      test.for([
        ["en", "5.25"],
        ["de", "5.25"],
      ])(
        "mid-number in %s: a point typed after the default is kept, though the value has not changed",
        async ([locale, posted]) => {
          await form.open({ defaultValue: 5, locale, fallback: "number" }, late);
          await form.keys(TAB, END, ".");
          await form.arrive();
          await form.keys("25", TAB);
          await form.expect({ enhanced: true, posted });
        },
      );

      test("mid-number: the selection stays, so typing replaces the default", async () => {
        await form.open({ defaultValue: 7 }, late);
        await form.keys(TAB);
        await form.arrive();
        await form.keys("400");
        await form.expect({ text: "400" });
      });

      test("mid-number: the caret stays, so 75 at 4|00 gives 47500", async () => {
        await form.open({}, late);
        await form.keys(TAB, "400", LEFT, LEFT);
        await form.arrive();
        await form.keys("75");
        await form.expect({ text: "47500", focused: true });
      });

      test("mid-number: a simulated switch of windows does not end the half-typed 1.", async () => {
        await form.open({}, late);
        await form.keys(TAB, "1.");
        await form.arrive();
        await browser.run(() => {
          for (const type of ["blur", "focus"]) document.activeElement.dispatchEvent(new FocusEvent(type));
        });
        await form.keys("5", TAB);
        await form.expect({ enhanced: true, posted: "1.5" });
      });

      test("mid-number: 1 is not clamped to a minimum of 10 on its way to 150", async () => {
        await form.open({ min: 10, outOfRange: "clamp" }, late);
        await form.keys(TAB, "1");
        await form.arrive();
        await form.keys("50", TAB);
        await form.expect({ enhanced: true, posted: "150", changes: ["150"] });
      });

      test("42 typed before the script is shown, posted and reported after a re-render, and focus stays", async () => {
        await form.open({ defaultValue: 1 }, late);
        await form.keys(TAB, "42");
        await form.arrive();
        if (form.host !== "auto") await form.update({});
        await form.expect({ text: "42", posted: "42", focused: true, changes: ["42"] });
        await form.keys(TAB);
        await form.expect({ enhanced: true, text: "42", posted: "42", changes: ["42"] });
      });

      test("after an edit and blur: each edit is kept, and onChange hears of it once", async () => {
        await form.open(
          [{ defaultValue: 1, locale: "de-DE" }, { defaultValue: 2 }, { defaultValue: 3 }, { max: 5 }],
          late,
        );
        await form.keys(TAB, "1234.50", TAB, BACKSPACE, TAB, TAB, "9", TAB);
        await form.arrive();
        await form.expect(
          { enhanced: true, text: "1.234,5", posted: "1234.5", changes: ["1234.5"] },
          { enhanced: true, text: "", posted: "", changes: [null] },
          { enhanced: true, text: "3", posted: "3", changes: [] },
          { enhanced: true, text: "9", error: "Enter 5 or less.", valid: false, changes: [] },
        );
      });

      test("after a lone - and blur: it blocks the form until it is finished, and is never posted as empty", async () => {
        await form.open({ defaultValue: 3 }, late);
        await form.keys(TAB, "-", TAB);
        await form.arrive();
        await form.expect({ valid: false, changes: [] });
        expect(await browser.run(() => fixture.field.posted)).toMatch(/^invalid:/);
        await form.keys(SHIFT_TAB, SELECT_ALL, "-4", TAB);
        await form.expect({ enhanced: true, valid: true, posted: "-4", error: "", changes: ["-4"] });
      });

      test("while focused: steps keep aria-valuenow current, and Enter posts them", async () => {
        await form.open({ defaultValue: 5, step: 1 }, late);
        await form.keys(TAB);
        await form.arrive();
        await form.keys(UP, UP);
        await form.expect({ enhanced: true, valueNow: "7" });
        await form.keys(ENTER);
        expect(await form.submitted()).toBe("a=7");
      });

      test("while focused: Tab and Shift+Tab lead on to the neighbours, though both fields change", async () => {
        await form.open([{ defaultValue: 1 }, { defaultValue: 2 }], late);
        await form.keys(TAB, TAB);
        await form.arrive();
        await form.keys(SHIFT_TAB);
        await form.expect({ caret: "[1]", focused: true }, { enhanced: true });
        await form.open([{ defaultValue: 1 }, { defaultValue: 2 }], late);
        await form.keys(TAB);
        await form.arrive();
        await form.keys(TAB);
        await form.expect({ enhanced: true }, { caret: "[2]", focused: true });
      });

      test("while focused: the wheel over the field scrolls the page and keeps the value", async () => {
        await form.open({ defaultValue: 4 }, { ...late, head: "<style>body { height: 5000px }</style>" });
        // An edited field stays native until its next key.
        await form.keys(TAB, "5");
        await form.arrive();
        await browser.wheel(await form.pointOf("input"), 120);
        await eventually(async () => expect(await browser.run(() => scrollY)).toBeGreaterThan(0));
        await form.expect({ enhanced: false, posted: "5" });
      });

      test("while focused: the click that leaves the field still submits the form", async () => {
        await form.open({}, late);
        await form.keys(TAB, "1");
        await form.arrive();
        await form.keys("2");
        await form.click("#send");
        expect(await form.submitted()).toBe("a=12");
      });

      test("during a simulated composition: the input stays, and no digit is lost or doubled", async () => {
        await form.open({}, late);
        await form.keys(TAB, "1");
        await compose(browser, "23");
        await form.arrive();
        await form.expect({ enhanced: false, focused: true, text: "123" });
        await confirmComposition(browser);
        await form.keys("4", TAB);
        await form.expect({ enhanced: true, posted: "1234" });
      });
    },
    ["component", "enhance", "auto"],
  );

  withHosts(
    browser,
    (form) => {
      test("a controlled field keeps an early edit that its parent accepts, and drops one that it rejects", async () => {
        await form.open(
          [
            { value: 1, parent: "echo" },
            { value: 2, parent: "reject" },
          ],
          late,
        );
        await form.keys(TAB, "42", TAB, "43", TAB);
        await form.arrive();
        await form.wait(500);
        await form.expect(
          { text: "42", posted: "42", changes: ["42"] },
          { text: "2", posted: "2", changes: ["43"] },
        );
      });

      test("an Entry keeps its text, focus and caret", async () => {
        await form.open({ entry: true, defaultValue: "x", clearable: true }, late);
        await form.keys(TAB, "Ada", LEFT);
        await form.expect({ buttons: [] });
        await form.arrive();
        await form.expect({ caret: "Ad|a", focused: true, buttons: ["clear"], changes: ["Ada"] });
      });
    },
    ["component"],
  );
}
