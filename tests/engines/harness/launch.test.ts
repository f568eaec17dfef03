import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { chosenEngines } from "./engines.ts";
import { launch } from "./launch.ts";

afterEach(() => vi.unstubAllEnvs());

test("a missing program fails with its name and the install command", async () => {
  vi.stubEnv("PATH", "");
  vi.stubEnv("WEBKITDRIVER_BIN", "");
  await expect(launch("webkit", {}, 0)).rejects.toThrow(
    /webkit cannot start: WebKitWebDriver is not on PATH.*apt-get install webkit2gtk-driver/s,
  );
});

test("a driver that exits fails with what it printed and the install command", async () => {
  vi.stubEnv("CHROME_BIN", process.execPath);
  vi.stubEnv("CHROMEDRIVER_BIN", process.execPath);
  await expect(launch("chromium", {}, 0)).rejects.toThrow(
    /ended with code 9.*apt-get install chromium.*bad option: --port/s,
  );
});

test("a browser that outlives its driver and still writes leaves nothing behind", async () => {
  const folder = mkdtempSync(join(tmpdir(), "outliving-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const driver = join(folder, "driver");
  const script = `#!/bin/sh
    (trap "" TERM; for n in $(seq 100000); do true > "$HOME/cache$n"; done) >/dev/null 2>&1 &
    until [ -e "$HOME/cache100" ]; do sleep 0.01; done`;
  writeFileSync(driver, script, { mode: 0o755 });
  vi.stubEnv("TMPDIR", folder);
  vi.stubEnv("CHROME_BIN", driver);
  vi.stubEnv("CHROMEDRIVER_BIN", driver);
  await expect(launch("chromium", {}, 0)).rejects.toThrow(/driver ended with code 0/);
  expect(readdirSync(folder)).toEqual(["driver"]);
});

test("ENGINE narrows a run, and an unknown one is refused", () => {
  vi.stubEnv("ENGINE", "");
  expect(chosenEngines()).toEqual(["chromium", "firefox", "webkit"]);
  vi.stubEnv("ENGINE", "firefox");
  expect(chosenEngines()).toEqual(["firefox"]);
  vi.stubEnv("ENGINE", "safari");
  expect(chosenEngines).toThrow('ENGINE must be one of chromium, firefox, webkit, but is "safari"');
});
