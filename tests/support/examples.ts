import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { startExamples } from "../../examples/server.ts";
import { launchChromium } from "../../src/audit/chromium.ts";

/** Starts the example server and Chromium for a test file. A page that throws or breaks the CSP fails its test. */
export function useExamples(flags = []) {
  let server: Awaited<ReturnType<typeof startExamples>>;
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  beforeAll(async () => {
    [server, browser] = await Promise.all([startExamples(0), launchChromium(undefined, flags)]);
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
