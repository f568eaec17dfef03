import { renderSpinButton } from "preact-spinbutton/ssr";
import { describe, expect, test } from "vitest";
import { bare, documentOf, script, useSite } from "./site.ts";

const site = useSite();
const head = script("htmx") + script("htmx-morph") + script("auto");
const click = (name) => site.page.getByText(name, { exact: true }).click();
const expectRequests = (...expected) => expect.poll(() => site.requests).toEqual(expected);

async function open(html, answer = () => "") {
  site.routes["/send"] = answer;
  await site.open(html, { head });
  await site.page.evaluate(() => {
    window.settled = 0;
    document.addEventListener("htmx:afterSettle", () => settled++);
  });
}
const untilSettled = (count) => site.page.waitForFunction((count) => settled >= count, count);

test("hx-post sends the plain number, once, and waits for a valid one", async () => {
  await open(`<form hx-post="/send" hx-swap="none">${bare()}</form>`);
  await site.type("12abc\n");
  await site.type("2.000,5\n");
  await expectRequests(["n=2000.5"]);
});

test("hx-post under novalidate marks unreadable text, among repeated names", async () => {
  await open(
    `<form hx-post="/send" hx-swap="none" novalidate>${bare()}${bare(undefined, { id: "other", label: "Rest" })}<button>Send</button></form>`,
  );
  await site.type("12abc\n", "Rest");
  await expectRequests(["n=1234.5", "n=invalid:12abc"]);
});

test.each([
  ["[name=n]", "qty"],
  ["[data-spinbutton]", "qty"],
  ["#qty", "qty"],
  ["input#qty", "qty"],
  ["main input[id='qty']", "qty"],
  ["#n", "n"],
  ["next input", "qty"],
  ["#nothing, next <input/>", "qty"],
  ["#qty, [name=n]", "qty"],
])("hx-include=%s sends one entry, readable or not", async (selector, id) => {
  await open(
    `<button hx-get="/send" hx-include="${selector}" hx-swap="none">Send</button>${bare(undefined, { id })}`,
  );
  await site.type("2.000,5");
  await click("Send");
  await untilSettled(1);
  await site.type("12abc");
  await click("Send");
  await expectRequests(["n=2000.5"], ["n=invalid:12abc"]);
});

test.each([
  ["htmx", "auto"],
  ["auto", "htmx"],
])("hx-trigger=change on the input fires once a change, loading %s then %s", async (...names) => {
  site.routes["/send"] = () => "";
  await site.open(
    `<form>${bare('value="1" step="0.5" hx-post="/send" hx-trigger="change" hx-swap="none" hx-sync="this:queue all"')}</form>`,
    { head: names.map((name) => script(name, "defer")).join("") },
  );
  await site.type("2,5\t");
  await site.page.getByRole("button", { name: "Increase Menge" }).click();
  await expectRequests(["n=2.5"], ["n=3"]);
  await site.type("x\t");
  await expectRequests(["n=2.5"], ["n=3"], ["n=invalid:x"]);
});

describe.each(["outerHTML", "innerHTML", "morph"])("hx-swap=%s of the field that fired", (swap) => {
  const field = (value) =>
    bare(
      `class="is-${value}" value="${value}" hx-post="/send" hx-trigger="change" hx-target="#root" hx-swap="${swap}"`,
    ).replace("<div", '<div id="root"');
  const answer = (entries) =>
    swap === "innerHTML"
      ? field(entries.get("n")).replace(/^<div[^>]*>|<\/div>$/g, "")
      : field(entries.get("n"));

  test("settles as one focused, localised input that fires again", async () => {
    await open(`<form hx-ext="morph">${field(1000)}</form>`, answer);
    await site.field().focus();
    for (const round of [1, 2]) {
      await site.page.keyboard.press("ArrowUp");
      await untilSettled(round);
      expect(await site.shown()).toEqual([`1.00${round}`]);
      expect(await site.field().getAttribute("class")).toBe(`is-100${round}`);
      expect(await site.page.locator("#root").getAttribute("class")).toBe("spinbutton");
    }
    expect(site.requests).toEqual([["n=1001"], ["n=1002"]]);
  });
});

