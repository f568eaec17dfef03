import { test } from "vitest";
import { BACKSPACE, DOWN, ENTER, ESCAPE, SHIFT_TAB, TAB, UP, withHosts } from "../harness/index.ts";

/** The named input's own listeners and the form's hear the same. */
const heard = (...events) => ({ events, ownEvents: events });

export function events(browser) {
  withHosts(browser, (form) => {
    test("a click on the up button, then leaving, is one input and one change in all", async () => {
      await form.open({ defaultValue: 5 });
      await form.click("up");
      await form.keys(TAB);
      await form.expect({ ...heard("input", "change"), changes: ["6"], reasons: ["button"], focused: false });
    });

    test("each step by key is one input and one change", async () => {
      await form.open({ defaultValue: 5 });
      await form.keys(TAB, UP, DOWN, TAB);
      await form.expect({
        ...heard("input", "change", "input", "change"),
        changes: ["6", "5"],
        reasons: ["key", "key"],
      });
    });

    test("typing is one input a key, and one change when the field is left", async () => {
      await form.open({ defaultValue: 5 });
      await form.keys(TAB, "1234");
      await form.expect({
        ...heard("input", "input", "input", "input"),
        changes: [],
        drafts: [1, 12, 123, 1234],
      });
      await form.keys(TAB);
      await form.expect({
        ...heard("input", "input", "input", "input", "change"),
        changes: ["1234"],
        reasons: ["input"],
      });
    });

    test("Enter and then leaving commit once", async () => {
      await form.open({ defaultValue: 5, activatesDefault: false });
      await form.keys(TAB, "7", ENTER, TAB);
      await form.expect({ ...heard("input", "change"), changes: ["7"], focused: false });
    });

    test("focus and leave without editing, Up at the maximum, and a value set from code tell nobody", async () => {
      await form.open({ defaultValue: 5, max: 5 });
      await form.keys(TAB, TAB, SHIFT_TAB, UP, TAB);
      await form.click("up");
      await form.update({ value: 2 });
      await form.keys(TAB);
      await form.expect({ ...heard(), changes: [], text: "2", posted: "2" });
    });

    test("an edit that ends where it began, or is cancelled, is no change", async () => {
      await form.open([{ defaultValue: 5 }, { defaultValue: 5 }]);
      await form.keys(TAB, BACKSPACE, "5", TAB, "7", ESCAPE, TAB);
      const unchanged = { ...heard("input", "input"), changes: [], posted: "5" };
      await form.expect(unchanged, unchanged);
    });

    test("a parent that holds 5 and rejects 6 leaves 5 shown and posted, after typing and after a step", async () => {
      await form.open({ value: 5, parent: "reject" });
      await form.keys(TAB, "6", TAB);
      // At first it cannot be told from a slow parent. Once it has let a commit lapse, it is not waited for.
      await form.wait(500);
      await form.expect({ text: "5", posted: "5", changes: ["6"] });
      await form.wait(2500);
      await form.keys(SHIFT_TAB, UP);
      await form.expect({ text: "5", posted: "5", valueNow: "5", changes: ["6", "6"] });
    });
  });
}
