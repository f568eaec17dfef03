import { describe, expect, test } from "vitest";
import { ANSWER_WAIT_MS } from "../src/field/ask.ts";
import { runAxe } from "../tests/support/axe.ts";
import { dropTimersOf } from "../tests/support/endless-wait.ts";
import { useExamples } from "../tests/support/examples.ts";
import { STATES } from "./catalogue.tsx";

const open = useExamples();
const cardOf = (name) => `[data-state="${name}"]`;

async function violationsIn(page, selector) {
  return (await runAxe(page, selector)).flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

async function perform(page, card, { type, press, click }) {
  if (click) return card.getByRole("button", { name: click }).click();
  const input = card.locator("input:visible");
  await (type === undefined ? input.focus() : input.fill(type));
  if (press) await page.keyboard.press(press);
}

async function expectShown(card, { name, shows, error, isPending = false }) {
  const shown = await card.evaluate((element) => [
    element.querySelector("[data-enhanced] input").value,
    element.querySelector(".spinbutton-error").textContent,
    !!element.querySelector("[data-pending]"),
  ]);
  expect(shown, name).toEqual([shows, error ? expect.stringContaining(error) : "", isPending]);
}

describe.each(["light", "dark"])(
  "in %s, with contrast and target size on, axe finds nothing",
  (colorScheme) => {
    test("in any state's server HTML", async () => {
      const page = await open("/gallery?scripts=off", { colorScheme });
      expect([
        await page.locator("[data-state]").count(),
        await page.locator("[data-enhanced]").count(),
      ]).toEqual([STATES.length, 0]);
      expect(await violationsIn(page)).toEqual([]);
    });

    test("in any hydrated state", async () => {
      const page = await open("/gallery", { colorScheme });
      await page.evaluate(dropTimersOf, ANSWER_WAIT_MS);
      expect(await violationsIn(page)).toEqual([]);
      const left = [];
      for (const state of STATES) {
        const card = page.locator(cardOf(state.name));
        if (state.act) await perform(page, card, state.act);
        await expectShown(card, state);
        if (!state.act) continue;
        // Each run of axe reads the whole page. So the states that outlast the focus share one, at the end.
        if (state.act.press === "Tab") left.push(state);
        else expect(await violationsIn(page, cardOf(state.name)), state.name).toEqual([]);
      }
      for (const state of left) await expectShown(page.locator(cardOf(state.name)), state);
      expect(await violationsIn(page, left.map(({ name }) => cardOf(name)).join())).toEqual([]);
    }, 300_000);
  },
);

test("the audit fails on planted faults of contrast, size and naming", async () => {
  const page = await open("/gallery");
  await page.locator(cardOf("filled")).evaluate((card) => {
    card.querySelector("label").style.color = "#ddd";
    card.querySelector(".spinbutton-up").removeAttribute("aria-label");
    for (const button of card.querySelectorAll("button")) {
      button.tabIndex = 0;
      button.style.cssText = "min-inline-size: 10px; min-block-size: 10px; block-size: 10px";
    }
  });
  expect((await runAxe(page, cardOf("filled"))).map(({ id }) => id)).toEqual([
    "button-name",
    "color-contrast",
    "target-size",
  ]);
});
