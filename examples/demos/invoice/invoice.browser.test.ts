import Big from "big.js";
import { describe, expect, test } from "vitest";
import { runAxe } from "../../../tests/support/axe.ts";
import {
  gotoWithLateScripts,
  holdRequests,
  hydrated,
  NO_SCRIPTS,
  typeOver,
  useExamples,
} from "../../../tests/support/examples.ts";
import { MAX_ROWS } from "./numbering.ts";
import { WORDS } from "./words.ts";

const open = useExamples();
const AMOUNTS = /\/invoice\/amounts/;

/** The quantity and price of each row, by its number. */
function sampleRows(count = 50) {
  return new Map(
    Array.from({ length: count }, (_, index) => [index + 1, [`${(index % 4) + 1}`, `${index * 25}.1`]]),
  );
}

/** The address of an invoice with these rows. */
function addressOf(rows, lang = "en") {
  const entries = [...rows].map(
    ([id, [quantity, price]]) => `&row=${id}&quantity.${id}=${quantity}&price.${id}=${price}`,
  );
  return `/invoice?lang=${lang}&draft${entries.join("")}`;
}

function totalOf(rows) {
  return [...rows.values()]
    .reduce((sum, [quantity, price]) => sum.plus(Big(quantity).times(price).round(2)), Big(0))
    .toFixed(2);
}

const euros = (amount, lang = "en") =>
  new Intl.NumberFormat(lang, { style: "currency", currency: "EUR" }).format(amount);
const expectTotal = (page, text) => expect.poll(() => page.textContent("#total")).toBe(text);
const focusedId = (page) => page.evaluate(() => document.activeElement.id);
const type = (page, id, text, ...keys) => typeOver(page.locator(`#${id}`), text, ...keys);

async function openInvoice(path = "/invoice") {
  const page = await open(path);
  await hydrated(page);
  return page;
}

async function expectSaved(page, rows) {
  expect(await page.getAttribute("data", "value")).toBe(totalOf(rows));
  await page.waitForLoadState();
  expect(await page.locator(".saved tbody :is(th, code)").allTextContents()).toEqual(
    [...rows].flatMap(([id, values]) => [`${id}`, ...values]),
  );
}

test.each([
  { lang: "de", mark: ",", price: "987.654,32" },
  { lang: "en", mark: ".", price: "987,654.32" },
])("the invoice is edited and saved exactly in $lang", async ({ lang, mark, price }) => {
  const words = WORDS[lang];
  const rows = sampleRows(4);
  const page = await openInvoice(addressOf(rows, lang));

  // The total follows the typing, before the field is left.
  await type(page, "price-2", price);
  rows.set(2, ["2", "987654.32"]);
  await expectTotal(page, euros(totalOf(rows), lang));

  // Unreadable text stops the total, and is still there when a row is added.
  await type(page, "quantity-3", "12abc");
  await expectTotal(page, words.incomplete);
  await page.press("#add", "Enter");
  await page.keyboard.type(`7${mark}5`);
  rows.set(5, ["7.5", "0"]);
  expect(await page.inputValue("#quantity-3")).toBe("12abc");
  expect(await page.textContent("#row-3 .spinbutton-error")).toContain(words.messages["not-a-number"]);
  expect(await runAxe(page)).toEqual([]);

  await type(page, "quantity-3", `0${mark}75`, "Enter");
  rows.set(3, ["0.75", "50.1"]);
  await expectSaved(page, rows);
  expect((await page.locator(".saved b").allTextContents()).slice(3, 5)).toEqual([
    euros("987654.32", lang),
    `0${mark}75`,
  ]);
  expect(await runAxe(page)).toEqual([]);
});

describe("while the server has yet to answer", () => {
  test("a row is removed, ten are edited by keyboard and one is added, and all of it is saved", async () => {
    const rows = sampleRows();
    const page = await openInvoice();
    const answer = await holdRequests(page, AMOUNTS);
    await page.press("#remove-1", "Enter");
    rows.delete(1);
    await page.keyboard.press("Shift+Tab");
    await page.keyboard.press("Shift+Tab");
    for (let id = 2; id <= 11; id++) {
      for (const key of [...`${id}.5`, "Tab", ...`${id}0.99`, "Tab", "Tab"]) await page.keyboard.press(key);
      rows.set(id, [`${id}.5`, `${id}0.99`]);
    }
    await page.press("#add", "Enter");
    rows.set(51, ["1", "0"]);
    expect(await focusedId(page)).toBe("quantity-51");
    await page.getByText(WORDS.en.updating, { exact: true }).waitFor();

    answer();
    await expectTotal(page, euros(totalOf(rows)));
    await page.getByText(WORDS.en.updating, { exact: true }).waitFor({ state: "hidden" });
    await page.keyboard.press("Enter");
    await expectSaved(page, rows);
  });

  test("Remove and then Save saves the invoice without that row", async () => {
    const rows = sampleRows();
    const page = await openInvoice();
    await holdRequests(page, AMOUNTS);
    await page.dblclick("#remove-1");
    rows.delete(1);
    await page.click("[name=save]");
    await expectSaved(page, rows);
  });

  test("a newer request takes the place of the one before, whose amounts would be stale", async () => {
    const page = await openInvoice(addressOf(sampleRows(1)));
    await page.route(AMOUNTS, () => {});
    const stale = page.waitForRequest((request) => request.postData()?.endsWith("price.1=5"));
    await type(page, "price-1", "5");
    const request = await stale;
    await Promise.all([
      page.waitForEvent("requestfailed", (failed) => failed === request),
      page.keyboard.type("0"),
    ]);
  });
});

