import { describe, expect, test } from "vitest";
import { ANSWER_WAIT_MS } from "../src/field/ask.ts";
import { dropTimersOf } from "../tests/support/endless-wait.ts";
import { gotoWithLateScripts, typeOver, useExamples } from "../tests/support/examples.ts";

const open = useExamples();
const cardOf = (name) => `[data-state="${name}"]`;

/** WCAG's contrast ratio between two opaque `rgb()` colours. */
function contrast(...colours) {
  const [dark, light] = colours
    .map((colour) => {
      const channels = /^rgb\((\d+), (\d+), (\d+)\)$/
        .exec(colour)
        .slice(1)
        .map((byte) => byte / 255);
      const [r, g, b] = channels.map((part) =>
        part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4,
      );
      return 0.2126 * r + 0.7152 * g + 0.0722 * b;
    })
    .sort((a, b) => a - b);
  return (light + 0.05) / (dark + 0.05);
}

describe.each(["light", "dark"])("in %s", (colorScheme) => {
  const styleOf = (page, selector) =>
    page.locator(selector).evaluate((element) => {
      const { color, backgroundColor, borderTopColor, outlineColor, outlineStyle, outlineWidth } =
        getComputedStyle(element);
      return {
        color,
        backgroundColor,
        borderTopColor,
        outlineColor,
        outline: outlineStyle === "none" ? "none" : outlineWidth,
      };
    });

  test("borders, icons and focus rings stand out by 3:1, and rings show only with focus", async () => {
    const page = await open("/gallery", { colorScheme });
    const paper = (await styleOf(page, "body")).backgroundColor;
    const [control, reveal] = [
      `${cardOf("password")} .spinbutton-control`,
      `${cardOf("password")} .spinbutton-reveal`,
    ];
    const atRest = await styleOf(page, control);
    await page.locator(`${control} input`).focus();
    const focused = await styleOf(page, control);
    await page.keyboard.press("Tab");
    const button = await styleOf(page, reveal);
    const invalid = await styleOf(page, `${cardOf("server error")} .spinbutton-control`);
    const icon = await styleOf(page, `${cardOf("filled")} .spinbutton-up`);

    expect([atRest.outline, focused.outline, button.outline]).toEqual(["none", "2px", "2px"]);
    for (const colour of [
      atRest.borderTopColor,
      invalid.borderTopColor,
      focused.outlineColor,
      button.outlineColor,
      icon.color,
    ]) {
      expect(
        Math.min(contrast(colour, paper), contrast(colour, atRest.backgroundColor)),
        colour,
      ).toBeGreaterThanOrEqual(3);
    }
  });
});

test.each(["ltr", "rtl"])("in %s no part of any state moves when the script arrives", async (dir) => {
  const page = await open("about:blank");
  const letScriptsArrive = await gotoWithLateScripts(page, "/gallery");
  await page.evaluate((dir) => document.body.setAttribute("dir", dir), dir);
  const boxes = () =>
    page
      .locator("[data-state] :is(.spinbutton, label, .spinbutton-control, .spinbutton-unit)")
      .evaluateAll((parts) =>
        parts.map((part) => {
          const { x, y, width, height } = part.getBoundingClientRect();
          return (
            !part.hidden &&
            [part.closest("[data-state]").dataset.state, part.className, x, y, width, height].join(" ")
          );
        }),
      );
  const before = await boxes();
  await letScriptsArrive();
  // A unit that has become part of the text has no box.
  const after = (await boxes()).filter(Boolean);
  expect(after).toContainEqual(expect.stringContaining("empty currency spinbutton-unit"));
  expect(after.filter((box) => !before.includes(box))).toEqual([]);
});

test("an author's icon is in the middle of its button", async () => {
  const page = await open("/gallery");
  const offsets = await page.locator(`${cardOf("icons")} .spinbutton-up`).evaluate((button) => {
    const [outer, inner] = [button, button.firstChild].map((element) => element.getBoundingClientRect());
    return [
      outer.left + outer.right - inner.left - inner.right,
      outer.top + outer.bottom - inner.top - inner.bottom,
    ];
  });
  expect(Math.max(...offsets.map(Math.abs))).toBeLessThanOrEqual(1);
});

test("text at 200% is not clipped", async () => {
  const page = await open("/order?lang=de");
  const overflows = await page.locator("input:visible").evaluateAll((inputs) => {
    document.documentElement.style.fontSize = "200%";
    return inputs.map(
      (input) => input.scrollWidth > input.clientWidth || input.scrollHeight > input.clientHeight,
    );
  });
  expect(overflows).toEqual([false, false, false, false]);
});

test("a field's baseline is that of its text", async () => {
  const page = await open("/gallery");
  const offset = await page.locator(`${cardOf("no visible label")} [data-island]`).evaluate((row) => {
    row.style.cssText = "display: flex; align-items: baseline";
    const beside = row.appendChild(Object.assign(document.createElement("span"), { textContent: "x" }));
    const [text, input] = [beside, row.querySelector("input")].map((element) =>
      element.getBoundingClientRect(),
    );
    return text.top + text.height / 2 - (input.top + input.height / 2);
  });
  expect(Math.abs(offset)).toBeLessThan(2);
});

// axe measures only targets that are in the tab order, which the step buttons are not.
test.each([
  [{}, 24],
  [{ hasTouch: true, isMobile: true }, 44],
])("under %j every target is at least %d px", async (device, size) => {
  const page = await open("/gallery", device);
  const smallest = await page
    .locator(".spinbutton-control > :is(input, button):visible")
    .evaluateAll((targets) => {
      document.documentElement.style.setProperty("--spinbutton-size", "0px");
      return Math.min(...targets.flatMap(({ offsetWidth, offsetHeight }) => [offsetWidth, offsetHeight]));
    });
  expect(smallest).toBe(size);
});

test("in forced colours the icons, the focus ring and an error's border remain", async () => {
  const page = await open("/gallery", { forcedColors: "active" });
  await page.locator(`${cardOf("server error")} input:visible`).focus();
  const styles = await page.locator(cardOf("server error")).evaluate((card) => {
    const [control, up] = [".spinbutton-control", ".spinbutton-up"].map((part) =>
      getComputedStyle(card.querySelector(part)),
    );
    return [
      control.outlineStyle,
      control.borderStyle,
      up.backgroundImage.includes("gradient"),
      up.color === control.backgroundColor,
    ];
  });
  expect(styles).toEqual(["solid", "dashed", true, false]);
});

test("in forced colours a waiting field has a sign unlike an error's, and keeps its size", async () => {
  const page = await open("/gallery?state=waiting+for+a+rule", { forcedColors: "active" });
  await page.evaluate(dropTimersOf, ANSWER_WAIT_MS);
  const control = page.locator(`${cardOf("waiting for a rule")} .spinbutton-control`);
  const sizeOf = ({ offsetWidth, offsetHeight }) => [offsetWidth, offsetHeight];
  const size = await control.evaluate(sizeOf);
  await control.locator("input:visible").focus();
  await typeOver(control.locator("input:visible"), "437", "Tab");
  const styles = await control.evaluate((element) => {
    const [box, sign] = [getComputedStyle(element), getComputedStyle(element, "::after")];
    return [box.borderStyle, sign.borderBottomStyle, sign.borderBottomColor === box.backgroundColor];
  });
  expect([styles, await control.evaluate(sizeOf)]).toEqual([["solid", "dotted", false], size]);
});
