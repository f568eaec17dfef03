import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { findChromium } from "../../src/audit/command/chromium.ts";

const APT = "apt-get update && apt-get install -y --no-install-recommends chromium chromium-headless-shell";
const DOWNLOAD = "npx playwright-core install chromium";

/** Runs before the browser tests. */
export default function setUp() {
  getChromium();
  preferHeadlessShell();
}

/**
 * The headless shell is Chromium without the browser's own interface, and opens a page in a third of the time.
 * Tests of autofill, the interface's language and the back-forward cache need the rest, from `WHOLE_CHROME_BIN`.
 */
function preferHeadlessShell() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const shell = folders.map((folder) => join(folder, "chromium-headless-shell")).find(existsSync);
  if (!shell || process.env.CHROME_BIN) return;
  process.env.WHOLE_CHROME_BIN = findChromium();
  process.env.CHROME_BIN = shell;
}

/** Finds a Chromium, gets one, or fails with the command that does. */
function getChromium() {
  const isDebian = existsSync("/etc/debian_version");
  const attempts = isDebian && process.getuid() === 0 ? [APT, DOWNLOAD] : [DOWNLOAD];
  for (const command of attempts) {
    if (findChromium()) return;
    console.log(`No Chromium in CHROME_BIN or on PATH. Trying: ${command}`);
    spawnSync(command, {
      shell: true,
      stdio: "inherit",
      env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    });
  }
  if (findChromium()) return;
  throw new Error(
    `The tests need Chromium. Set CHROME_BIN, or run: ${isDebian ? `sudo sh -c '${APT}'` : DOWNLOAD}`,
  );
}
