import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import {
  holdRequests,
  hydrated,
  NO_SCRIPTS,
  PHONE,
  typeOver,
  useExamples,
} from "../../tests/support/examples.ts";
import { PAGES } from "./pages.ts";

const open = useExamples();
const MAIN_PATHS = ["/", "/order", "/invoice", "/claim", "/gallery", "/demos"];
const hrefs = (links) => links.evaluateAll((all) => all.map((link) => link.getAttribute("href")));

/** What is cut off: the page's own width, and the text of any spin button. */
function overflows(page) {
  return page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll("[data-enhanced][data-spinbutton] [type=text]")]
      .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth)
      .map(({ value = "the page" }) => value),
  );
}

test("every page links to the others and shows its own source, without scripts", async () => {
  const page = await open("about:blank", NO_SCRIPTS);
  for (const { path, sources } of PAGES) {
    await page.goto(path);
    expect(await hrefs(page.getByRole("navigation", { name: "Site" }).getByRole("link"))).toEqual(MAIN_PATHS);
    expect(await hrefs(page.locator("[aria-current=page]"))).toEqual([path]);
    const files = sources.map((source) => readFileSync(`examples/${source}`, "utf8"));
    expect(await page.locator("footer code").allTextContents()).toEqual(files);
    await page.locator("summary").first().press("Enter");
    expect(await page.locator("footer code").first().isVisible()).toBe(true);
  }
});

test.each([
  ["320 px", PHONE, [...PAGES.map(({ path }) => path), "/order?lang=ar"]],
  ["1280 px", {}, ["/gallery", "/invoice"]],
])("at %s no page is too wide, and every digit shows", async (_, device, paths) => {
  const page = await open("about:blank", device);
  for (const path of paths) {
    await page.goto(path);
    await hydrated(page);
    await page.locator("summary").first().click();
    expect(await overflows(page), path).toEqual([]);
  }
});

test.each([
  ["/demos/table", { "Price of Kettle": "999", "Stock of Kettle": "999" }],
  ["/invoice?lang=de", { "Einzelpreis 1": "1000000", "Einzelpreis 50": "999999,99", "Menge 50": "500" }],
  ["/order?lang=de", { Preis: "5000", Lagertemperatur: "-39,9" }],
])("at 320 px the longest numbers show whole in %s and on its receipt", async (path, entries) => {
  const page = await open(path, PHONE);
  await hydrated(page);
  for (const [name, text] of Object.entries(entries)) {
    await typeOver(page.getByRole("spinbutton", { name, exact: true }), text, "Tab");
  }
  expect(await overflows(page)).toEqual([]);
  await page.locator("form").evaluate((form) => form.requestSubmit());
  await page.locator(".entries, .saved").waitFor();
  expect(await overflows(page)).toEqual([]);
});

test.each([
  ["/order?lang=de", "Wird gesendet …"],
  ["/invoice", "Saving…"],
  ["/demos/cart", "Sending…"],
])("%s says that its post is pending, until that is stopped", async (path, words) => {
  const page = await open(path);
  await holdRequests(page, (url) => url.pathname === new URL(page.url()).pathname);
  // In one call, because Playwright cannot ask a page anything while it navigates.
  const texts = await page.locator("#pending").evaluate(async (pending) => {
    const next = (type) => new Promise((resolve) => navigation.addEventListener(type, resolve));
    const posted = new Promise((resolve) =>
      navigation.addEventListener("navigate", (event) => event.formData && resolve()),
    );
    const before = pending.textContent;
    document.forms[0].requestSubmit();
    await posted;
    const during = pending.textContent;
    await new Promise((resolve) => setTimeout(resolve));
    await Promise.all([next("navigateerror"), window.stop()]);
    return [before, during, pending.textContent];
  });
  expect(texts).toEqual(["", words, ""]);
});

test("a request that fails gets a page of the site that names the cause", async () => {
  const page = await open("/nowhere");
  expect(await page.getByRole("heading").textContent()).toBe("Page not found");
  expect(await hrefs(page.locator("header a"))).toEqual(MAIN_PATHS);
  const response = await page.request.post("/", { data: "1".repeat(100_001) });
  expect([response.status(), await response.text()]).toEqual([
    413,
    expect.stringContaining("at most 100 kB"),
  ]);
});
