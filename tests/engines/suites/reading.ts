import { expect, test } from "vitest";
import {
  BACKSPACE,
  compose,
  confirmComposition,
  DOWN,
  END,
  HOME,
  PASTE,
  pressWhileComposing,
  RIGHT,
  SHIFT_TAB,
  TAB,
  UP,
  withHosts,
} from "../harness/index.ts";

const UNREADABLE = "This cannot be read as a number.";

export function reading(browser) {
  withHosts(browser, (form) => {
    test("separators: 7,25 typed in English and 7.25 pasted in German are 7.25, never 725", async () => {
      await form.open([{}, { locale: "de-DE" }]);
      await form.copy("7.25");
      await form.keys(TAB, "7,25", TAB, PASTE, TAB);
      await form.expect({ text: "7.25", posted: "7.25" }, { text: "7,25", posted: "7.25" });
    });

    test("separators: French 20,75 € and the up button give 21.75, not 2076", async () => {
      await form.open({
        locale: "fr-FR",
        format: { style: "currency", currency: "EUR" },
        step: 1,
        offStep: "allow",
      });
      await form.keys(TAB, "20,75");
      await form.click("up");
      await form.expect({ text: "21,75 €", posted: "21.75" });
    });

    test.for([
      ["4,4,4.5", "4,4,4.5", "4,4,4.5", UNREADABLE],
      ["a row of two cells", "100\t200", "100; 200", "Enter only one number."],
      ["a column of two cells", "100\n200\n", "100; 200", "Enter only one number."],
    ])(
      "separators: pasting %s is an error with the text kept, and no digits run together",
      async ([, copied, text, error]) => {
        await form.open([{}, { locale: "fr-FR", numeric: true }]);
        await form.copy(copied);
        await form.keys(TAB, PASTE, TAB, PASTE, TAB);
        await form.expect({ text, error, posted: `invalid:${text}`, changes: [] }, { changes: [] });
      },
    );

    test("separators: one pasted cell with its line break is a number", async () => {
      await form.open({});
      await form.copy("1,250.5\n");
      await form.keys(TAB, PASTE, TAB);
      await form.expect({ text: "1,250.5", posted: "1250.5" });
    });

    test("separators: Backspace after 1,234 leaves 123, not 1.23, and 5 typed there gives 12345", async () => {
      await form.open([
        { defaultValue: 1234 },
        { defaultValue: 1234 },
        { defaultValue: 1234, locale: "de-DE" },
      ]);
      await form.keys(TAB, END, BACKSPACE, TAB, END, "5", TAB, END, BACKSPACE, TAB);
      await form.expect(
        { text: "123", posted: "123" },
        { text: "12,345", posted: "12345" },
        { text: "123", posted: "123" },
      );
    });

    test("caret: Backspace at 8.6| leaves 8.|, and 7 then 5 at 4|00 give 475|00", async () => {
      await form.open([{ defaultValue: 8.6 }, { defaultValue: 400 }]);
      await form.keys(TAB, END, BACKSPACE);
      await form.expect({ caret: "8.|" });
      await form.keys(TAB, HOME, RIGHT, "75");
      await form.expect({ text: "8" }, { caret: "475|00", posted: "47500" });
    });

    // A page that calls `enhance` has no `value` prop to echo into.
    const parents = form.host === "component" ? [{}, { value: null, parent: "echo" }] : [{}];
    test.for(parents)("caret: 2.05 shows key by key as typed, with the props %j", async (props) => {
      await form.open(props);
      await form.keys(TAB);
      for (const text of ["2", "2.", "2.0", "2.05"]) {
        await form.keys(text.at(-1));
        await form.expect({ caret: `${text}|` });
      }
      await form.keys(TAB);
      await form.expect({ text: "2.05", changes: ["2.05"] });
    });

    test.for(["-", "3."])(
      "caret: a re-render while the field shows %s keeps text and caret",
      async (typed) => {
        await form.open({ defaultValue: 5 });
        await form.keys(TAB, typed);
        await form.update({ max: 100 });
        await form.expect({ caret: `${typed}|`, focused: true });
      },
    );

    test("precision: three steps of 0.1 are 0.3, 57% is 0.57, 7.5% posts 7.5, and 9007199254740993 keeps its digits", async () => {
      const percent = { format: { style: "percent" } };
      await form.open([{ defaultValue: 0, step: 0.1 }, percent, percent, {}]);
      await form.keys(TAB, UP, UP, UP, TAB, "57", TAB, "7.5", TAB, "9007199254740993", TAB);
      await form.expect(
        { text: "0.3", posted: "0.3" },
        { text: "57%", changes: ["0.57"], drafts: [0.05, 0.57] },
        { text: "7.5%", posted: "7.5", changes: ["0.075"] },
        { text: "9,007,199,254,740,993", posted: "9007199254740993" },
      );
    });

    test("precision: 1.239 under two digits is an error, and with snapping 1.24 is shown, posted and reported", async () => {
      await form.open([{ digits: 2 }, { digits: 2, offStep: "snap" }]);
      await form.keys(TAB, "1.239", TAB, "1.239", TAB);
      await form.expect(
        { text: "1.239", error: expect.stringContaining("1.23 and 1.24"), valid: false, changes: [] },
        { text: "1.24", posted: "1.24", changes: ["1.24"] },
      );
    });

    test("phone keyboard: inputmode offers a minus and a decimal key where needed, and its comma is read", async () => {
      await form.open([{ min: 0 }, { min: -5, step: 1 }, { min: 0, step: 1 }]);
      await form.expect({ enhanced: true });
      const modes = await browser.run(() => fixture.fields.map(({ input }) => input.inputMode));
      expect(modes).toEqual(["decimal", "text", "numeric"]);
      await form.keys(TAB, "2,5", TAB, "-2", TAB);
      await form.expect({ posted: "2.5" }, { posted: "-2" });
    });

    test.for(["confirming", "clicking elsewhere"])(
      "simulated IME: ５６７ is untouched while composing, and 567 after %s",
      async (way) => {
        await form.open({ defaultValue: 1, numeric: true });
        await form.keys(TAB);
        await compose(browser, "５６７");
        await form.update({});
        await form.expect({ caret: "５６７|", drafts: [], changes: [] });
        if (way === "confirming") {
          await confirmComposition(browser);
          await form.expect({ caret: "５６７|", posted: "567" });
          await form.keys(TAB);
        } else await form.click("#after");
        await form.expect({ text: "567", posted: "567", changes: ["567"] });
      },
    );

    test("simulated IME: Enter, Escape and the arrows during composition do not commit, submit or step", async () => {
      await form.open({ defaultValue: 1 });
      await form.keys(TAB);
      await compose(browser, "５");
      for (const key of ["ArrowUp", "ArrowDown", "Enter", "Escape"])
        expect(await pressWhileComposing(browser, key)).toBe(false);
      await form.expect({ text: "５", changes: [], calls: [], events: [], submits: 0 });
    });

    test("range: with a minimum of 10, the 1 of 150 is not pulled up", async () => {
      await form.open([{ min: 10 }, { min: 10, outOfRange: "clamp" }]);
      await form.keys(TAB, "1");
      await form.expect({ text: "1", error: "" });
      await form.keys("50", TAB, "150", TAB);
      await form.expect({ posted: "150", changes: ["150"] }, { posted: "150", changes: ["150"] });
    });

    test("range: 11 over a maximum of 10 is reported, clamped or reverted, as the policy says", async () => {
      await form.open(
        ["report", "clamp", "revert"].map((outOfRange) => ({ defaultValue: 5, max: 10, outOfRange })),
      );
      await form.keys(TAB, "11", TAB, "11", TAB, "11", TAB);
      await form.expect(
        { text: "11", error: "Enter 10 or less.", changes: [] },
        { text: "10", posted: "10", changes: ["10"] },
        { text: "5", posted: "5", changes: [] },
      );
    });

    test("step 1: 2.5 is never silently 3, and Up gives 3, or 3.5 where steps are not enforced", async () => {
      await form.open([{ step: 1 }, { step: 1, offStep: "allow" }]);
      await form.keys(TAB, "2.5", TAB, "2.5");
      await form.expect({ text: "2.5", error: "The nearest allowed values are 2 and 3.", changes: [] });
      await form.keys(UP, SHIFT_TAB, UP);
      await form.expect({ posted: "3", error: "" }, { posted: "3.5" });
    });

    test("step: 0.37 is valid under any step, and 4.999999999 is an error under step 1", async () => {
      await form.open([{}, { step: 1 }]);
      await form.keys(TAB, "0.37", TAB, "4.999999999", TAB);
      await form.expect(
        { valid: true, posted: "0.37" },
        { valid: false, error: "The nearest allowed values are 4 and 5." },
      );
    });

    test("step: 6 by 3 never passes a maximum of 7, and an empty field steps into its range", async () => {
      await form.open([
        { defaultValue: 6, step: 3, max: 7 },
        { defaultValue: 6, step: 3, max: 7, offStep: "allow" },
        { max: -2 },
        { min: 5 },
      ]);
      await form.keys(TAB, UP, TAB, UP, TAB, UP, TAB, UP);
      await form.expect({ posted: "6" }, { posted: "7" }, { posted: "-2" }, { posted: "5" });
    });

    test("empty: deleting all and leaving stays empty, reports null and posts empty", async () => {
      await form.open(
        ["report", "clamp", "revert"].map((outOfRange) => ({ defaultValue: 5, min: 1, outOfRange })),
      );
      await form.keys(TAB, BACKSPACE, TAB, BACKSPACE, TAB, BACKSPACE, TAB);
      const empty = { text: "", posted: "", valueNow: null, changes: [null], error: "" };
      await form.expect(empty, empty, empty);
    });

    test("empty: null from code is empty, and 0 from code or from a step shows as 0", async () => {
      await form.open({ defaultValue: 1 });
      await form.keys(TAB, DOWN);
      await form.expect({ text: "0", posted: "0" });
      await form.update({ value: null });
      await form.expect({ text: "", posted: "" });
      await form.update({ value: 0 });
      await form.expect({ text: "0", posted: "0" });
    });
  });
}