test.each([
  ["cannot be sent", (route) => route.abort()],
  ["is answered with an error", (route) => route.fulfill({ status: 500 })],
])(
  "when the request for the amounts %s, a message replaces them until it is tried again",
  async (_, fail) => {
    const page = await openInvoice(addressOf(sampleRows(2)));
    await page.route(AMOUNTS, fail);
    await type(page, "price-1", "5");
    await page.getByRole("alert").waitFor();
    expect(await page.locator(".money").allTextContents()).toEqual(["–", "–", "–"]);
    expect(await runAxe(page)).toEqual([]);

    await page.unroute(AMOUNTS);
    await page.press("#retry", "Enter");
    await expectTotal(page, "€55.20");
    expect([await page.getByRole("alert").count(), await focusedId(page)]).toEqual([0, "total"]);
  },
);

test("Remove passes the focus to the next row, else the one before, else Add", async () => {
  const page = await openInvoice(addressOf(sampleRows(3)));
  await page.focus("#remove-2");
  for (const id of ["remove-3", "remove-1", "add"]) {
    await page.keyboard.press("Enter");
    expect(await focusedId(page)).toBe(id);
  }
  await expectTotal(page, "€0.00");
});

test("the amounts follow a price that was typed while the scripts loaded", async () => {
  const page = await open("about:blank");
  const letScriptsArrive = await gotoWithLateScripts(page, addressOf(sampleRows(2)));
  await type(page, "price-1", "5");
  expect(await page.isVisible("#outdated")).toBe(true);
  await page.focus("#add");
  await letScriptsArrive();
  await expectTotal(page, "€55.20");
  expect(await page.isVisible("#outdated")).toBe(false);
});

test.each([
  ["Save", (page) => page.click("[name=save]").then(() => page.waitForSelector(".saved"))],
  ["a link", (page) => page.click("[href='/demos']").then(() => page.waitForURL("/demos"))],
])("Back after %s gives the invoice as it was left", async (_, leave) => {
  const rows = sampleRows();
  const page = await openInvoice();
  await page.click("#remove-1");
  await page.click("#add");
  await type(page, "price-51", "8");
  await type(page, "price-3", "999");
  rows.delete(1);
  rows.set(3, ["3", "999"]).set(51, ["1", "8"]);
  await leave(page);
  await page.goBack();
  await hydrated(page);
  await expectTotal(page, euros(totalOf(rows)));
  await page.click("[name=save]");
  await expectSaved(page, rows);
});

test("without scripts, rows are added and removed in view, and the invoice is saved", async () => {
  const rows = sampleRows();
  const page = await open("/invoice", NO_SCRIPTS);
  const expectFocusInView = async (id) => {
    await page.locator(`#${id}:focus`).waitFor();
    const { y } = await page.locator(`#${id}`).boundingBox();
    expect([y > 0, y < page.viewportSize().height]).toEqual([true, true]);
  };
  await page.click("#add");
  await expectFocusInView("quantity-51");
  await page.fill("#price-51", "0.07");
  await page.click("#remove-30");
  await expectFocusInView("remove-31");
  rows.set(51, ["1", "0.07"]).delete(30);
  await page.press("#price-51", "Enter");
  await expectSaved(page, rows);
});

test("the longest invoice fits in its address, and takes no further row", async () => {
  const rows = new Map([...sampleRows(MAX_ROWS - 1).keys()].map((id) => [id, ["9999.75", "999999.99"]]));
  const page = await openInvoice(addressOf(rows));
  await page.press("#add", "Enter");
  expect(await page.isDisabled("#add")).toBe(true);
  expect((await page.request.get(page.url())).status()).toBe(200);
});

test("a post that is malformed or holds a refused entry is answered with the cause", async () => {
  const page = await open("about:blank");
  for (const [data, status, text] of [
    ["row=1&quantity.1=1&save=", 400, "Each row needs"],
    ["row=x&quantity.x=1&price.x=1&save=", 400, "Each row needs"],
    ["row=1&row=1&quantity.1=1&price.1=1&save=", 400, "Each row needs"],
    ["row=1&".repeat(MAX_ROWS + 1), 400, `at most ${MAX_ROWS} rows`],
    ["row=1&quantity.1=invalid:<b>&price.1=1&save=", 422, "text&quot;:&quot;&lt;b&gt;"],
  ]) {
    const response = await page.request.post("/invoice", { data });
    const [main] = (await response.text()).split("<footer");
    expect([response.status(), main]).toEqual([status, expect.stringContaining(text)]);
  }
});
