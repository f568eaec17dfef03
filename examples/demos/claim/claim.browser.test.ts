import { expect, test } from "vitest";
import { audit } from "../../../tests/audit/server.ts";
import { runAxe } from "../../../tests/support/axe.ts";
import { gotoWithLateScripts, hydrated, typeOver, useExamples } from "../../../tests/support/examples.ts";
import { WORDS } from "./words.ts";

const open = useExamples();
const input = (page, label) => page.getByLabel(label, { exact: true });
const links = (page) => page.locator(".govuk-error-summary").getByRole("link");
const accepted = (page) => page.locator("[data-accepted]").allTextContents();

/** Each message that shows, with the label above it and the text of the input below it. */
function messages(page) {
  return page.locator(".govuk-error-message").evaluateAll((all) =>
    all.map((message) => {
      const group = message.closest(".govuk-form-group--error");
      const [label, control] = [group.querySelector("label"), group.querySelector("label").control];
      const [above, here, below] = [label, message, control].map((part) => part.getBoundingClientRect());
      const isBetween = above.bottom <= here.top && here.bottom <= below.top;
      return [label.textContent, message.textContent, isBetween && control.value];
    }),
  );
}

async function fillIn(page, words, entries) {
  for (const [name, text] of Object.entries(entries)) await typeOver(input(page, words[name]), text);
}

async function send(page, words) {
  const loaded = page.waitForEvent("load");
  await page.getByRole("button", { name: words.submit }).click();
  await loaded;
}

test.each([
  { lang: "en", javaScriptEnabled: true, name: "people" },
  { lang: "de", javaScriptEnabled: true, name: "children" },
  { lang: "en", javaScriptEnabled: false, name: "children" },
  { lang: "de", javaScriptEnabled: false, name: "people" },
])(
  "in $lang, as many children as people are refused until $name is corrected, when JavaScript is $javaScriptEnabled",
  async ({ lang, javaScriptEnabled, name }) => {
    const words = WORDS[lang];
    const tooMany = words.tooManyChildren.replace("{label}", words.children);
    const amounts =
      lang === "en" ? { income: "1,250.50", share: "33.5" } : { income: "1.250,50", share: "33,5" };
    const page = await open(`/claim?lang=${lang}`, { javaScriptEnabled });
    await fillIn(page, words, { people: "3", children: "3", ...amounts });
    expect(await messages(page)).toEqual([]);

    // Without scripts the link leaves a fragment in the address, which must not keep the focus from a second summary.
    for (let attempt = javaScriptEnabled ? 1 : 2; attempt > 0; attempt--) {
      await send(page, words);
      await page.locator(".govuk-error-summary:focus").waitFor();
      expect(await links(page).allTextContents()).toEqual([tooMany]);
      expect(await messages(page)).toEqual([[words.children, tooMany, "3"]]);
      await links(page).click();
      expect(await input(page, words.children).and(page.locator(":focus")).count()).toBe(1);
    }

    const counts = { people: "3", children: "3", [name]: name === "people" ? "4" : "2" };
    await fillIn(page, words, { [name]: counts[name] });
    // A rule hears of another field's change at its commit.
    if (name === "people") await page.keyboard.press("Tab");
    if (javaScriptEnabled) await expect.poll(() => messages(page)).toEqual([]);
    await send(page, words);
    expect(await accepted(page)).toEqual(["1250.5", "0.335", counts.people, counts.children]);
  },
);

test("refused entries come back as typed, and the script's arrival changes no message", async () => {
  const page = await open("about:blank");
  const letScriptsArrive = await gotoWithLateScripts(page, "/claim");
  expect(await page.getByRole("main").getByRole("button").allTextContents()).toEqual(["Send claim"]);
  await fillIn(page, WORDS.en, { income: "<b>lots", share: "150", people: "2.5" });
  await page.keyboard.press("Enter");
  await page.waitForFunction(
    () =>
      document.title.startsWith("Error") &&
      document.readyState !== "loading" &&
      document.styleSheets.length === 2,
  );
  const expected = [
    ["Monthly income", "Monthly income must be a number", "<b>lots"],
    ["Your share of the rent", "Your share of the rent must be 100% or less", "150"],
    ["Number of people in your home", "Number of people in your home cannot be between 2 and 3", "2.5"],
    ["Number of children", "Number of children must be filled in", ""],
  ];
  expect(await messages(page)).toEqual(expected);
  expect(await runAxe(page)).toEqual([]);
  await letScriptsArrive();
  expected[1][2] = "150%";
  expect(await messages(page)).toEqual(expected);
  expect(await links(page).allTextContents()).toEqual(expected.map(([, message]) => message));
  expect(await runAxe(page)).toEqual([]);
});

test("a click on the button counts when it commits a correction, whose message then goes from above it", async () => {
  const page = await open("/claim");
  await fillIn(page, WORDS.en, { income: "900", share: "50", people: "3", children: "3" });
  await send(page, WORDS.en);
  await fillIn(page, WORDS.en, { people: "4" });
  // Held for as long as a person's click, so that the page has time to move under it.
  await page.getByRole("button", { name: "Send claim" }).click({ delay: 100 });
  await expect.poll(() => accepted(page)).toEqual(["900", "0.5", "4", "3"]);
});

test("the page shows one pound sign, steps by its buttons, and asks for no typeface or crest", async () => {
  const page = await open("about:blank");
  const requested = [];
  page.on("request", (request) => requested.push(request.url()));
  await page.goto("/claim");
  await hydrated(page);
  const prefix = page.locator(".govuk-input__prefix");
  expect(await prefix.isVisible()).toBe(true);
  await typeOver(input(page, "Monthly income"), "£900", "ArrowUp", "Tab");
  await page.getByRole("button", { name: "Increase Number of people" }).click({ clickCount: 2 });
  expect([
    await prefix.isVisible(),
    await input(page, "Monthly income").inputValue(),
    await input(page, WORDS.en.people).inputValue(),
  ]).toEqual([false, "£900.00", "2"]);
  expect(requested.filter((url) => !/\.(css|js|ico)$/.test(url))).toEqual([page.url()]);
});

test("spinbutton-audit finds no error", { tags: "slow" }, async () => {
  const page = await open("/claim?lang=de");
  const { status, report, stderr } = await audit(page.url(), "--strict");
  expect([status, stderr, report.findings]).toEqual([0, "", []]);
  // The two counts. The income and the percentage are text boxes, not spin buttons.
  expect(report.pages[0].fields).toHaveLength(2);
});
