import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { h } from "preact";
import { renderToString } from "preact-render-to-string";
import { compile } from "tailwindcss";
import { describe, expect, test } from "vitest";
import { bundle } from "../../scripts/bundles.ts";
import { bare, useSite } from "../stacks/site.ts";
import { runAxe } from "../support/axe.ts";
import { sample, saveSamples } from "./samples.ts";

const site = useSite();
const read = (path) => readFileSync(path, "utf8");

describe("the Playwright sample", async () => {
  const folder = saveSamples("docs/testing.md");
  const { Order } = await import(`${folder}/order.tsx`);
  const spec = await import(`${folder}/order.spec.ts`);
  const content = await bundle(`
    import { hydrate } from "preact";
    import { Order } from ${JSON.stringify(`${folder}/order.tsx`)};
    hydrate(<Order />, document.querySelector("#order"));`);

  test("passes when it begins before the script arrives", async () => {
    await site.open(`<div id="order">${renderToString(h(Order, {}))}</div>`, { head: "" });
    await Promise.all([spec.takesATypedPrice(site.page), site.page.addScriptTag({ content })]);
  });
});

async function tailwindFor(source) {
  const { build } = await compile(read("node_modules/tailwindcss/index.css"));
  return build(source.split(/[\s"`]+/));
}

describe.each([
  [
    "bootstrap",
    `${saveSamples("docs/styling.md")}/bootstrap.tsx`,
    () => read("node_modules/bootstrap/dist/css/bootstrap.min.css"),
  ],
  ["tailwind", resolve("examples/recipes/tailwind.tsx"), tailwindFor],
])("the %s recipe", async (_, path, stylesFor) => {
  const { NumberField } = await import(path);
  const euros = { locale: "de", format: { style: "currency", currency: "EUR" } };
  const fields = [
    { ...euros, name: "price", label: "Price", description: "Per kilo", max: 50, defaultValue: 5 },
    { ...euros, locale: "en", name: "tip", label: "Tip", min: 0 },
    { name: "seats", label: "Seats", min: 1, defaultValue: 1, error: "These seats are taken." },
  ];
  const visible = (selector) => site.page.locator(`${selector}:visible`).count();
  const borderOf = (label) =>
    site
      .field(label)
      .evaluate((input) => [input, input.parentNode].map((box) => getComputedStyle(box).borderColor));

  test("works and passes axe, before and after hydration", async () => {
    const html = renderToString(fields.map((props) => h(NumberField, props)));
    const page = `<!doctype html><html lang="en"><title>Order</title>
      <style>${await stylesFor(read(path))}</style><main style="margin: 1rem"><h1>Order</h1><form>${html}</form></main>`;
    await site.open(() => page);
    expect([await visible("button"), await visible("[id$=-unit]")]).toEqual([0, 2]);
    expect(await runAxe(site.page)).toEqual([]);

    const content = await bundle(`
      import { hydrate } from "preact";
      import { NumberField } from ${JSON.stringify(path)};
      hydrate(${JSON.stringify(fields)}.map((props) => <NumberField {...props} />), document.forms[0]);`);
    await site.page.addScriptTag({ content });
    const validBorder = await borderOf("Price");
    await site.page.getByRole("button", { name: "Increase Price" }).click();
    expect(await site.posted()).toEqual(["price=6", "tip=", "seats=1"]);
    expect([await visible("input"), await visible("button"), await visible("[id$=-unit]")]).toEqual([
      3, 6, 1,
    ]);

    await site.type("99\t", "Price");
    await site.page.getByText(/Enter 50,00\s€ or less/).waitFor();
    await site.page.evaluate(() =>
      Promise.allSettled(document.getAnimations().map(({ finished }) => finished)),
    );
    expect(await borderOf("Price")).not.toEqual(validBorder);
    expect(await runAxe(site.page)).toEqual([]);
  });
});

test("the one rule hides a button whose class sets display", async () => {
  const field = '<div data-spinbutton><button class="button" hidden>+</button></div>';
  await site.open(() => `<style>.button { display: flex }</style>${field}`);
  expect(await site.page.isVisible("button")).toBe(true);
  await site.page.addStyleTag({ content: sample("docs/styling.md", "css") });
  expect(await site.page.isVisible("button")).toBe(false);
});

describe("the examples of editing", () => {
  const rows = [...read("docs/reference.md").matchAll(/^\| `(.*¦.*?)`(.*?) \| (.*?) \| (?:`(.*?)`|Empty)/gm)];
  const FORMATS = {
    "%": { style: "percent" },
    $: { style: "currency", currency: "USD", maximumFractionDigits: 0 },
    kg: { style: "unit", unit: "kilogram" },
  };

  test("are all true", async () => {
    expect(rows).toHaveLength(7);
    for (const [row, before, condition, actions, after = "¦"] of rows) {
      const json = JSON.stringify({ format: FORMATS[/%|\$|kg/.exec(before)], liveGrouping: !!condition });
      await site.open(bare(`value="${before.replace(/\D/g, "")}"`, { json }), { lang: "en" });
      await site.field().focus();
      await site
        .field()
        .evaluate((input, caret) => input.setSelectionRange(caret, caret), before.indexOf("¦"));
      for (const [, key, text] of actions.matchAll(/Presses (\w+)|ypes `(.*?)`/g))
        await (key ? site.page.keyboard.press(key.replace("Up", "ArrowUp")) : site.page.keyboard.type(text));
      const shown = ({ value, selectionEnd }) =>
        `${value.slice(0, selectionEnd)}¦${value.slice(selectionEnd)}`;
      expect(await site.field().evaluate(shown), row).toBe(after);
    }
  });
});

test("the text fallback's markup posts what its page says", async () => {
  const markup = `<form>${sample("docs/stacks.md", "html", "### A text input")}</form>`;
  await site.open(markup, { head: "" });
  expect(await site.posted()).toEqual(["price=1234,50"]);
  await site.open(markup);
  expect([await site.shown(), await site.posted()]).toEqual([["1.234,50\u00a0€"], ["price=1234.5"]]);
  await site.type("12abc\t", "Preis");
  expect(await site.posted()).toEqual(["price=invalid:12abc"]);
  await site.type("6.000\t", "Preis");
  expect(await site.message()).toMatch(/5\.000,00/);
});
