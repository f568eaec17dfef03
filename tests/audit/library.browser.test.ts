import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium } from "../../src/audit/command/chromium.ts";
import { auditPage } from "../../src/audit/index.ts";
import { BROWSERS_OWN, faultsOf } from "./browser.ts";

let browser: Browser;
let page: Page;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

async function open(html) {
  await page?.close();
  page = await browser.newPage();
  await page.setContent(
    `<style>p { margin: 2em } input, button { min-width: 2em; min-height: 2em }</style>${html}`,
  );
}

test("a field in a shadow root is driven, and its selector finds it", async () => {
  await open('<x-amount id="amount"></x-amount>');
  await page.evaluate(() => {
    document.querySelector("x-amount").attachShadow({ mode: "open" }).innerHTML =
      '<div role="spinbutton" tabindex="0" aria-valuenow="3">3</div>';
    window.axe = "the page's own";
  });
  const report = await auditPage(page);
  expect(report.findings.map(({ rule }) => rule)).toEqual(["aria-input-field-name", "keyboard-step"]);
  expect(await page.locator(report.findings[0].selector).getAttribute("role")).toBe("spinbutton");
  expect(report.notJudged.map(({ rule }) => rule)).toContain("no-js-fallback");
  expect(await page.evaluate("axe")).toBe("the page's own");
});

test("a field that is replaced on every step is followed", async () => {
  await open(`<p></p><script>
    function render(value) {
      document.querySelector("p").innerHTML = \`<span role="spinbutton" tabindex="0" aria-label="Size"
        aria-valuenow="\${value}" aria-valuemin="1" aria-valuemax="4">\${value}</span>\`;
      document.querySelector("span").onkeydown = ({ key }) => {
        const next = value + { ArrowUp: 1, ArrowDown: -1 }[key];
        if (next >= 1 && next <= 4) render(next).focus();
      };
      return document.querySelector("span");
    }
    render(2);
  </script>`);
  const report = await auditPage(page);
  expect(faultsOf(report)).toEqual([]);
  expect(report.pages[0].fields[0].states).toEqual(["rest", "focused", "stepped", "at-min", "at-max"]);
  expect(await page.textContent("span")).toBe("2");
});

test("fields that lock each other, and share one alert, each get a turn alone", async () => {
  const field = (name) =>
    `<p><label>${name} <input type="number" name="${name}" value="5" min="1" max="9"></label></p>`;
  await open(`<form novalidate>${field("a")}${field("b")}${field("c")}</form><p role="alert"></p><script>
    const form = document.forms[0];
    form.oninput = () => {
      form.b.disabled = form.a.value !== "5";
      document.querySelector("[role=alert]").textContent = form.checkValidity() ? "" : "Enter 1 to 9.";
    };
  </script>`);
  const report = await auditPage(page, { disable: BROWSERS_OWN });
  expect(faultsOf(report)).toEqual([]);
  expect(report.pages[0].fields.map(({ states }) => states.length)).toEqual([7, 7, 7]);
});

test("neither a caret, a selection nor the native arrows pass for a focus indicator, but a distant one does", async () => {
  await open(`<style>input { outline: none; border: none } section:focus-within { outline: solid } section { padding: 5em }</style>
    <p><label>Bare <input type="number" name="bare" value="5" readonly></label></p>
    <section><label>Framed <input type="number" name="framed" value="5" readonly></label></section>`);
  await page.evaluate(() => document.querySelector("input").removeAttribute("readonly"));
  expect(faultsOf(await auditPage(page, { disable: BROWSERS_OWN }))).toEqual(["bare: focus-visible"]);
});

test("a page without a spin button is an error, not a pass", async () => {
  await open("<p>Nothing here</p>");
  await expect(auditPage(page)).rejects.toThrow("No spin button found.");
  await expect(auditPage({})).rejects.toThrow("auditPage needs a Playwright Page.");
});
