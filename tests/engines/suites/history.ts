import { renderSpinButton } from "preact-spinbutton/ssr";
import { expect, test } from "vitest";
import { BACKSPACE, eventually, inForm, TAB, UP, withHosts, withoutValidation } from "../harness/index.ts";

const GERMAN = { locale: "de-DE" };
const NUMBER = { ...GERMAN, fallback: "number" };
const FIELDS = [
  { ...NUMBER, defaultValue: 1 },
  { ...GERMAN, defaultValue: 2, name: "row" },
  { ...NUMBER, defaultValue: 3, name: "row" },
  { ...GERMAN, defaultValue: 4 },
  { ...GERMAN, defaultValue: 0.05, format: { style: "percent" } },
  { ...NUMBER, defaultValue: 6000 },
];
/** A browser that miscounts the inputs restores text into these. */
const withNeighbours = (...fields) =>
  inForm(...fields, '<input class="plain"><input class="plain" name="note">');
const EDITS = [
  TAB,
  "1234",
  TAB,
  "7,5",
  TAB,
  UP,
  TAB,
  BACKSPACE,
  TAB,
  "12,5",
  TAB,
  TAB,
  "unnamed",
  TAB,
  "named",
  TAB,
];
const EDITED = [
  { text: "1.234", posted: "1234" },
  { text: "7,5", posted: "7.5&4" },
  { text: "4" },
  { text: "", posted: "" },
  { text: "12,5 %", posted: "12.5" },
  { text: "6.000", posted: "6000", changes: [] },
];
const UNEDITED = [
  { text: "1", posted: "1" },
  { text: "2", posted: "2&3" },
  { text: "3" },
  { text: "4", posted: "4" },
  { text: "5 %", posted: "5" },
  { text: "6.000", posted: "6000" },
];

