import { describe, expect, test } from "vitest";
import { runAxe } from "../../../src/audit/axe.ts";
import { typeOver, useExamples } from "../../../tests/support/examples.ts";

const open = useExamples();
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

describe("without JavaScript", () => {
  test("the German form posts a plain decimal", async () => {
    const page = await open("/?lang=de", { javaScriptEnabled: false });
    await typeOver(field(page, "Preis"), "1234.5");
    expect(await submit(page, "price")).toEqual({ posted: ["1234.5"], accepted: "1234.5" });
  });

  test("the browser refuses a price above the maximum, and the buttons are out of reach", async () => {
    const page = await open("/?lang=de", { javaScriptEnabled: false });
    await typeOver(field(page, "Preis"), "5000.01");
    expect(await isBlocked(page, field(page, "Preis"))).toBe(true);
    expect(await page.getByRole("button").allTextContents()).toEqual(["Bestellen"]);
  });
});

test("the German form shows and reads German, and posts once", async () => {
  const page = await open("/?lang=de");
  expect(await field(page, "Preis").inputValue()).toBe("1.234,50\u00a0€");
  await typeOver(field(page, "Preis"), "2.000,75");
  expect(await submit(page, "price")).toEqual({ posted: ["2000.75"], accepted: "2000.75" });
});

test("the Arabic form shows and reads Arabic digits", async () => {
  const page = await open("/?lang=ar");
  expect(await field(page, "السعر").inputValue()).toContain("١٬٢٣٤٫٥٠");
  await typeOver(field(page, "السعر"), "٢٥٫٥");
  expect(await submit(page, "price")).toEqual({ posted: ["25.5"], accepted: "25.5" });
});

test.each([true, false])("a discount of 7.5 is 0.075 when JavaScript is %s", async (javaScriptEnabled) => {
  const page = await open("/", { javaScriptEnabled });
  await typeOver(field(page, "Discount"), "7.5");
  expect(await submit(page, "discount")).toEqual({ posted: ["7.5"], accepted: "0.075" });
});

test("three steps of 0.1 post 0.3", async () => {
  const page = await open("/");
  await page.getByRole("button", { name: "Increase Storage temperature" }).click({ clickCount: 3 });
  expect(await submit(page, "temperature")).toEqual({ posted: ["0.3"], accepted: "0.3" });
});

test("a step beyond the precision of a double is exact", async () => {
  const page = await open("/");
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
    const page = await open("/");
    await typeOver(field(page, "Discount"), text);
    expect(await isBlocked(page, field(page, "Discount"))).toBe(true);
    expect([await field(page, "Discount").inputValue(), await page.getByText(message).isVisible()]).toEqual([
      text,
      true,
    ]);
  });

  test.each([true, false])(
    "posted directly comes back refused, beside the other entries, when JavaScript is %s",
    async (javaScriptEnabled) => {
      const page = await open("/", { javaScriptEnabled });
      await page.route("/", (route) =>
        route.continue({ postData: `quantity=3&price=9.5&discount=${text}&temperature=` }),
      );
      const [response] = await Promise.all([
        page.waitForResponse("/"),
        page.getByRole("button", { name: "Order" }).click(),
      ]);
      await page.getByText(message).waitFor();
      await page.waitForLoadState();
      const entries = await page
        .getByRole("spinbutton")
        .evaluateAll((inputs) => inputs.map(({ value }) => value));
      expect([response.status(), entries]).toEqual([
        422,
        ["3", expect.stringContaining("9.5"), expect.stringContaining(text), ""],
      ]);
    },
  );
});

test.each(["en", "de", "ar"])("axe finds nothing in the %s form", async (lang) => {
  expect(await runAxe(await open(`/?lang=${lang}`))).toEqual([]);
});

test("the receipt gives each number as it was written, with the posted text beside it", async () => {
  const page = await open("/?lang=de");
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
  expect(await runAxe(page)).toEqual([]);
});
