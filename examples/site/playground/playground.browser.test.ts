import { expect, test } from "vitest";
import { bundle, bundleAuto, bundleLanguage } from "../../../scripts/bundles.ts";
import { hydrated, typeOver, useExamples } from "../../../tests/support/examples.ts";
import { MENUS, PROPS } from "./choices.ts";

const open = useExamples();
const amount = (page) => page.getByLabel("Amount", { exact: true });
const menu = (page, name) => page.locator(`select[name=${name}]`);
const outcome = async (page) => [
  await page.locator("[data-received]").textContent(),
  await page.locator("[data-result]").textContent(),
];

test.each(["on", "off"])("the playground shows what the server received with scripts %s", async (scripts) => {
  const page = await open("/gallery");
  for (const [name, value] of Object.entries({
    locale: "de-DE",
    format: "percent",
    theme: "dark",
    scripts,
  })) {
    await menu(page, name).selectOption(value);
  }
  await page.getByRole("button", { name: "Apply" }).click();
  await page.waitForURL(/theme=dark/);
  await typeOver(amount(page), "7,5", "Enter");
  const posted = scripts === "on" ? "amount=7.5" : "amount=7%2C5";
  expect(await outcome(page)).toEqual([posted, '{"ok":true,"value":0.075,"exact":"0.075"}']);
});

test("Post keeps choices that were not applied, and reads the entry as the field that it was typed in", async () => {
  const page = await open("/gallery");
  await menu(page, "locale").selectOption("de-DE");
  await menu(page, "format").selectOption("percent");
  await typeOver(amount(page), "0.5", "Enter");
  expect(await outcome(page)).toEqual(["amount=0.5", '{"ok":true,"value":0.5,"exact":"0.5"}']);
  await hydrated(page);
  expect([await menu(page, "locale").inputValue(), await amount(page).inputValue()]).toEqual([
    "de-DE",
    "50\u00a0%",
  ]);

  await typeOver(amount(page), "7,5", "Enter");
  await expect.poll(() => outcome(page)).toEqual(["amount=7.5", '{"ok":true,"value":0.075,"exact":"0.075"}']);
});

test("every option of every menu gives a page", async () => {
  const page = await open("about:blank");
  const longest = Math.max(...Object.values(MENUS).map(({ length }) => length));
  for (let index = 0; index < longest; index++) {
    const choices = Object.entries(MENUS).map(([name, options]) => [
      name,
      options[index % options.length][0],
    ]);
    const response = await page.request.get(`/gallery?${new URLSearchParams(choices)}`);
    expect(response.status(), String(choices)).toBe(200);
  }
});

/** What the field shows, says and posts: at first, after a step, and with text that is too high or unreadable. */
async function behaviourOf(page) {
  await page.locator("form [data-enhanced]").first().waitFor();
  const state = () =>
    amount(page).evaluate((input) => {
      const root = input.closest("[data-spinbutton]");
      return [
        input.value,
        input.role,
        input.required,
        new FormData(input.form).get("amount"),
        root.dataset.orientation,
        root.querySelector(".spinbutton-error").textContent,
        [...root.querySelectorAll("button")].map(({ ariaLabel }) => ariaLabel).sort(),
      ];
    });
  const states = [await state()];
  await amount(page).press("ArrowUp");
  states.push(await state());
  for (const text of ["999999", "x"]) {
    await typeOver(amount(page), text, "Tab");
    states.push(await state());
  }
  return states;
}

const lastOfEach = Object.fromEntries(
  Object.entries(PROPS).map(([name, options]) => [name, options.at(-1)[0]]),
);

test.each([
  { locale: "en-US", format: "euros", stepping: "false", max: "2000" },
  { locale: "de-DE", format: "percent", fallback: "text", min: "0", max: "2000", step: "0.01" },
  { locale: "de-DE", format: "percent", min: "0", max: "2000", step: "0.01", required: "true" },
  { ...lastOfEach, locale: "de-CH" },
])("the JSX and the HTML each give the field that is shown for %j", async (choices) => {
  const page = await open(`/gallery?${new URLSearchParams(choices)}`);
  const [jsx, html] = await page.locator(".listings code").allTextContents();
  const shown = await behaviourOf(page);
  expect(html).toContain(`type="${await page.getAttribute("[name=amount]", "type")}"`);

  const script = jsx.replace('import "preact-spinbutton/style.css";', "");
  const files = {
    "/jsx": '<meta charset="utf-8"><form></form><script src="/jsx.js"></script>',
    "/jsx.js": await bundle(`${script}\nimport { render } from "preact"; render(field, document.forms[0]);`, {
      jsx: "automatic",
      jsxImportSource: "preact",
    }),
    "/html": `<meta charset="utf-8"><form>${html}</form>`,
    "/spinbutton/auto.js": await bundleAuto(),
    "/spinbutton/auto/de.js": await bundleLanguage("de"),
  };
  for (const [path, body] of Object.entries(files)) {
    await page.route(path, (route) =>
      route.fulfill({ body, contentType: path.endsWith(".js") ? "text/javascript" : "text/html" }),
    );
  }
  for (const path of ["/jsx", "/html"]) {
    await page.goto(path);
    expect(await behaviourOf(page), path).toEqual(shown);
  }
});

test.each([
  { button: "Apply", text: "0.5", shown: "50%", isRefused: false },
  { button: "Apply", text: "12abc", shown: "12abc", isRefused: true },
  { button: "Post", text: "12abc", shown: "12abc", isRefused: true },
])("$button with another format keeps $text", async ({ button, text, shown, isRefused }) => {
  const page = await open("/gallery?state=none");
  await hydrated(page);
  await typeOver(amount(page), text);
  await menu(page, "format").selectOption("percent");
  await Promise.all([page.waitForEvent("load"), page.getByRole("button", { name: button }).click()]);
  await amount(page).and(page.locator("[data-enhanced] *")).waitFor();
  expect(await amount(page).evaluate(({ value, ariaInvalid }) => [value, ariaInvalid === "true"])).toEqual([
    shown,
    isRefused,
  ]);
});
