import { afterAll, beforeAll, expect, test } from "vitest";
import { bundle } from "../../scripts/bundles.ts";
import { launchChromium } from "../audit/command/chromium.ts";

// What the three-engine suite cannot have: a phone's pixel ratio, real touches and animated scrolling.
const pane = (id) =>
  `<div id="${id}" style="overflow: auto; height: 200.4px; scroll-behavior: smooth"><div style="height: 3000.6px"></div></div>`;
const SCRIPT = `
  import { Adjustment } from "preact-spinbutton/core";
  import { bindScroll } from "preact-spinbutton/dom";
  Object.assign(window, { vertical: new Adjustment(), edges: [] });
  bindScroll(one, { vertical, onEdgeReached: (edge) => edges.push(edge), onEdgeOvershot: (edge) => edges.push("past " + edge) });
  bindScroll(two, { vertical });
`;

let browser: Awaited<ReturnType<typeof launchChromium>>;
beforeAll(async () => {
  browser = await launchChromium(undefined, [
    "--force-device-scale-factor=2.625",
    "--window-size=600,800",
    "--enable-smooth-scrolling",
  ]);
});
afterAll(() => browser?.close());

async function open() {
  const page = await browser.newPage({ hasTouch: true, viewport: null });
  await page.setContent(`<!doctype html>${pane("one")}${pane("two")}`);
  await page.addScriptTag({ content: await bundle(SCRIPT) });
  return page;
}

test("an animated scroll over fractional offsets is not cut short, and ends exactly at the last value", async () => {
  const page = await open();
  const start = await page.evaluate(() => {
    vertical.value = "10.1";
    one.scrollTop = 9999;
    return one.scrollTop;
  });
  expect(start).toBeCloseTo(27 / 2.625, 3);
  const state = () => [edges, vertical.upper - vertical.pageSize - vertical.value, two.scrollTop > 2799];
  await expect.poll(() => page.evaluate(state)).toEqual([["bottom"], 0, true]);
});

test("a finger that pulls at the top overshoots once, and one that scrolls does not", async () => {
  const page = await open();
  const session = await page.context().newCDPSession(page);
  async function swipe(...ys) {
    for (const [index, y] of ys.entries()) {
      const type = index ? "touchMove" : "touchStart";
      await session.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x: 100, y }] });
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }
  await swipe(20, 50, 80, 110);
  await swipe(110, 80, 50, 20);
  const state = () => [edges, vertical.value > 0, Math.abs(one.scrollTop - two.scrollTop) < 1];
  await expect.poll(() => page.evaluate(state)).toEqual([["past top"], true, true]);
});
