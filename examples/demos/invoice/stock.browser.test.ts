import { expect, test } from "vitest";
import { runAxe } from "../../../tests/support/axe.ts";
import { holdRequests, hydrated, typeOver, useExamples } from "../../../tests/support/examples.ts";

const open = useExamples();
const STOCK = /\/invoice\/stock\//;
const quantityOf = (row) => `[data-spinbutton]:has(#quantity-${row})`;

/** An invoice of articles 101 and 102, of which 10 and 20 are in stock, and the posts that would save it. */
async function openInvoice(lang = "en") {
  const rows = [1, 2].map(
    (row) => `&lines.${row}.article=10${row}&lines.${row}.quantity=1&lines.${row}.price=5`,
  );
  const page = await open(`/invoice?lang=${lang}&key=${crypto.randomUUID()}${rows.join("")}`);
  await hydrated(page);
  const saves = [];
  page.on("request", (request) => request.isNavigationRequest() && saves.push(request.postData()));
  const type = (id, text, ...keys) => typeOver(page.locator(`#${id}`), text, ...keys);
  const refusal = (row, text) =>
    page
      .locator(`${quantityOf(row)} .spinbutton-error`)
      .getByText(text)
      .waitFor();
  return { page, saves, type, refusal };
}

test("Enter waits for the stock check, which is no error, and then saves once", async () => {
  const { page, saves, type } = await openInvoice();
  const answer = await holdRequests(page, STOCK);
  await type("quantity-2", "20", "Enter", "Enter");
  await page.locator(`${quantityOf(2)}[data-pending]`).waitFor();
  expect([saves, await page.locator("[aria-invalid=true]").count()]).toEqual([[], 0]);

  answer();
  await page.locator(".saved").waitFor();
  expect(saves).toEqual([expect.stringContaining("lines.2.quantity=20")]);
});

test.each([
  ["en", "Only 10 are in stock."],
  ["de", "Nur 10 sind auf Lager."],
])("in %s, too many stop the submit with the message, until they are corrected", async (lang, message) => {
  const { page, saves, type, refusal } = await openInvoice(lang);
  await type("quantity-1", "11", "Enter");
  await refusal(1, message);
  expect([saves, await runAxe(page)]).toEqual([[], []]);

  await type("quantity-1", "10", "Enter");
  await page.locator(".saved").waitFor();
  expect(saves).toEqual([expect.stringContaining("lines.1.quantity=10")]);
});

test("the check follows the article of its own row, in a new row too", async () => {
  const { page, type, refusal } = await openInvoice();
  await page.click("#add");
  await type("article-3", "102");
  await type("quantity-3", "21", "Tab");
  await refusal(3, "Only 20 are in stock.");
  await type("article-3", "999", "Tab");
  await refusal(3, "This article is not in stock.");
});

test("a check that fails says so, and the next Save tries again", async () => {
  const { page, saves, type, refusal } = await openInvoice();
  // The field reports the rule's error to the page.
  await page.evaluate(() => addEventListener("error", (event) => event.preventDefault()));
  await page.route(STOCK, (route) => route.fulfill({ status: 500 }));
  await type("quantity-1", "7", "Enter");
  await refusal(1, "could not be checked");
  expect(saves).toEqual([]);

  await page.unroute(STOCK);
  await page.click("[name=save]");
  await page.locator(".saved").waitFor();
  expect(saves).toEqual([expect.stringContaining("lines.1.quantity=7")]);
});
