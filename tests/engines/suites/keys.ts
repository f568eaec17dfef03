import { expect, test } from "vitest";
import {
  BACKSPACE,
  DOWN,
  END,
  ENTER,
  ESCAPE,
  HOME,
  Key,
  PAGE_DOWN,
  PAGE_UP,
  PASTE,
  TAB,
  UP,
  withHosts,
} from "../harness/index.ts";

const RANGE = { min: 0, max: 100, step: 1, defaultValue: 50 };

export function keys(browser) {
  withHosts(browser, (form) => {
    test("Up and Down step; PageUp, PageDown and Shift with an arrow page; the page does not scroll", async () => {
      await form.open({ ...RANGE, pageStep: 20 });
      await browser.run(() => document.body.style.setProperty("height", "5000px"));
      await form.keys(TAB, UP, DOWN, PAGE_UP, [Key.SHIFT, UP], [Key.SHIFT, DOWN], PAGE_DOWN);
      await form.expect({ changes: ["51", "50", "70", "90", "70", "50"] });
      expect(await browser.run(() => scrollY)).toBe(0);
    });

    test("Ctrl+PageUp and Ctrl+PageDown go to the bounds", async () => {
      await form.open(RANGE);
      await form.keys(TAB, [Key.CONTROL, PAGE_UP], [Key.CONTROL, PAGE_DOWN]);
      await form.expect({ changes: ["100", "0"] });
    });

    test("Home and End move the caret, and keep the value", async () => {
      await form.open(RANGE);
      await form.keys(TAB, HOME);
      await form.expect({ caret: "|50" });
      await form.keys(END);
      await form.expect({ caret: "50|", changes: [] });
    });

    test("five times Up is five steps, focus stays, and the ARIA value follows with its unit", async () => {
      await form.open({ ...RANGE, format: { style: "unit", unit: "kilogram" } });
      await form.keys(TAB, UP.repeat(5));
      await form.expect({
        focused: true,
        changes: ["51", "52", "53", "54", "55"],
        valueNow: "55",
        valueText: "55 kg",
      });
    });

    test("the browser computes a role and a name for the field and its buttons", async () => {
      await form.open({ ...RANGE, label: "Weight", clearable: true });
      await form.expect({ enhanced: true });
      const computed = [];
      for (const element of await browser.run(() =>
        ["input", "clear", "down", "up"].map((name) => fixture.field.part(name)),
      ))
        computed.push(`${await element.getAriaRole()}: ${await element.getAccessibleName()}`);
      expect(computed).toEqual([
        "spinbutton: Weight",
        "button: Clear Weight",
        "button: Decrease Weight",
        "button: Increase Weight",
      ]);
    });

    test("wrap lands on the bound before it wraps, both ways", async () => {
      await form.open({ min: 0, max: 59, step: 1, defaultValue: 55, wrap: true });
      await form.keys(TAB, PAGE_UP, UP, DOWN);
      await form.expect({
        changes: ["59", "0", "59"],
        calls: ["wrap 1", "wrap -1"],
        buttons: ["down", "up"],
      });
    });

    test("a held key climbs by climbRate after six moves, and a new press starts afresh (simulated key repeat)", async () => {
      await form.open({ ...RANGE, defaultValue: 0, climbRate: 1 });
      await form.keys(TAB);
      await browser.act("key", { type: "keyDown", value: UP });
      await browser.run(() => {
        const init = { key: "ArrowUp", repeat: true, bubbles: true, cancelable: true };
        for (let move = 0; move < 7; move++)
          document.activeElement.dispatchEvent(new KeyboardEvent("keydown", init));
      });
      await browser.act("key", { type: "keyUp", value: UP });
      await form.keys(UP);
      await form.expect({ changes: ["1", "2", "3", "4", "5", "6", "8", "10", "11"] });
    });

    test("onBeforeSpin cancels a key's move and a button's", async () => {
      await form.open({ ...RANGE, cancelsSpin: "stepForward" });
      await form.click("up");
      await form.keys(UP, DOWN);
      await form.expect({ changes: ["49"] });
    });

    test("Enter commits, activates and ends the editing; Escape cancels; activatesDefault={false} submits nothing", async () => {
      await form.open({ ...RANGE, activatesDefault: false });
      await form.keys(TAB, "7", ENTER, "8", ESCAPE);
      await form.expect({
        text: "7",
        posted: "7",
        changes: ["7"],
        calls: ["activate", "done", "canceled"],
        submits: 0,
      });
    });

    test("stepOnly: nothing is typed, pasted or deleted; + and - step; Home and End go to the bounds", async () => {
      await form.open({ ...RANGE, stepOnly: true });
      await form.copy("7");
      await form.keys(TAB, "9", PASTE, BACKSPACE);
      await form.expect({ text: "50", events: [] });
      await form.keys("+", "-", Key.ADD, Key.SUBTRACT, END, HOME);
      await form.expect({ changes: ["51", "50", "51", "50", "100", "0"] });
    });

    test("numeric drops only characters that can be part of no number", async () => {
      await form.open({ numeric: true });
      await form.keys(TAB, "-1x2.q5");
      await form.expect({ caret: "-12.5|", posted: "-12.5" });
    });

    test("readOnly takes focus and posts, but no key or button changes it; disabled is skipped until enabled", async () => {
      await form.open([
        { ...RANGE, disabled: true },
        { ...RANGE, readOnly: true },
      ]);
      await form.keys(TAB, "7", UP, PAGE_DOWN);
      await form.expect({ posted: null }, { focused: true });
      await form.click("up");
      await form.click("up", { field: 1 });
      const inert = { text: "50", changes: [], buttons: ["(down)", "(up)"] };
      await form.expect(inert, { ...inert, posted: "50" });
      await form.update({ disabled: false });
      await form.click("up");
      await form.expect({ posted: "51", buttons: ["down", "up"] });
    });
  });
}
