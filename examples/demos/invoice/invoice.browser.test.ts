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
import { MAX_ROWS, WORDS } from "./words.ts";

const open = useExamples();
const AMOUNTS = /\/invoice\/amounts/;

/** The quantity and price of each row, by its index. Row 1 holds article 101, and so on. */
function sampleRows(count = 50) {
  return new Map(
    Array.from({ length: count }, (_, index) => [index + 1, [`${(index % 4) + 1}`, `${index * 25}.1`]]),
  );
}

/** The address of an invoice with these rows. */
function addressOf(rows, lang = "en") {
  const entries = [...rows].map(
    ([id, [quantity, price]]) =>
      `&lines.${id}.article=${100 + id}&lines.${id}.quantity=${quantity}&lines.${id}.price=${price}`,
  );
  return `/invoice?lang=${lang}&key=${crypto.randomUUID()}${entries.join("")}`;
}

function totalOf(rows) {
  return [...rows.values()]
    .reduce((sum, [quantity, price]) => sum.plus(Big(quantity).times(price)), Big(0))
    .toFixed();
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
  const saved = await page.locator(".saved tbody :is(th, td:nth-child(n + 3) code)").allTextContents();
  expect(saved.map(Number)).toEqual([...rows].flatMap(([id, values]) => [id, ...values.map(Number)]));
}

