import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { bundleAuto, bundleLanguage } from "../../scripts/bundles.ts";
import { launchChromium } from "../../src/audit/command/chromium.ts";
import { runAxe } from "../support/axe.ts";
import { sample, saveSamples } from "./samples.ts";

const PYTHON = ".cache/django/bin/python";
const PAGE = "docs/stacks.md";
if (!existsSync(PYTHON)) throw new Error("Django is missing. Run .ci/install-django first.");

const folder = saveSamples(PAGE);
const files = {
  "recipe.py": readFileSync("examples/recipes/django_forms.py"),
  "order.html": `<!doctype html><html lang="de"><title>Bestellung</title>
    <main><h1>Bestellung</h1>${sample(PAGE, "django", "## Django")}</main>`,
  "auto.js": await bundleAuto(),
  "auto/de.js": await bundleLanguage("de"),
  "style.css": readFileSync("src/style.css"),
};
mkdirSync(join(folder, "auto"));
for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);

const django = spawn(PYTHON, ["tests/docs/django_site.py", folder], { stdio: ["ignore", "pipe", "inherit"] });
afterAll(() => void django.kill());
const [port] = await Promise.race([once(django.stdout, "data"), once(django, "exit").then(() => [])]);
if (!port) throw new Error("Django ended before it listened");
const browser = await launchChromium();
afterAll(() => browser.close());

describe.each([true, false])("in an English browser, with scripts: %s", async (javaScriptEnabled) => {
  const page = await browser.newPage({ javaScriptEnabled, locale: "en-US" });
  const price = page.getByRole(javaScriptEnabled ? "spinbutton" : "textbox", { name: "Preis" });
  const open = (query = "") => page.goto(`http://127.0.0.1:${Number(port)}/${query}`);
  const submit = () => Promise.all([page.waitForEvent("load"), price.press("Enter")]);

  async function post(text) {
    await open();
    // So that the script's refusals reach Django too.
    await page.locator("form").evaluate((form) => form.setAttribute("novalidate", ""));
    await price.fill(text);
    await submit();
  }

  test.each([
    ["19,99", "19.99"],
    ["19.99", "19.99"],
    ["1.5", "1.5"],
    ["0,07", "0.07"],
    ["1.234", "1234"],
    ["2.000", "2000"],
    ["1.234,50", "1234.5"],
    [" 2.000,75 ", "2000.75"],
  ])("%j is saved as %s", async (text, saved) => {
    await post(text);
    expect(await page.textContent("output")).toBe(saved);
  });

  test.each(["12abc", "1.2.3", "12.34,5", "1,234", "6.000", "-1", "NaN", "1.0e9999999", '"><b>1'])(
    "%j is refused, and comes back with Django's message",
    async (text) => {
      await post(text);
      expect(await price.getAttribute("aria-invalid")).toBe("true");
      expect(await page.textContent(".spinbutton-error")).toMatch(/Zahl|Wert|Dezimalstellen/);
      // The script shows a number in its format.
      expect(await price.inputValue()).toContain(text);
    },
  );

  test.each([
    ["1234", "1234", "1.234,00\u00a0€"],
    ["1234.5", "1234,5", "1.234,50\u00a0€"],
  ])("a stored %s is shown in German, and saved unchanged", async (stored, bare, formatted) => {
    await open(`?price=${stored}`);
    expect(await price.inputValue()).toBe(javaScriptEnabled ? formatted : bare);
    await submit();
    expect(await page.textContent("output")).toBe(stored);
  });
});

test("a refused entry passes axe, and can be corrected", async () => {
  const page = await browser.newPage();
  const price = page.getByRole("spinbutton", { name: "Preis" });
  await page.goto(`http://127.0.0.1:${Number(port)}/`);
  await price.fill("6000");
  await Promise.all([page.waitForEvent("load"), page.evaluate(() => document.forms[0].submit())]);
  expect(await runAxe(page)).toEqual([]);
  await price.fill("4999,99");
  await page.getByRole("button", { name: "Preis erhöhen" }).click();
  expect(await price.getAttribute("aria-invalid")).not.toBe("true");
  await page.getByRole("button", { name: "Speichern" }).click();
  expect(await page.textContent("output")).toBe("5000");
});
