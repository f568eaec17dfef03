import { expect, test } from "vitest";
import { startExamples } from "../../examples/server.ts";
import { launchChromium } from "../../src/audit/chromium.ts";
import { audit } from "./server.ts";

const SLOW_MS = 1_200_000;
/** An audit mostly waits, for held buttons above all, so several share the gallery. */
const SHARES = [
  ["--include", "[data-state]:nth-child(3n)"],
  ["--include", "[data-state]:nth-child(3n + 1)"],
  ["--exclude", "[data-state]:nth-child(3n), [data-state]:nth-child(3n + 1)"],
];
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

test(
  "the gallery has no error under --strict",
  async () => {
    const server = await startExamples(0);
    try {
      const address = new URL("/gallery", server.url).href;
      const results = await Promise.all(SHARES.map((share) => audit(address, "--strict", ...share)));
      const reports = results.map(({ report }) => report);
      expect(results.map(({ stderr }) => stderr).join("")).toBe("");
      const findings = reports.flatMap(({ findings }) => findings);
      expect(findings.filter(({ rule }) => !CHOSEN.includes(rule))).toEqual([]);
      expect(results.map(({ status }) => status)).toEqual([0, 0, 0]);
      expect(reports.flatMap(({ pages }) => pages[0].fields)).toHaveLength(await countSpinButtons(address));
    } finally {
      server.close();
    }
  },
  SLOW_MS,
);