/** `persisted` says whether the browser has its back-forward cache, and each return checks that it was so. */
export function history(browser, persisted) {
  const neighbours = () =>
    browser.run(() => [...document.querySelectorAll(".plain")].map(({ value }) => value));

  /** Through the driver, which waits: WebKit never answers a script sent while a cached page is coming back. */
  async function go(direction, title) {
    await browser.driver.navigate()[direction]();
    await browser.arriveAt(title);
  }

  /** From inside the page. When the driver navigates, a busy Firefox sometimes does not cache the page that it leaves. */
  async function leave() {
    await browser.run(() => {
      setTimeout(() => location.assign("/away"));
    });
    await browser.arriveAt("away");
  }

  async function leaveAndReturn(form) {
    await leave();
    await go("back", "Test");
    await form.expect({ persisted });
  }

  withHosts(browser, (form) => {
    test("Back, Forward and Back again restore each value to its own field", async () => {
      await form.open(FIELDS, { layout: withNeighbours });
      await form.keys(...EDITS);
      await form.expect(...EDITED);
      await leaveAndReturn(form);
      await form.expect(...EDITED);
      await form.expect({ changes: ["1234"] }, { changes: ["7.5"] });
      expect(await neighbours()).toEqual(["unnamed", "named"]);
      await go("forward", "away");
      await go("back", "Test");
      await form.expect(...EDITED);
      expect(await neighbours()).toEqual(["unnamed", "named"]);
    });

    test("Forward to the form restores it", async () => {
      await browser.driver.get(`http://127.0.0.1:${browser.site.port}/away`);
      await form.open(FIELDS, { layout: withNeighbours });
      await form.keys(...EDITS);
      await go("back", "away");
      await go("forward", "Test");
      await form.expect({ persisted });
      await form.expect(...EDITED);
    });

    test("Back after a submit gives a form that steps and posts from the restored values", async () => {
      await form.open(FIELDS, { layout: withNeighbours });
      await form.keys(...EDITS);
      await form.click("#send");
      expect(await form.submitted()).toBe("a=1234&row=7.5&row=4&d=&e=12.5&f=6000&note=named");
      await go("back", "Test");
      await form.expect({ persisted, text: "1.234" });
      await form.click("up");
      await form.click("#send");
      expect(await form.submitted()).toBe("a=1235&row=7.5&row=4&d=&e=12.5&f=6000&note=named");
    });

    test("leaving in the middle of an edit loses none of it", async () => {
      await form.open(FIELDS);
      await form.keys(TAB, "1234,5");
      await leaveAndReturn(form);
      await form.expect({ posted: "1234.5", valueNow: "1234.5" }, UNEDITED[1]);
    });

    test("unreadable text comes back as it was, refused, and its neighbours are intact", async () => {
      await form.open(FIELDS, { layout: withoutValidation });
      await form.keys(TAB, "12abc", TAB, "7,5", TAB, UP, TAB);
      await leaveAndReturn(form);
      const first = { text: "12abc", posted: "invalid:12abc", error: "This cannot be read as a number." };
      await form.expect(first, EDITED[1], EDITED[2], UNEDITED[3]);
    });

    test("a reload restores what it restores in a plain input, and never reads 1.234 as another number", async () => {
      await form.open(FIELDS, { layout: withNeighbours });
      await form.keys(...EDITS);
      // The driver's own reload is a forced one, which restores nothing.
      await browser.run(() => {
        document.title = "before the reload";
        setTimeout(() => location.reload());
      });
      await browser.arriveAt("Test");
      const restores = browser.engine === "firefox";
      await eventually(async () =>
        expect(await neighbours()).toEqual(restores ? ["unnamed", "named"] : ["", ""]),
      );
      await form.expect(...(restores ? EDITED : UNEDITED));
    });

    test("a number out of range comes back with its error, and still blocks the form", async () => {
      await form.open({ ...GERMAN, defaultValue: 1, max: 1000 });
      await form.keys(TAB, "1234", TAB);
      await leaveAndReturn(form);
      await form.expect({ posted: "1234", error: "Enter 1.000 or less.", valid: false, changes: [] });
    });

    test("two fields come back when the rule of one reads the other", async () => {
      await form.open([{ defaultValue: 3 }, { defaultValue: 1, validate: "fewer than a" }]);
      await form.keys(TAB, "9", TAB, "5", TAB);
      await leaveAndReturn(form);
      await form.expect({ text: "9", posted: "9" }, { text: "5", posted: "5" });
    });

    if (form.host === "component") {
      test("an entry comes back although its result has been shown since", async () => {
        await form.open({ defaultValue: 1, min: 0 });
        await form.keys(TAB, "-3", TAB);
        await form.update({ result: { ok: false, error: "too-low", message: "Too few.", text: "-3" } });
        await form.expect({ text: "-3", error: "Too few." });
        await leaveAndReturn(form);
        await form.expect({ text: "-3", posted: "-3" });
      });

      test("a controlling parent hears of restored values, in a spin button and in an Entry", async () => {
        await form.open([
          { ...GERMAN, value: 1, parent: "echo" },
          { entry: true, value: "x", parent: "echo" },
        ]);
        await form.keys(TAB, "1234", TAB, "ada", TAB);
        await leaveAndReturn(form);
        await form.expect(
          { text: "1.234", posted: "1234", changes: ["1234"] },
          { text: "ada", changes: ["ada"] },
        );
      });
    }
  });

  test("Back restores a slider and the field on its adjustment", async () => {
    await browser.open({
      body: `<form id="sheet">${renderSpinButton({ id: "level", name: "typed", label: "Level", locale: "de-DE", defaultValue: 2 })}
        <input type="range" id="slider" name="slid" max="10" step="0.5" value="2"></form>`,
      script: `import { Adjustment } from "preact-spinbutton/core";
        import { bindRange, enhance } from "preact-spinbutton/dom";
        window.adjustment = new Adjustment({ value: 2, lower: 0, upper: 10, stepIncrement: "0.5" });
        enhance(document.querySelector(".spinbutton"), { adjustment });
        bindRange(slider, adjustment);`,
    });
    const expectLevel = (text, exact) =>
      eventually(async () =>
        expect(
          await browser.run(() => [level.value, adjustment.exact.value, ...new FormData(sheet).values()]),
        ).toEqual([text, exact, exact, exact]),
      );
    await browser.keys(TAB, "7", TAB, UP);
    await expectLevel("7,5", "7.5");
    await leave();
    await go("back", "Test");
    await expectLevel("7,5", "7.5");
  });

  if (persisted) return;

  withHosts(
    browser,
    (form) => {
      test("Back restores each value when the script comes only after the browser's restore", async () => {
        await form.open(FIELDS, { layout: withNeighbours, late: true });
        await form.arrive();
        await form.keys(...EDITS);
        await leaveAndReturn(form);
        await form.expect({ enhanced: false, posted: "1234" }, { posted: "7.5&4" });
        await form.arrive();
        await form.expect(...EDITED);
        expect(await neighbours()).toEqual(["unnamed", "named"]);
      });
    },
    ["component", "enhance", "auto"],
  );
}
