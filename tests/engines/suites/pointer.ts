import { expect, test } from "vitest";
import { eventually, inForm, MouseButton, moveTo, release, TAB, UNDO, withHosts } from "../harness/index.ts";

const RANGE = { min: 0, max: 100, step: 1, defaultValue: 50 };
const FAR_AWAY = { x: 700, y: 500 };

export function pointer(browser) {
  withHosts(browser, (form) => {
    test.for(["horizontal", "vertical"])(
      "one short click on a %s field's button is exactly one step, and focuses the field",
      async (orientation) => {
        await form.open({ ...RANGE, orientation });
        await form.click("up");
        await form.wait(5000);
        await form.expect({ changes: ["51"], focused: true });
        await form.click("down");
        await form.click("down");
        await form.expect({ changes: ["51", "50", "49"], submits: 0 });
      },
    );

    test("a click on a button of a field that nobody has been in leaves the caret behind the digits", async () => {
      await form.open({ defaultValue: 12 });
      await form.click("up");
      await form.expect({ caret: "13|", focused: true });
    });

    test("a middle click pages, and pastes nothing", async () => {
      await form.open(RANGE);
      await form.keys(TAB);
      await form.click("up", { button: MouseButton.MIDDLE });
      await form.expect({ text: "60" });
      await form.click("down", { button: MouseButton.MIDDLE });
      await form.expect({ text: "50", changes: ["60", "50"] });
    });

    test("a right click goes to the bound on release, without a menu, and that button turns insensitive", async () => {
      await form.open(RANGE);
      await browser.run(() => {
        addEventListener("mousedown", () => fixture.field.calls.push(`pressed at ${fixture.field.text}`));
        addEventListener("contextmenu", (event) => event.defaultPrevented || console.error("a menu opened"));
      });
      await form.click("up", { button: MouseButton.RIGHT });
      await form.expect({ calls: ["pressed at 50"] });
      await form.expect({ changes: ["100"], buttons: ["down", "(up)"] });
      await form.click("down", { button: MouseButton.RIGHT });
      await form.expect({ changes: ["100", "0"], buttons: ["(down)", "up"], focused: true });
    });

    test("holding repeats after 500 ms and then every 50 ms, stops on release, and is one undo step", async () => {
      await form.open(RANGE);
      await form.hold("up");
      for (const [ms, text] of [
        [499, "51"],
        [1, "52"],
        [49, "52"],
        [151, "56"],
      ]) {
        await form.wait(ms);
        await form.expect({ text });
      }
      await form.letGo();
      await form.wait(5000);
      await form.expect({ posted: "56" });
      await form.keys(UNDO);
      await form.expect({ posted: "50" });
    });

    test("holding with climbRate makes 8 moves of 1, 6 of 2, then moves of 3", async () => {
      await form.open({ ...RANGE, defaultValue: 0, climbRate: 1 });
      await form.hold("up");
      await form.wait(500 + 13 * 50);
      await form.expect({ changes: [1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 23].map(String) });
    });

    test("holding in real time stops at the maximum, and keeps the focus and the release", async () => {
      await form.open({ ...RANGE, max: 53 }, { layout: (field) => inForm(field, '<i id="real-time"></i>') });
      await form.hold("up");
      await form.expect({ changes: ["51", "52", "53"], buttons: ["down", "(up)"], focused: true });
      await form.letGo();
      await form.expect({ changes: ["51", "52", "53"], focused: true, pressed: false });
    });

    const ways = {
      "a release after dragging off": () => browser.act("pointer", moveTo(FAR_AWAY), release()),
      "a release whose events the page stops": async () => {
        await browser.run(() =>
          document.addEventListener("pointerup", (event) => event.stopPropagation(), true),
        );
        await browser.act("pointer", moveTo(FAR_AWAY), release());
      },
      "a simulated pointercancel, as when a touch becomes a scroll": () =>
        browser.run(() =>
          fixture.field.part("up").dispatchEvent(new PointerEvent("pointercancel", { bubbles: true })),
        ),
      "the window losing focus to a frame": () =>
        browser.run(() => document.body.appendChild(document.createElement("iframe")).contentWindow.focus()),
      "reaching a bound, even if that then moves": async () => {
        await form.update({ max: 52 });
        await form.wait(50);
        await form.update({ max: 100 });
      },
      "disabling the field": () => form.update({ disabled: true }),
      "making the field read-only": () => form.update({ readOnly: true }),
      unmounting: () => browser.run(() => fixture.field.unmount()),
    };
    test.for(Object.keys(ways))("holding stops on %s", async (way) => {
      await form.open(RANGE);
      await form.hold("up");
      await form.wait(500);
      await form.expect({ changes: ["51", "52"] });
      await ways[way]();
      await form.wait(5000);
      await form.expect({ changes: ["51", "52"] });
    });

    async function openLongPage(props) {
      await form.open({ ...RANGE, ...props });
      return browser.run(() => {
        document.body.style.height = "5000px";
        return fixture.pointOf("input", 0);
      });
    }

    test.for([
      ["by default, unfocused", {}, []],
      ["by default, focused", {}, [TAB]],
      ["with wheel, unfocused", { wheel: true }, []],
      ["with wheel, focused but read-only", { wheel: true, readOnly: true }, [TAB]],
    ])("the wheel over the field scrolls the page and keeps the value: %s", async ([, props, strokes]) => {
      const point = await openLongPage(props);
      await form.keys(...strokes);
      await browser.wheel(point, 120);
      await eventually(async () => expect(await browser.run(() => scrollY)).toBeGreaterThan(0));
      await form.expect({ text: "50", changes: [] });
    });

    test("with wheel and focus, a notch is a step and the page stays", async () => {
      const point = await openLongPage({ wheel: true });
      await form.keys(TAB);
      await browser.wheel(point, -120);
      await form.expect({ changes: ["51"], reasons: ["wheel"] });
      await browser.wheel(point, 120);
      await form.expect({ changes: ["51", "50"] });
      expect(await browser.run(() => scrollY)).toBe(0);
    });

    test("with wheel and focus, small touchpad deltas add up to one step", async () => {
      const point = await openLongPage({ wheel: true });
      await form.keys(TAB);
      for (let nudge = 0; nudge < 5; nudge++) await browser.wheel(point, 30);
      await form.expect({ changes: ["49"] });
    });

    test("with wheel and focus, a sideways scroll and a simulated pinch are left to the browser", async () => {
      const point = await openLongPage({ wheel: true });
      await browser.run(() => document.body.style.setProperty("width", "5000px"));
      await form.keys(TAB);
      await browser.wheel(point, 0, 120);
      await eventually(async () => expect(await browser.run(() => scrollX)).toBeGreaterThan(0));
      const isLeft = await browser.run(() =>
        fixture.field.input.dispatchEvent(
          new WheelEvent("wheel", { deltaY: 120, ctrlKey: true, bubbles: true, cancelable: true }),
        ),
      );
      expect(isLeft).toBe(true);
      await form.expect({ changes: [] });
    });
  });
}
