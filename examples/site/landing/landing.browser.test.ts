import { expect, test } from "vitest";
import { audit } from "../../../tests/audit/server.ts";
import { runAxe } from "../../../tests/support/axe.ts";
import { hydrated, typeOver, useExamples } from "../../../tests/support/examples.ts";

const open = useExamples();
const WRONG = "Wrong, and with no warning.";
const inputs = (page) => page.getByLabel("Price in euros", { exact: true }).all();
/** The native input with and without the script, and then the spin button. */
const numbers = (page) => page.locator(".contender b").allTextContents();
const outcomes = (page) => page.locator(".contender dd").allTextContents();

test("what the page says would be posted without the script is what is posted without it", async () => {
  const [live, plain] = [await open("/"), await open("/")];
  await plain.getByRole("link", { name: "Start again without the script" }).click();
  await plain.waitForURL(/script=off/);
  await hydrated(live);
  for (const [text, expected] of [
    [undefined, ["1234.5", "1234.5", "1234.5", "1234.5"]],
    ["19,99", ["1999", "1999", "19.99", "19.99"]],
    ["6.000", ["6", "6", "6000", "6000"]],
    ["1o0", ["10", "10", "Refused", "Refused"]],
  ]) {
    if (text) {
      await live.getByRole("button", { name: text }).click();
      for (const input of await inputs(plain)) await typeOver(input, text);
    }
    await Promise.all([plain.waitForEvent("load"), plain.getByRole("button", { name: "Post" }).click()]);
    await expect.poll(() => numbers(live)).toEqual(expected);
    const [, native, , ours] = await outcomes(live);
    const none = "The script is not running.";
    expect(await outcomes(plain)).toEqual([none, native.replace(WRONG, ""), none, ours]);
    expect(native.endsWith(WRONG)).toBe(text !== undefined);
  }
  expect(await runAxe(plain)).toEqual([]);
});

test("the outcomes follow typing and steps, and axe finds nothing in either theme", async () => {
  const page = await open("/");
  await hydrated(page);
  for (const input of await inputs(page)) await typeOver(input, "7,5", "ArrowUp");
  await expect.poll(() => numbers(page)).toEqual(["75.01", "75.01", "7.51", "7.51"]);
  expect(await runAxe(page)).toEqual([]);
  await page.getByRole("button", { name: "1o0" }).click();
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await runAxe(page)).toEqual([]);
  expect(await page.locator(".cards a").allTextContents()).toEqual([
    "Order",
    "Invoice",
    "Claim",
    "Gallery",
    "Demos",
  ]);
});

test("spinbutton-audit passes the page, and warns only of the native input", { tags: "slow" }, async () => {
  const page = await open("/");
  const { status, report, stderr } = await audit(page.url(), "--strict");
  expect([status, stderr, new Set(report.findings.map(({ field }) => field))]).toEqual([
    0,
    "",
    new Set(["native"]),
  ]);
  expect(report.pages[0].fields).toHaveLength(2);
});
