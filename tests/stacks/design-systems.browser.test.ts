import { readFileSync } from "node:fs";
import { h } from "preact";
import { renderToString } from "preact-render-to-string";
import { SpinButton } from "preact-spinbutton";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { bundle } from "../../scripts/bundles.ts";
import { useSite } from "./site.ts";

const site = useSite();
const EUROS = { locale: "de", format: { style: "currency", currency: "EUR" } };
const POUNDS = { locale: "en-GB", format: { style: "currency", currency: "GBP" } };
// Less its typeface, which this server does not have.
const GOVUK = readFileSync("node_modules/govuk-frontend/dist/govuk/govuk-frontend.min.css", "utf8").replace(
  /@font-face\{.*?\}/g,
  "",
);

let head: string;
beforeAll(async () => {
  const script = await bundle(`
    import { h, hydrate } from "preact";
    import { SpinButton } from "preact-spinbutton";
    Object.assign(window, { h, wake: (props) => hydrate(h(SpinButton, props), document.forms[0]) });`);
  head = `<style>${GOVUK}</style><script>${script}</script>`;
});

/** Shows the server's HTML, and returns the way to hydrate it. `markupProps` also runs in the page. */
async function serve(given, markupProps = (_h) => ({})) {
  const props = { label: "Menge", name: "n", ...given };
  await site.open(`<form>${renderToString(h(SpinButton, { ...props, ...markupProps(h) }))}</form>`, { head });
  return async () => {
    await site.page.evaluate(`wake({ ...${JSON.stringify(props)}, ...(${markupProps})(h) })`);
    await part("[data-enhanced]").waitFor();
  };
}

const part = (selector) => site.page.locator(selector);
const visible = (selector) => part(`${selector}:visible`);
const styleOf = (selector, name) =>
  part(selector).evaluate((element, name) => getComputedStyle(element)[name], name);

test("hidden parts stay hidden under classes that set display", async () => {
  const classes = {
    unit: "govuk-input__suffix",
    up: "govuk-button",
    down: "govuk-button",
    input: "govuk-!-display-block",
  };
  const wake = await serve({ ...EUROS, defaultValue: 5, classes });
  const counts = () =>
    Promise.all(["input", ".spinbutton-unit", "button"].map((name) => visible(name).count()));
  expect(await styleOf(".spinbutton-unit", "backgroundColor")).toBe("rgb(243, 243, 243)");
  expect(await counts()).toEqual([1, 1, 0]);
  await wake();
  expect([await counts(), await site.shown()]).toEqual([[1, 0, 2], ["5,00\u00a0€"]]);
});

test("a hydrated field shows its unit once, whether it is empty, being typed in or filled", async () => {
  await (await serve(EUROS))();
  const shown = async () => [
    ...(await site.shown()),
    ...(await visible(".spinbutton-unit").allTextContents()),
  ];
  expect(await shown()).toEqual(["", "€"]);
  await site.type("12");
  expect(await shown()).toEqual(["12", "€"]);
  await site.page.keyboard.press("Tab");
  expect(await shown()).toEqual(["12,00\u00a0€"]);
  await site.field().fill("");
  expect(await shown()).toEqual(["", "€"]);
});

test.each([
  ["before", POUNDS],
  ["after", EUROS],
])(
  "the unit stands %s the input where the locale writes it so, with and without the script",
  async (side, props) => {
    const wake = await serve(props);
    async function sideOfUnit() {
      const [unit, input] = await Promise.all(
        [".spinbutton-unit", "input"].map((name) => visible(name).boundingBox()),
      );
      return unit.x < input.x ? "before" : "after";
    }
    expect(await sideOfUnit()).toBe(side);
    await wake();
    expect(await sideOfUnit()).toBe(side);
  },
);

test("an error keeps its markup through hydration, describes the input, and goes with an edit", async () => {
  const wake = await serve({ defaultValue: 9 }, (h) => ({
    error: [h("span", { class: "govuk-visually-hidden" }, "Error: "), "No table for ", h("b", null, "9")],
  }));
  async function expectError() {
    expect(await site.message()).toBe("Error: No table for 9");
    expect((await part(".spinbutton-error .govuk-visually-hidden").boundingBox()).width).toBe(1);
    expect(await part(".spinbutton-error b").isVisible()).toBe(true);
    expect(await site.field().getAttribute("aria-describedby")).toBe(
      await part(".spinbutton-error").getAttribute("id"),
    );
  }
  await expectError();
  await wake();
  await expectError();
  await site.type("4\t");
  expect(await site.message()).toBe("");
});

test("a printed field has its number and no buttons, nor room for them", async () => {
  const wake = await serve({ ...EUROS, defaultValue: 5, clearable: true, classes: { up: "govuk-button" } });
  await site.page.emulateMedia({ media: "print" });
  onTestFinished(() => site.page.emulateMedia({ media: null }));
  const widths = () => part("button").evaluateAll((buttons) => buttons.map(({ offsetWidth }) => offsetWidth));
  expect([await widths(), await site.shown()]).toEqual([[0, 0, 0], ["5,00"]]);
  await wake();
  expect([await widths(), await site.shown()]).toEqual([[0, 0, 0], ["5,00\u00a0€"]]);
});

test("a browser without :has() still draws the focus ring", async () => {
  const wake = await serve({ defaultValue: 5 });
  // Such a browser drops each rule that has it anywhere in its selectors.
  const dropped = await site.page.evaluate(() => {
    function drop(parent) {
      let count = 0;
      for (const [index, rule] of [...(parent.cssRules ?? [])].entries().toArray().reverse()) {
        const hasIt = rule.selectorText?.includes(":has(");
        if (hasIt) parent.deleteRule(index);
        count += hasIt ? 1 : drop(rule);
      }
      return count;
    }
    return drop(document.querySelector("link").sheet);
  });
  expect(dropped).toBeGreaterThan(0);
  await wake();
  expect(await styleOf(".spinbutton-control", "outlineStyle")).toBe("none");
  await site.page.keyboard.press("Tab");
  expect(await styleOf(".spinbutton-control", "outline")).toBe("rgb(11, 87, 208) solid 2px");
});
