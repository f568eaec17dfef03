import axeLibrary, { type Result } from "axe-core";
import type { Page } from "playwright-core";
import { AXE_OPTIONS } from "../../src/audit/in-page/axe-options.ts";

/** Puts axe into the page. Evaluating its source needs no script tag, so a strict CSP does not refuse it. */
async function injectAxe(page: Page): Promise<void> {
  if (await page.evaluate("typeof axe?.run === 'function'").catch(() => false)) return;
  await page.evaluate(`${axeLibrary.source};undefined`);
}

/** axe's violations in the whole page, or in the part that `selector` matches. */
export async function runAxe(page: Page, selector?: string): Promise<Result[]> {
  await injectAxe(page);
  return page.evaluate(
    async ({ selector, options }) => {
      const { axe } = globalThis as unknown as { axe: typeof axeLibrary };
      return (await axe.run(selector ?? document, options)).violations;
    },
    { selector, options: AXE_OPTIONS },
  );
}
