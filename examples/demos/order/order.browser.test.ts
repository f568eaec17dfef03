import { describe, expect, test } from "vitest";
import { runAxe } from "../../../tests/support/axe.ts";
import { NO_SCRIPTS, typeOver, useExamples } from "../../../tests/support/examples.ts";

const open = useExamples();
const openInGerman = useExamples([], "de");
const field = (page, name) => page.getByRole("spinbutton", { name });

/** Presses Enter, and gives what was posted under `name` and what the server accepted. */
async function submit(page, name) {
  const request = page.waitForRequest((candidate) => candidate.method() === "POST");
  await page.keyboard.press("Enter");
  const posted = new URLSearchParams((await request).postData()).getAll(name);
  return { posted, accepted: await page.locator(`[data-accepted=${name}]`).textContent() };
}

/** Whether Enter is refused, with the focus kept where the fault is. */
async function isBlocked(page, input) {
  const posts = [];
  page.on("request", (request) => posts.push(request.url()));
  await page.keyboard.press("Enter");
  return (await input.evaluate((element) => element.matches(":focus:user-invalid"))) && !posts.length;
}

describe.each([
  { language: "English", openIn: open, asksFor: /fill out/, nativeReading: "75" },
  { language: "German", openIn: openInGerman, asksFor: /Feld/, nativeReading: "7.5" },
])("without JavaScript, in a browser that speaks $language", ({ openIn, asksFor, nativeReading }) => {
  const textBox = (page, name) => page.getByRole("textbox", { name });

  test("the quantity is a native input, which goes by the browser's language and not the page's", async () => {
    const page = await openIn("/order?lang=de", NO_SCRIPTS);
    const quantity = field(page, "Menge");
    await typeOver(quantity, "7,5");
    expect(await quantity.inputValue()).toBe(nativeReading);
    await typeOver(quantity, "", "Delete");
    expect(await isBlocked(page, quantity)).toBe(true);
    expect(await quantity.evaluate((input) => input.validationMessage)).toMatch(asksFor);
    expect(await page.getByRole("main").getByRole("button").allTextContents()).toEqual(["Bestellen"]);
  });

  test("6.000,00 is refused as too high, and then the German order arrives exactly", async () => {
    const page = await openIn("/order?lang=de", NO_SCRIPTS);
    await typeOver(field(page, "Menge"), "3");
    await typeOver(textBox(page, "Rabatt"), "7,5");
    await typeOver(textBox(page, "Lagertemperatur"), "-3,5");
    await typeOver(textBox(page, "Preis"), "6.000,00", "Enter");
    const summary = page.getByRole("group", { name: "Es gibt ein Problem" });
    await summary.and(page.locator(":focus")).waitFor();
    expect(await summary.getByRole("link").allTextContents()).toEqual([
      "Preis: Geben Sie höchstens 5.000,00\u00a0€ ein.",
    ]);

    await summary.getByRole("link").press("Enter");
    expect(await page.locator("input:focus").inputValue()).toBe("6.000,00");
    await typeOver(textBox(page, "Preis"), "2.000,75", "Enter");
    await page.locator(".entries").waitFor();
    expect(await page.locator("[data-accepted]").allTextContents()).toEqual([
      "3",
      "2000.75",
      "0.075",
      "-3.5",
    ]);
  });
});

test("the Arabic form shows and reads Arabic digits", async () => {
  const page = await open("/order?lang=ar");
  expect(await field(page, "السعر").inputValue()).toContain("١٬٢٣٤٫٥٠");
  await typeOver(field(page, "السعر"), "٢٥٫٥");
  expect(await submit(page, "price")).toEqual({ posted: ["25.5"], accepted: "25.5" });
});

test("three steps of 0.1 post 0.3", async () => {
  const page = await open("/order");
  await page.getByRole("button", { name: "Increase Storage temperature" }).click({ clickCount: 3 });
  expect(await submit(page, "temperature")).toEqual({ posted: ["0.3"], accepted: "0.3" });
});

test("a step beyond the precision of a double is exact", async () => {
  const page = await open("/order");
  await typeOver(field(page, "Quantity"), "9007199254740993");
  await page.keyboard.press("ArrowUp");
  expect(await submit(page, "quantity")).toEqual({
    posted: ["9007199254740994"],
    accepted: "9007199254740994",
  });
});

describe.each([
  ["150", "Enter 100% or less."],
  ["12abc", "This cannot be read as a number."],
])("a discount of %s", (text, message) => {
  test("stays, says why and blocks the submit", async () => {
    const page = await open("/order");
    await typeOver(field(page, "Discount"), text);
    expect(await isBlocked(page, field(page, "Discount"))).toBe(true);
    const shown = page.locator(".spinbutton-error").getByText(message);
    expect([await field(page, "Discount").inputValue(), await shown.isVisible()]).toEqual([text, true]);
  });

  test.each([true, false])(
    "posted directly comes back refused, beside the other entries, when JavaScript is %s",
    async (javaScriptEnabled) => {
      const page = await open("/order", { javaScriptEnabled });
      await page.route("/order?lang=en", (route) =>
        route.continue({ postData: `quantity=3&price=9.5&discount=${text}&temperature=` }),
      );
      const [response] = await Promise.all([
        page.waitForResponse("/order?lang=en"),
        page.getByRole("button", { name: "Order" }).click(),
      ]);
      await page.getByRole("link", { name: `Discount: ${message}` }).waitFor();
      await page.waitForLoadState();
      const entries = await page
        .locator("input:visible")
        .evaluateAll((inputs) => inputs.map(({ value }) => value));
      expect([response.status(), entries]).toEqual([
        422,
        ["3", expect.stringContaining("9.5"), expect.stringContaining(text), ""],
      ]);
    },
  );
});

test("axe finds nothing in the form in any language", async () => {
  const page = await open("about:blank");
  for (const lang of ["en", "de", "ar"]) {
    await page.goto(`/order?lang=${lang}`);
    expect(await runAxe(page), lang).toEqual([]);
  }
});

test("the receipt gives each number as it was written, with the posted text beside it", async () => {
  const page = await open("/order?lang=de");
  expect(await field(page, "Preis").inputValue()).toBe("1.234,50\u00a0€");
  await typeOver(field(page, "Lagertemperatur"), "", "Delete");
  await typeOver(field(page, "Rabatt"), "7,5");
  await typeOver(field(page, "Preis"), "2.000,75", "Enter");
  await page.locator(".entries").waitFor();
  expect(await page.locator(".entries :is(.written, dd:nth-of-type(2) code)").allTextContents()).toEqual([
    ...["1", "quantity=1"],
    ...["2.000,75\u00a0€", "price=2000.75"],
    ...["7,5\u00a0%", "discount=7.5"],
    ...["–", "temperature="],
  ]);
  expect(await page.locator("[data-accepted]").allTextContents()).toEqual(["1", "2000.75", "0.075", "null"]);
  expect(await runAxe(page)).toEqual([]);
});
