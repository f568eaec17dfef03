import { afterAll, beforeAll, expect, onTestFinished, vi } from "vitest";
import { startExamples } from "../../examples/server.ts";
import { launchChromium } from "../../src/audit/command/chromium.ts";

/**
 * Starts the example server and Chromium for a test file. A page that throws or breaks the CSP fails its test.
 * `language` is that of the browser's interface, which Playwright's `locale` does not change.
 */
export function useExamples(flags = [], language = "en_US") {
  let server: Awaited<ReturnType<typeof startExamples>>;
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  beforeAll(async () => {
    // Chromium on Linux goes by this. Debian keeps the other languages in the package chromium-l10n.
    vi.stubEnv("LANGUAGE", language);
    const path = language === "en_US" ? undefined : process.env.WHOLE_CHROME_BIN;
    [server, browser] = await Promise.all([startExamples(0), launchChromium(path, flags)]);
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  return async function open(path, options = {}) {
    const context = await browser.newContext({ baseURL: server.url, ...options });
    const page = await context.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on(
      "console",
      (message) => /Content.Security|not focusable/.test(message.text()) && faults.push(message.text()),
    );
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.goto(path);
    return page;
  };
}

export const NO_SCRIPTS = { javaScriptEnabled: false };
export const PHONE = { viewport: { width: 320, height: 640 }, hasTouch: true, isMobile: true };

/** Waits for every field, except those that may wait to be seen: the ones that ask to, and all after the first 50. */
export function hydrated(page) {
  return page.waitForFunction(
    (ready) =>
      [...document.querySelectorAll("[data-spinbutton], [data-entry]")]
        .slice(0, 50)
        .every((field) => field.matches(ready)),
    `[data-enhanced], [data-spinbutton*='"activation":"visible"']`,
  );
}

export async function typeOver(input, text, ...keys) {
  await input.press("ControlOrMeta+a");
  await input.page().keyboard.type(text);
  for (const key of keys) await input.page().keyboard.press(key);
}

/** A network of any latency: requests for `url` wait until the returned function is called. */
export async function holdRequests(page, url) {
  let release = () => {};
  const released = new Promise((resolve) => (release = resolve));
  await page.route(url, (route) => released.then(() => route.fallback()));
  return release;
}

/** Goes to a page whose scripts are on their way. The returned function lets them arrive. */
export async function gotoWithLateScripts(page, path) {
  const release = await holdRequests(page, "**/*.js");
  await page.goto(path, { waitUntil: "commit" });
  await page.waitForFunction(() => document.readyState !== "loading" && document.styleSheets.length);
  return async () => {
    release();
    await page.waitForLoadState();
    await hydrated(page);
  };
}
