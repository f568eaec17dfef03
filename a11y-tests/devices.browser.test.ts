import { describe, expect, test } from "vitest";
import { useExamples } from "../tests/support/examples.ts";

// What WebDriver cannot do: Chromium's own protocol gives a real input method, real touch and real drops.
const open = useExamples();

async function quantity(options) {
  const page = await open("/order", options);
  const input = page.getByRole("spinbutton", { name: "Quantity" });
  await page.evaluate(() => {
    window.submits = 0;
    document.forms[0].addEventListener("submit", (event) => {
      event.preventDefault();
      window.submits++;
    });
  });
  return {
    page,
    input,
    cdp: await page.context().newCDPSession(page),
    state: () =>
      input.evaluate(({ value, form }) => [value, new FormData(form).get("quantity"), window.submits]),
  };
}

describe("an input method", () => {
  async function compose(text) {
    const field = await quantity();
    await field.input.selectText();
    for (let length = 1; length <= text.length; length++) {
      await field.cdp.send("Input.imeSetComposition", {
        text: text.slice(0, length),
        selectionStart: length,
        selectionEnd: length,
      });
    }
    return field;
  }

  test("keeps its text untouched and unparsed until it confirms", async () => {
    const { page, cdp, state } = await compose("５６７");
    expect(await state()).toEqual(["５６７", "1", 0]);
    await cdp.send("Input.insertText", { text: "５６７" });
    expect(await state()).toEqual(["５６７", "567", 0]);
    await page.keyboard.press("Enter");
    expect(await state()).toEqual(["567", "567", 1]);
  });

  test("is confirmed by a click elsewhere, with no digit doubled", async () => {
    const { page, state } = await compose("５６７");
    await page.getByRole("heading").click();
    expect(await state()).toEqual(["567", "567", 0]);
  });

  test("is confirmed by a click on a button, which then steps from it", async () => {
    const { page, state } = await compose("５６７");
    await page.getByRole("button", { name: "Increase Quantity" }).click();
    expect(await state()).toEqual(["568", "568", 0]);
  });

  test("has Enter, the arrows and Escape to itself", async () => {
    const { cdp, state } = await compose("５");
    for (const key of ["ArrowUp", "PageUp", "Enter", "Escape"]) {
      await cdp.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key, windowsVirtualKeyCode: 229 });
    }
    expect(await state()).toEqual(["５", "1", 0]);
  });
});

describe("a finger", () => {
  async function touch() {
    const field = await quantity({ hasTouch: true, isMobile: true, viewport: { width: 400, height: 300 } });
    const button = field.page.getByRole("button", { name: "Increase Quantity" });
    const { x, y } = await button.boundingBox();
    const send = (type, dy) =>
      field.cdp.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: dy === undefined ? [] : [{ x: x + 20, y: y + 20 + dy }],
      });
    // The page's timers move only when the test says so.
    await field.page.clock.install({ time: 0 });
    await field.page.clock.pauseAt(1e9);
    return { ...field, button, send };
  }

  test("leaves the input that had the focus, whose keyboard would otherwise stay and take the typing", async () => {
    const { page, input, send } = await touch();
    await page.evaluate(() => {
      const other = Object.assign(document.createElement("input"), { id: "other" });
      document.body.appendChild(other).focus({ preventScroll: true });
    });
    await send("touchStart", 0);
    await send("touchEnd");
    await expect.poll(() => input.inputValue()).toBe("2");
    expect(await page.evaluate(() => document.activeElement.localName)).toBe("button");
  });

  test("taps exactly one step, and opens no keyboard", async () => {
    const { page, input, send } = await touch();
    await send("touchStart", 0);
    await send("touchEnd");
    await expect.poll(() => input.inputValue()).toBe("2");
    await page.clock.runFor(2000);
    expect(await input.evaluate((element) => [element.value, element.matches(":focus")])).toEqual([
      "2",
      false,
    ]);
  });

  test("holds to repeat, and its release adds no step", async () => {
    const { page, input, button, send } = await touch();
    await send("touchStart", 0);
    await expect.poll(() => button.getAttribute("data-pressed")).toBe("");
    await page.clock.runFor(600);
    await send("touchEnd");
    await expect.poll(() => button.getAttribute("data-pressed")).toBeNull();
    await page.clock.runFor(2000);
    expect(await input.inputValue()).toBe("4");
  });

  test("that becomes a scroll does not step", async () => {
    const { page, input, send } = await touch();
    await send("touchStart", 0);
    for (const dy of [-20, -50, -90]) await send("touchMove", dy);
    await expect.poll(() => page.evaluate(() => window.scrollY)).toBeGreaterThan(0);
    await page.clock.runFor(2000);
    await send("touchEnd");
    expect(await input.inputValue()).toBe("1");
  });
});

test("a dropped column of numbers is not glued into one", async () => {
  const { input, cdp, state } = await quantity();
  await input.fill("");
  const { x, y } = await input.boundingBox();
  const data = { items: [{ mimeType: "text/plain", data: "100\n200" }], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await cdp.send("Input.dispatchDragEvent", { type, x: x + 20, y: y + 20, data });
  await expect.poll(state).toEqual(["100; 200", "invalid:100; 200", 0]);
});

test("an error that appears on leaving does not move a button from under the click", async () => {
  const { page, input } = await quantity();
  await input.fill("12abc");
  const button = page.getByRole("button", { name: "Order" });
  await button.evaluate((element) => element.addEventListener("click", () => element.append(" clicked")));
  await button.click({ position: { x: 10, y: 2 } });
  expect([await button.textContent(), await page.getByText("cannot be read").isVisible()]).toEqual([
    "Order clicked",
    true,
  ]);
});
