import { afterEach, beforeAll, expect } from "vitest";
import { type Browser, eventually } from "../harness/index.ts";

/** Opens one page for all the tests of a block, which is faster than one each. Elements are globals there, by id. */
export function onStage(browser: Browser) {
  beforeAll(() =>
    browser.open({ body: "<main></main>", script: 'import "./tests/engines/bindings/in-page.ts";' }),
  );
  afterEach(async () => expect(await browser.run(() => problems.splice(0))).toEqual([]));
  return {
    /** Replaces the page's content, and runs `inPage` on it. */
    async stage(html, inPage, ...given) {
      await browser.run((content) => setStage(content), html);
      return browser.run(inPage, ...given);
    },
    becomes: (inPage, expected) =>
      eventually(async () => expect(await browser.run(inPage)).toEqual(expected)),
  };
}
