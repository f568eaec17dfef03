import { expect, test } from "vitest";
import { bare, documentOf, script, useSite } from "./site.ts";

const site = useSite();
const head = `${script("turbo")}${script("auto")}<meta name="turbo-refresh-method" content="morph">`;

test("a visit enhances the new page, and Back restores the edit in a working field", async () => {
  site.routes["/next"] = documentOf(`<form>${bare('value="5000" autofocus', { label: "Rest" })}</form>`, {
    head,
  });
  await site.open(`<form>${bare()}</form><a href="/next">Next</a>`, { head });
  await site.page.evaluate(() => {
    window.loads = 0;
    window.changes = 0;
    document.addEventListener("turbo:load", () => loads++);
  });
  await site.type("2000,5\t");
  await site.page.getByText("Next").click();
  await site.page.waitForFunction(() => loads === 1);
  await site.page.keyboard.press("ArrowUp");
  expect(await site.shown()).toEqual(["5.001"]);

  await site.page.evaluate(() => document.addEventListener("change", () => changes++));
  await site.page.goBack();
  await site.page.waitForFunction(() => loads === 2);
  expect(await site.page.evaluate(() => changes)).toBe(0);
  await site.field().press("ArrowUp");
  expect([await site.shown(), await site.posted()]).toEqual([["2.001"], ["n=2001"]]);
});

test.each([
  ["beside", bare()],
  ["around", bare().replace("</label>", "").replace("</div>", "</label></div>")],
])("a morphing refresh keeps the draft and updates another field, with the label %s", async (_, field) => {
  let rest = 1000;
  const other = () => bare(`value="${rest}"`, { id: "rest", label: "Rest" });
  await site.open(() => documentOf(`<form>${field}${other()}</form>`, { head }));
  await site.type("12,");
  rest = 2000;
  await site.page.evaluate(() => {
    document.addEventListener("turbo:morph", () => Object.assign(window, { hasMorphed: true }));
    Turbo.renderStreamMessage('<turbo-stream action="refresh"></turbo-stream>');
  });
  await site.page.waitForFunction(() => window.hasMorphed);
  await site.page.keyboard.type("5");
  expect(await site.shown()).toEqual(["12,5", "2.000"]);
  expect(await site.posted()).toEqual(["n=12.5", "n=2000"]);
});

test("a form in a frame posts the plain number and gets a working field back", async () => {
  const frame = (value) =>
    `<turbo-frame id="frame"><form action="/send">${bare(`value="${value}" step="0.5"`)}</form></turbo-frame>`;
  site.routes["/send"] = (entries) => frame(entries.get("n") * 2);
  await site.open(frame(1), { head });
  await site.type("1.000,5\n");
  await expect.poll(site.shown).toEqual(["2.001"]);
  expect(site.requests).toEqual([["n=1000.5"]]);
});

// Turbo would overwrite a native input that has been left, so this case has no control.
test("a link's prefetch is not taken for the refresh that an edit came after", async () => {
  const page = documentOf(`<form>${bare('value="7"')}</form><a href="/away">Away</a>`, { head });
  let answer = () => {};
  await site.open(() => page);
  site.routes["/"] = () => new Promise((resolve) => (answer = () => resolve(page)));
  site.routes["/away"] = "<title>Away</title>";
  await site.page.evaluate(() => {
    document.addEventListener("turbo:morph", () => Object.assign(window, { hasMorphed: true }));
    Turbo.renderStreamMessage('<turbo-stream action="refresh"></turbo-stream>');
  });
  await expect.poll(() => site.requests).toHaveLength(2);
  await site.type("42\t");
  await Promise.all([site.page.waitForResponse(/away/), site.page.hover("a")]);
  answer();
  await site.page.waitForFunction(() => window.hasMorphed);
  expect(await site.posted()).toEqual(["n=42"]);
});
