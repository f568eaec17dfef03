import { expect, test } from "vitest";
import { ENTER, SHIFT_TAB, TAB, UP, withHosts } from "../harness/index.ts";

export function parents(browser) {
  withHosts(
    browser,
    (form) => {
      const submitBy = {
        Enter: () => form.keys(ENTER),
        "a click": () => form.click("#send"),
        "Tab and Enter": () => form.keys(TAB, TAB, ENTER),
        "requestSubmit()": () => browser.run(() => fixture.form.requestSubmit()),
      };

      test.for(Object.keys(submitBy))(
        "%s waits for a slow parent, and then posts its new value",
        async (way) => {
          await form.open({ value: 5, parent: "slow" });
          await form.keys(TAB, "50");
          await submitBy[way]();
          await form.expect({ text: "50", submits: 0 });
          await form.wait(100);
          expect(await form.submitted()).toBe("a=50");
        },
      );

      test.for(["Enter", "a click", "requestSubmit()"])(
        "%s does not post what a parent has just altered, and the next submit does",
        async (way) => {
          await form.open({ value: 5, parent: "cap" });
          await form.keys(TAB, "50");
          await submitBy[way]();
          await form.expect({ text: "10", submits: 0, focused: true });
          await submitBy[way]();
          expect(await form.submitted()).toBe("a=10");
        },
      );

      test("a parent that rejects a change holds back only the submit that came with it", async () => {
        await form.open({ value: 5, parent: "reject" });
        await form.keys(TAB, "50", ENTER);
        await form.wait(3000);
        const error = expect.stringContaining("The form was not sent.");
        await form.expect({ text: "5", submits: 0, error, focused: true });
        await form.keys(UP, TAB, SHIFT_TAB, ENTER);
        await form.wait(3000);
        expect(await form.submitted()).toBe("a=5");
      });

      test("three quick steps under a slow parent paint each number once, and end one spin", async () => {
        await form.open({ value: 20, parent: "slow" });
        await form.keys(TAB);
        await browser.run(() => {
          window.painted = [];
          const input = document.activeElement;
          new MutationObserver(() => painted.push(input.value)).observe(input, {
            attributeFilter: ["value"],
          });
        });
        for (let press = 0; press < 3; press++) {
          await form.keys(UP);
          await form.wait(40);
        }
        for (let answer = 0; answer < 2; answer++) await form.wait(40);
        await form.expect({ text: "23", changes: ["21", "22", "23"] });
        expect(await browser.run(() => painted)).toEqual(["21", "22", "23"]);
      });

      test("the echo of an earlier commit does not let a submit go", async () => {
        await form.open({ value: 1, parent: "slow" });
        await form.keys(TAB, "50", TAB);
        await form.wait(60);
        await form.keys(SHIFT_TAB, "60", TAB);
        await form.wait(60);
        await form.click("#send");
        await form.expect({ text: "60", submits: 0 });
        await form.wait(60);
        expect(await form.submitted()).toBe("a=60");
      });

      test("a held submit is dropped when the user goes on typing", async () => {
        await form.open({ value: 1, parent: "slow" });
        await form.keys(TAB, "50", ENTER, "7");
        await form.wait(100);
        await form.keys("8");
        await form.expect({ text: "5078", submits: 0, changes: ["50"] });
      });

      test("an Entry waits for a slow parent too", async () => {
        await form.open({ entry: true, value: "old", parent: "slow" });
        await form.keys(TAB, "new", ENTER);
        await form.expect({ submits: 0 });
        await form.wait(100);
        expect(await form.submitted()).toBe("a=new");
      });
    },
    ["component"],
  );

  withHosts(browser, (form) => {
    test("a mousedown that unmounts the field commits what was typed", async () => {
      await form.open({ defaultValue: 1 });
      await browser.run(() => after.addEventListener("mousedown", () => fixture.field.unmount()));
      await form.keys(TAB, "42");
      await form.click("#after");
      await form.expect({ changes: ["42"] });
    });

    test("a refused 73 stays when a wider bound comes under clamp", async () => {
      await form.open({ min: 0, max: 100, step: 5, outOfRange: "clamp", defaultValue: 20 });
      await form.keys(TAB, "73", TAB);
      await form.update({ max: 200 });
      await form.click("#send");
      await form.expect({ text: "73", valid: false, submits: 0 });
    });

    test("bounds that cross refuse every number and say so, until they part again", async () => {
      await form.open({ min: 1, max: 5, defaultValue: 2, outOfRange: "clamp" });
      await form.update({ max: 0 });
      await form.keys(TAB, UP, ENTER);
      await form.expect({ text: "2", error: "This field cannot take a number at the moment.", submits: 0 });
      await form.update({ max: 3 });
      await form.keys(UP);
      await form.expect({ text: "3", error: "", valid: true });
    });
  });
}