test.each([
  ["a stable id", "qty"],
  ["no id", ""],
])("the morph extension answers every keystroke under the user's fingers, with %s", async (_, id) => {
  const form = (value) => `<form hx-ext="morph" hx-post="/send" hx-trigger="input" hx-swap="morph" novalidate>
    ${bare(`value="${value}" step="any"`, { id }).replace(/ (id|for)=""/g, "")}<output>${value}</output></form>`;
  await open(form(0), (entries) => form(entries.get("n")));
  await site.field().selectText();
  for (const [index, key] of [..."1234,05"].entries()) {
    await site.page.keyboard.type(key);
    await untilSettled(index + 1);
  }
  expect([await site.shown(), await site.page.locator("output").textContent()]).toEqual([
    ["1234,05"],
    "1234.05",
  ]);
  expect(site.requests).toHaveLength(7);
});

test.each([
  ["inherit", '<p hx-include="#qty"><button hx-include="inherit" SEND</p>', ["n=1234.5"]],
  ["hx-params", '<button hx-include="#qty" hx-params="not n" SEND', []],
  ["hx-disinherit", '<p hx-include="#qty" hx-disinherit="hx-include"><button SEND</p>', []],
])("hx-include by id follows %s, as for a native input", async (_, html, sent) => {
  await open(html.replace("SEND", 'hx-get="/send" hx-swap="none">Send</button>') + bare());
  await click("Send");
  await expectRequests(sent);
  expect(await site.page.locator("#qty").count()).toBe(1);
});

test("hx-include by id works after a page's own confirmation", async () => {
  await open(`<button hx-get="/send" hx-include="#qty" hx-swap="none">Send</button>${bare()}`);
  await site.page.evaluate(() =>
    document.addEventListener("htmx:confirm", (event) => {
      event.preventDefault();
      setTimeout(() => event.detail.issueRequest(true));
    }),
  );
  await click("Send");
  await expectRequests(["n=1234.5"]);
});

test("hx-include of a field with the text fallback sends a plain decimal", async () => {
  const field = renderSpinButton({
    name: "n",
    id: "qty",
    label: "Menge",
    locale: "de",
    fallback: "text",
    defaultValue: 1.234,
  });
  await open(`<button hx-get="/send" hx-include="#qty" hx-swap="none">Send</button>${field}`);
  await click("Send");
  await expectRequests(["n=01.234"]);
});

test("a slow answer keeps an edit that was made and left after its request", async () => {
  const form = (value, rest) => `<form hx-ext="morph" hx-post="/send" hx-swap="morph">
    ${bare(`value="${value}"`)}${bare(`value="${rest}"`, { id: "rest", label: "Rest" })}<button>Send</button></form>`;
  let answer = () => {};
  await open(form(1, 1), () => new Promise((resolve) => (answer = () => resolve(form(1, 9)))));
  await click("Send");
  await expectRequests(["n=1", "n=1"]);
  await site.type("7\t");
  // A page's own look at the form is no request.
  await site.posted();
  answer();
  await untilSettled(1);
  expect(await site.shown()).toEqual(["7", "9"]);
});

test("a page from htmx's history has a working field, and no stale message", async () => {
  site.routes["/next"] = documentOf("<p>Next page</p>", { head });
  await open(
    `<form>${bare('value="1234.5" step="0.5" max="2000"')}</form><a href="/next" hx-boost="true">Next</a>`,
  );
  await site.type("3000\t");
  await click("Next");
  await site.page.getByText("Next page").waitFor();
  await site.page.goBack();
  await site.field().press("ArrowUp");
  expect(await site.page.evaluate(() => settled)).toBeGreaterThan(0);
  expect([await site.shown(), await site.posted(), await site.message()]).toEqual([
    ["1.235"],
    ["n=1235"],
    "",
  ]);
});
