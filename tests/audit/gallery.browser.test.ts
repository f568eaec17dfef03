import { test } from "vitest";
import { STATES } from "../../a11y-tests/catalogue.tsx";
import { startExamples } from "../../examples/server.ts";
import { launchChromium } from "../../src/audit/command/chromium.ts";
import { audit } from "./server.ts";

const SLOW_MS = 1_200_000;
/** The whole gallery takes too long for CI, which audits these states. `GALLERY=whole` audits them all. */
const SAMPLE = [
  "at the maximum",
  "German euros",
  "text fallback",
  "right-to-left",
  "percent",
  "parts in another order",
];
const NAMES = process.env.GALLERY === "whole" ? STATES.map(({ name }) => name) : SAMPLE;
/** Each run of axe reads the whole page, so small pages are much quicker. */
const STATES_PER_PAGE = 8;
/** Warnings that a field's author can ask for: by static ARIA values, and by stepping on the wheel. */
const CHOSEN = ["static-value-now", "wheel-safe"];

async function countSpinButtons(address) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(address, { waitUntil: "networkidle" });
    return await page.getByRole("spinbutton").count();
  } finally {
    await browser.close();
  }
}

const pages = Array.from({ length: Math.ceil(NAMES.length / STATES_PER_PAGE) }, (_, page) =>
  NAMES.slice(page * STATES_PER_PAGE, (page + 1) * STATES_PER_PAGE),
);

// An audit mostly waits, for held buttons above all, so several run at once.
test.concurrent.for(pages.map((names) => ({ names })))(
  "the gallery has no error under --strict: $names",
  { timeout: SLOW_MS },
  async ({ names }, { expect }) => {
    expect(STATES.map(({ name }) => name)).toEqual(expect.arrayContaining(names));
    const server = await startExamples(0);
    try {
      const address = new URL(
        `/gallery?${new URLSearchParams(names.map((name) => ["state", name]))}`,
        server.url,
      ).href;
      const { stderr, status, report } = await audit(address, "--strict");
      expect([stderr, report.findings.filter(({ rule }) => !CHOSEN.includes(rule)), status]).toEqual([
        "",
        [],
        0,
      ]);
      expect(report.pages[0].fields).toHaveLength(await countSpinButtons(address));
    } finally {
      server.close();
    }
  },
);
