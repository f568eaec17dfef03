import { afterAll, beforeAll } from "vitest";
import { launchChromium } from "../../src/audit/command/chromium.ts";
import { auditPage } from "../../src/audit/index.ts";
import { serve } from "./server.ts";
import { pageOf } from "./widgets.ts";

/** Starts Chromium for a test file. Returns a way to audit some markup, served with the fixtures' scripts. */
export function useAudit() {
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  return async (html, { routes = {}, prepare = (_page) => {}, ...options } = {}) => {
    const site = await serve({ "/": pageOf(html), ...routes });
    const page = await browser.newPage();
    await page.goto(site.url);
    await prepare(page);
    const report = await auditPage(page, options).finally(site.close);
    return { ...report, page, requests: site.requests };
  };
}

/** The warnings that Chromium earns every editable native number input. */
export const BROWSERS_OWN = ["typed-number-kept", "wheel-safe"];

export const faultsOf = ({ findings }) => findings.map(({ field, rule }) => `${field}: ${rule}`);
