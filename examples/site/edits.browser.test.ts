import { describe, expect, test } from "vitest";
import { hydrated, NO_SCRIPTS, typeOver, useExamples } from "../../tests/support/examples.ts";

const open = useExamples();
const input = (page, label) => page.getByLabel(label, { exact: true }).first();
const reference = (page) => page.locator(".reference").textContent();

const CLAIM = {
  "Monthly income": "900",
  "Your share of the rent": "50",
  "Number of people in your home": "9",
  "Number of children": "1",
};

async function fillIn(page, entries) {
  for (const [label, text] of Object.entries(entries)) await typeOver(input(page, label), text);
}

/** Keeps the answer to each post of a page back until `answer` is called. The server gets the post at once. */
async function slowAnswers(page) {
  const posts = [];
  let answer = () => {};
  const answered = new Promise((resolve) => (answer = resolve));
  await page.route("**", async (route) => {
    if (!route.request().isNavigationRequest() || route.request().method() !== "POST")
      return route.fallback();
    const response = await route.fetch();
    posts.push(await response.text());
    await answered;
    await route.fulfill({ response });
  });
  return { posts, answer };
}

describe.each([
  { path: "/order", entries: { Quantity: "1" } },
  { path: "/claim", entries: CLAIM },
  { path: "/invoice", entries: { "Quantity 1": "2" } },
  { path: "/demos/cart", entries: { Cups: "1" } },
  { path: "/demos/table", entries: { "Stock of Kettle": "1" } },
])("$path", ({ path, entries }) => {
  const label = Object.keys(entries).at(-1);
  const submit = (page) => page.locator("main form button:not([type=button])").first();

  test("sends one post for two clicks, stays for an edit made meanwhile, and saves that as the same record", async () => {
    const page = await open(path);
    await hydrated(page);
    await fillIn(page, entries);
    const { posts, answer } = await slowAnswers(page);
    await submit(page).scrollIntoViewIfNeeded();
    const [button, field] = [await submit(page).boundingBox(), await input(page, label).boundingBox()];
    // By mouse and keyboard alone, because Playwright cannot ask a page anything while it navigates.
    await page.mouse.click(button.x + 9, button.y + 9);
    await expect.poll(() => posts.length).toBe(1);
    await page.mouse.click(button.x + 9, button.y + 9);
    await page.mouse.click(field.x + 9, field.y + 9);
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.type("6");
    await page.getByRole("status").getByText("Your latest changes are not saved.").waitFor();
    expect(posts).toHaveLength(1);

    answer();
    await submit(page).click();
    expect(posts[0]).toContain(`>${await reference(page)}<`);
    expect(await page.locator("main code").allTextContents()).toContain("6");
  });

  test("without scripts, a post that is sent again is the same record, and a new form is another", async () => {
    const page = await open("about:blank", NO_SCRIPTS);
    const save = async () => {
      await page.goto(path);
      await fillIn(page, entries);
      await page.keyboard.press("Enter");
      return reference(page);
    };
    const first = await save();
    await page.reload();
    expect(await reference(page)).toBe(first);
    expect(await save()).not.toBe(first);
  });
});

test.each([true, false])(
  "a change of language keeps every entry, when JavaScript is %s",
  async (javaScriptEnabled) => {
    const page = await open("about:blank", { javaScriptEnabled });
    for (const [path, entries, expected] of [
      [
        "/order",
        { Quantity: "3", Price: "1,250.5", Discount: "<b>x", "Storage temperature": "1,234" },
        [/^3$/, /^1\.?250,5/, /^<b>x$/, /^1\.?234(,0)?( °C)?$/],
      ],
      ["/claim", { "Monthly income": "1,250.5" }, [/^1\.?250,5/, /^$/, /^$/, /^$/]],
    ]) {
      await page.goto(path);
      await fillIn(page, entries);
      await page.getByRole("button", { name: "Deutsch" }).click();
      await page.waitForURL(/lang=de/);
      if (javaScriptEnabled) await hydrated(page);
      const texts = await page
        .locator("main input:visible")
        .evaluateAll((all) => all.map(({ value }) => value));
      expect(texts).toEqual(expected.map((text) => expect.stringMatching(text)));
      expect(await page.locator(".reference, .spinbutton-summary, .govuk-error-message").count()).toBe(0);
    }
  },
);

test.each([
  ["/order", "Discount", "150"],
  ["/invoice", "Unit price 2", "12abc"],
  ["/demos/cart", "Cups", "-1"],
  ["/demos/time", "Minutes", "12abc"],
  ["/demos/sign-up", "Name", ""],
])(
  "no bubble covers a message in %s, and the field still gets the focus and is spoken",
  async (path, label, text) => {
    const page = await open(path);
    await hydrated(page);
    // A browser shows its bubble unless every `invalid` event is cancelled.
    const refusals = await page.evaluateHandle(() => {
      const events = [];
      addEventListener("invalid", (event) => events.push(event), { capture: true });
      return events;
    });
    await typeOver(input(page, label), text);
    await page.locator("main form button:not([type=button])").first().click();
    await page.locator("[data-invalid] input:focus").and(input(page, label)).waitFor();
    await page.keyboard.press("Enter");
    expect(
      await refusals.evaluate((events) => [...new Set(events.map((event) => event.defaultPrevented))]),
    ).toEqual([true]);
    expect(await page.textContent("#refusal")).toBe(
      await input(page, label).evaluate((it) => it.validationMessage),
    );
  },
);
