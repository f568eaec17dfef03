import { renderSpinButton } from "preact-spinbutton/ssr";
import { describe, expect, test } from "vitest";
import { bare, useSite } from "./site.ts";

// The field writes to the markup that it reads. It must never take its own writing for the page's.
const site = useSite();
const run = (code) =>
  site.page.evaluate(`(async () => {
    const [form] = document.forms;
    let root = form.querySelector("[data-spinbutton]");
    const tick = () => new Promise((resolve) => setTimeout(resolve));
    const store = (options) => (root.dataset.spinbutton = JSON.stringify(options)) && tick();
    ${code};
  })()`);
const open = (attributes, options, page = {}) =>
  site.open(`<form>${bare(attributes, { json: JSON.stringify(options) })}</form>`, page);
const limits = () =>
  run(`const { ariaValueMin, ariaValueMax } = root.querySelector("[role=spinbutton]");
    return [ariaValueMin, ariaValueMax, form.checkValidity()]`);

describe.each([
  ["a field", ""],
  ["a copy", "root.replaceWith((root = root.cloneNode(true))); await tick()"],
  ["a field that left the page", "root.remove(); await tick(); form.append(root); await tick()"],
])("%s follows the bounds in data-spinbutton", (_, prepare) => {
  test.each([
    [{ max: "9" }, { max: "2" }, [null, "2", false]],
    [{ min: "0" }, { min: "7" }, ["7", null, false]],
    [{ max: "2" }, { max: "9" }, [null, "9", true]],
    [{ min: "7", max: "9" }, {}, [null, null, true]],
  ])("from %j to %j", async (before, after, expected) => {
    await open('value="5"', before);
    await run(`${prepare}; await store(${JSON.stringify(after)})`);
    expect(await limits()).toEqual(expected);
  });
});

test("a bound in data-spinbutton is still followed after the input's own has been lifted", async () => {
  await open('value="5" max="20"', { max: "9" });
  await run('form.n.max = ""; await tick(); await store({ max: "2" })');
  expect(await limits()).toEqual([null, "2", false]);
});

test("a bound that the page sets while another option is bad holds once that is mended", async () => {
  await open('value="5" max="9"', {});
  await run("await store({ digits: -1 }); form.n.max = 2; await tick(); await store({})");
  expect(await limits()).toEqual([null, "2", false]);
});

test("a bound given to enhance beats the input's own, which then blocks nothing", async () => {
  await open('value="5" max="2"', {});
  await run("spinButton.enhance(root, { max: 9 })");
  expect(await limits()).toEqual([null, "9", true]);
});

test("before the takeover, the browser refuses nothing on a grid that starts at a stored minimum", async () => {
  await open("", { min: "1", step: "2" }, { head: "" });
  await site.page.fill("input", "3");
  await site.page.addScriptTag({ url: "/scripts/auto" });
  await site.page.waitForSelector("[aria-valuemin]");
  expect(await run('return [root.hasAttribute("data-enhanced"), form.checkValidity()]')).toEqual([
    false,
    true,
  ]);
});

test.each([
  ["its bounds", "form.n.max = 999999; await tick()", "7"],
  ["widthChars", "await store({ widthChars: 15 })", "15"],
  ["the options of enhance", "spinButton.enhance(root, { max: 99999 })", "6"],
])("the width follows %s", async (_, change, width) => {
  await open('value="5" min="0" max="9"', {});
  expect(await run(`${change}; return root.dataset.width`)).toBe(width);
});

test("the server's width stays while the options ask for no other", async () => {
  await site.open(`<form>${bare().replace("<div", '<div data-width="20"')}</form>`);
  expect(await run("await store({ wrap: false }); return root.dataset.width")).toBe("20");
});

test("the unit beside a typed number follows the format", async () => {
  const format = { style: "currency", currency: "EUR" };
  await site.open(`<form>${renderSpinButton({ name: "n", label: "Menge", locale: "de", format })}</form>`);
  await run('root.dataset.spinbutton = root.dataset.spinbutton.replace("EUR", "GBP")');
  await site.type("7");
  expect(await site.page.locator(".spinbutton-unit:visible").textContent()).toBe("£");
});
