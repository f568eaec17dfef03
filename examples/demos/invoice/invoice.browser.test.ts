import Big from "big.js";
import { afterAll, expect, test } from "vitest";
import { runAxe } from "../../../src/audit/axe.ts";
import { launchChromium } from "../../../src/audit/chromium.ts";
import { startExamples } from "../../server.ts";
import { WORDS } from "./words.ts";

const [browser, server] = await Promise.all([launchChromium(), startExamples(0)]);
afterAll(async () => {
  await browser.close();
  server.close();
});

function totalOf(rows) {
  return [...rows.values()]
    .reduce((sum, [quantity, price]) => sum.plus(Big(quantity).times(price).round(2)), Big(0))
    .toFixed(2);
}

test.each([
  { lang: "de", mark: ",", price: "987.654,32" },
  { lang: "en", mark: ".", price: "987,654.32" },
])("the invoice is edited, morphed and saved exactly in $lang", async ({ lang, mark, price }) => {
  const words = WORDS[lang];
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  const rows = new Map(
    Array.from({ length: 50 }, (_, index) => [index + 1, [`${(index % 4) + 1}`, `${index * 25}.1`]]),
  );
  const money = new Intl.NumberFormat(lang, { style: "currency", currency: "EUR" });
  const expectTotal = (text = money.format(totalOf(rows))) =>
    expect.poll(() => page.textContent("#total")).toBe(text);
  const expectRows = () =>
    expect.poll(() => page.locator("[data-enhanced] input:visible").count()).toBe(rows.size * 2);
  const expectClean = async () => expect(await runAxe(page)).toEqual([]);
  async function type(id, text) {
    await page.locator(id).selectText();
    await page.keyboard.type(text);
  }

  await page.goto(`${server.url}/invoice?lang=${lang}`);
  await expectRows();
  await expectTotal();
  await expectClean();

  // The total follows the typing, before the field is left.
  await type("#price-2", price);
  rows.set(2, ["2", "987654.32"]);
  await expectTotal();

  // Unreadable text stops the total, and is still there after a morph.
  await type("#quantity-3", "12abc");
  await expectTotal(words.incomplete);
  await page.press("#add", "Enter");
  rows.set(51, ["1", "0"]);
  await expectRows();
  expect(await page.inputValue("#quantity-3")).toBe("12abc");
  expect(await page.textContent("#row-3 .spinbutton-error")).toContain(words.messages["not-a-number"]);
  await expectClean();
  await type("#quantity-3", `0${mark}75`);
  rows.set(3, ["0.75", "50.1"]);

  // The answer to Remove is held back until the user is in the middle of a number further down.
  let answer = () => {};
  const held = new Promise((resolve) => (answer = resolve));
  await page.route(/\/invoice\?/, (route) => held.then(() => route.continue()), { times: 1 });
  await Promise.all([page.waitForRequest(/\/invoice\?/), page.press("#row-1 [name=remove]", "Enter")]);
  await type("#price-51", `19${mark}`);
  answer();
  rows.delete(1);
  await expectRows();
  await page.keyboard.type("99");
  expect(await page.inputValue("#price-51")).toBe(`19${mark}99`);
  await page.click("#row-51 td .spinbutton-up");
  rows.set(51, ["1.25", "19.99"]);
  await expectTotal();
  await expectClean();

  await page.keyboard.press("Enter");
  await page.getByRole("heading", { name: words.saved }).waitFor();
  const saved = await page
    .locator("tbody tr")
    .evaluateAll((all) => all.map(({ cells }) => [...cells].map((cell) => cell.textContent)));
  expect(saved).toEqual([...rows].map(([id, values]) => [`${id}`, ...values]));
  expect(await page.getAttribute("data", "value")).toBe(totalOf(rows));
  await expectClean();
  expect(errors).toEqual([]);
  await page.close();
});

test("without scripts, rows are added and removed and the invoice is saved", async () => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(`${server.url}/invoice`);
  await page.click("#add");
  await page.fill("#price-51", "0.07");
  await page.click("#row-1 [name=remove]");
  await page.locator("#row-1").waitFor({ state: "detached" });
  await page.press("#price-51", "Enter");
  await page.getByRole("heading", { name: WORDS.en.saved }).waitFor();
  expect(await page.locator("tbody tr:last-child td").allTextContents()).toEqual(["1", "0.07"]);
  expect(await page.locator("tbody tr").count()).toBe(50);
  await page.close();
});

test.each([
  ["row=1&quantity=1&save=", 400, "Each row needs"],
  ["row=x&quantity=1&price=1&save=", 400, "Each row needs"],
  ["row=1&quantity=invalid:<b>&price=1&save=", 422, "&lt;b&gt;"],
])("the post %s is refused", async (body, status, text) => {
  const response = await fetch(`${server.url}/invoice`, { method: "POST", body });
  expect([response.status, await response.text()]).toEqual([status, expect.stringContaining(text)]);
});
