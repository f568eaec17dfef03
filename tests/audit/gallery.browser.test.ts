import { afterAll, beforeAll, test } from "vitest";
import { STATES } from "../../a11y-tests/catalogue.tsx";
import { startExamples } from "../../examples/server.ts";
import { launchChromium } from "../../src/audit/command/chromium.ts";
import { audit } from "./server.ts";

const SLOW_MS = 1_200_000;
/** An audit waits for frames much of the time, so a few pages run at once. */
const PAGES = 3;
/** Warnings that a field's author can ask for: by static ARIA values, and by stepping on the wheel. */
const CHOSEN = ["static-value-now", "wheel-safe"];

async function expectSpinButtons(expect, address, count) {
  const browser = await launchChromium();
  try {
    // Tall enough to show the fields that wait until they are in view.
    const page = await browser.newPage({ viewport: { width: 1280, height: 6000 } });
    await page.goto(address, { waitUntil: "networkidle" });
    await expect.poll(() => page.getByRole("spinbutton").count()).toBe(count);
  } finally {
    await browser.close();
  }
}

let server: Awaited<ReturnType<typeof startExamples>>;
beforeAll(async () => {
  server = await startExamples(0);
});
afterAll(() => server.close());

test.concurrent.for(Array.from({ length: PAGES }, (_, page) => page))(
  "every state of the gallery passes with default flags, part %i",
  { timeout: SLOW_MS, tags: "slow" },
  async (page, { expect }) => {
    const query = STATES.filter((_, index) => index % PAGES === page).map(({ name }) => ["state", name]);
    const address = new URL(`/gallery?${new URLSearchParams(query)}`, server.url).href;
    const { stderr, status, report } = await audit(address);
    expect([stderr, report.findings.filter(({ rule }) => !CHOSEN.includes(rule)), status]).toEqual([
      "",
      [],
      0,
    ]);

    await expectSpinButtons(expect, address, report.pages[0].fields.length);
  },
);