test.each([
  { lang: "de", price: "987.654,32" },
  { lang: "en", price: "987,654.32" },
])("the invoice is edited and saved exactly in $lang", async ({ lang, price }) => {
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
  for (const key of [..."150", "Tab", "7"]) await page.keyboard.press(key);
  rows.set(5, ["7", "0"]);
  expect(await page.inputValue("#quantity-3")).toBe("12abc");
  expect(await page.textContent("#row-3 [data-invalid] .spinbutton-error")).toContain(
    words.messages["not-a-number"],
  );
  expect(await runAxe(page)).toEqual([]);

  await type(page, "quantity-3", "30", "Enter");
  rows.set(3, ["30", "50.1"]);
  await expectSaved(page, rows);
  expect((await page.locator(".saved b").allTextContents()).slice(3, 6)).toEqual([
    "102",
    "2",
    euros("987654.32", lang),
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
    for (let id = 2; id <= 11; id++) {
      for (const key of ["Tab", "Tab", ...`${id}`, "Tab", ...`${id}0.99`, "Tab"])
        await page.keyboard.press(key);
      rows.set(id, [`${id}`, `${id}0.99`]);
    }
    await page.press("#add", "Enter");
    rows.set(51, ["1", "0"]);
    expect(await focusedId(page)).toBe("article-51");
    await page.keyboard.type("101");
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
    const stale = page.waitForRequest((request) => request.postData()?.endsWith("price=5"));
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

describe.each([true, false])("when JavaScript is %s", (javaScriptEnabled) => {
  async function openWith(rows) {
    const page = await open(addressOf(rows), { javaScriptEnabled });
    if (javaScriptEnabled) await hydrated(page);
    return page;
  }

  test("a held Enter on Remove takes one row, and the focus goes to the next, else the one before", async () => {
    const page = await openWith(sampleRows(3));
    for (const [id, next, left] of [
      [2, "item-3", 2],
      [3, "item-1", 1],
      [1, "total", 0],
    ]) {
      await page.focus(`#remove-${id}`);
      await page.keyboard.down("Enter");
      await page.locator(`#row-${id}`).waitFor({ state: "detached" });
      await page.locator(":focus").waitFor();
      await page.keyboard.down("Enter");
      await page.keyboard.up("Enter");
      expect([await page.locator("#rows tr").count(), await focusedId(page)]).toEqual([left, next]);
    }
  });

  test("an invoice with no rows is not saved, and the message leads to Add", async () => {
    const page = await openWith(sampleRows(0));
    await page.click("[name=save]");
    await page.locator(".spinbutton-summary:focus").getByRole("link", { name: WORDS.en.empty }).click();
    expect(await focusedId(page)).toBe("add");
  });

  test("a change of language keeps the rows and their entries", async () => {
    const page = await openWith(sampleRows(3));
    await page.click("#remove-1");
    await page.locator("#item-2:focus").waitFor();
    await type(page, "price-2", "1,250.5");
    await type(page, "price-3", "12abc");
    await page.getByRole("button", { name: "Deutsch" }).click();
    await page.waitForURL(/lang=de/);
    expect(
      await page.locator("#rows [id^=price-]:is(input)").evaluateAll((all) => all.map(({ value }) => value)),
    ).toEqual([expect.stringMatching(/^1\.?250,5/), "12abc"]);
  });

  test("the server checks the stock, and its summary leads to the row", async () => {
    const rows = sampleRows(3).set(3, ["31", "5"]);
    rows.delete(2);
    const page = await openWith(rows);
    // Without the browser's own check.
    await Promise.all([page.waitForEvent("load"), page.locator("#form").evaluate((form) => form.submit())]);
    await page.getByRole("link", { name: "Quantity 3: Only 30 are in stock." }).click();
    await page.locator("#quantity-3:focus").waitFor();
    await type(page, "quantity-3", "30", "Enter");
    await expectSaved(page, rows.set(3, ["30", "5"]));
  });

  test("a post that is sent again is the same invoice", async () => {
    const page = await openWith(sampleRows(1));
    await page.click("[name=save]");
    const reference = await page.textContent(".reference");
    await page.reload();
    expect(await page.textContent(".reference")).toBe(reference);
  });
});

test.each([
  ["a new invoice", async () => {}],
  [
    "one that a post has returned",
    (page) => Promise.all([page.waitForEvent("load"), page.getByRole("button", { name: "English" }).click()]),
  ],
])("a reload of %s gives the latest entries", async (_, prepare) => {
  const page = await openInvoice(addressOf(sampleRows(2)));
  await prepare(page);
  await page.click("#add");
  await type(page, "price-1", "12abc");
  await type(page, "price-3", "8.25");
  await page.reload();
  await hydrated(page);
  expect([await page.inputValue("#price-1"), await page.inputValue("#price-3")]).toEqual(["12abc", "€8.25"]);
});

test("a long run of steps changes the address less often than browsers allow, and the last one is kept", async () => {
  const page = await openInvoice(addressOf(sampleRows(1)));
  const changes = await page.locator("#price-1").evaluate((input) => {
    let count = 0;
    navigation.addEventListener("currententrychange", () => count++);
    for (let step = 0; step < 300; step++)
      input.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowUp", bubbles: true }));
    return count;
  });
  expect(changes).toBeLessThan(100);
  await page.waitForURL(/3\.1$/);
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
  await page.keyboard.type("101");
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
  await expectFocusInView("article-51");
  await page.keyboard.type("101");
  await page.fill("#price-51", "0.07");
  await page.click("#remove-30");
  await expectFocusInView("item-31");
  rows.set(51, ["1", "0.07"]).delete(30);
  await page.press("#price-51", "Enter");
  await expectSaved(page, rows);
});

test("the longest invoice fits in its address, and takes no further row", async () => {
  const rows = new Map([...sampleRows(MAX_ROWS - 1).keys()].map((id) => [id, ["9999", "999999.99"]]));
  const page = await openInvoice(addressOf(rows));
  await page.press("#add", "Enter");
  expect(await page.isDisabled("#add")).toBe(true);
  expect((await page.request.get(page.url())).status()).toBe(200);
});

test("a post that is malformed or holds a refused entry is answered with the cause", async () => {
  const page = await open("about:blank");
  for (const [data, status, text] of [
    ["lines.1.article=101&lines.1.quantity=1", 422, "no entry named “lines.1.price”"],
    ["lines.x.quantity=1", 400, "without an index of its own"],
    [addressOf(sampleRows(MAX_ROWS + 1)), 400, `at most ${MAX_ROWS} rows`],
    ["lines.1.quantity=invalid:<b>", 422, 'value="&lt;b>"'],
  ]) {
    const response = await page.request.post("/invoice", { data });
    const [main] = (await response.text()).split("<footer");
    expect([response.status(), main]).toEqual([status, expect.stringContaining(text)]);
  }
});
