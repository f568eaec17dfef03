import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { findChromium } from "../../src/audit/chromium.ts";

const APT = "apt-get update && apt-get install -y --no-install-recommends chromium";
const DOWNLOAD = "npx playwright-core install chromium";

/** Runs before the browser tests: finds a Chromium, gets one, or fails with the command that does. */
export default function getChromium() {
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
