import { accessSync, constants, statSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import type { Browser, BrowserType } from "playwright-core";
import { importPeer } from "../drivers/peers.ts";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const MAC_APPS = ["Google Chrome", "Chromium", "Microsoft Edge"];
const WINDOWS_PROGRAMS = [
  "Google/Chrome/Application/chrome.exe",
  "Chromium/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
];

/** The path of a Chromium-based browser: `CHROME_BIN`, then `PATH`, the usual install places and Playwright's download. */
export function findChromium(): string | undefined {
  // A wrong CHROME_BIN is returned as it is, so that launching reports it instead of using another browser.
  return process.env.CHROME_BIN || [...onPath(), ...installPlaces()].find(isProgram) || playwrightDownload();
}

/** Starts a headless Chromium, from `path` or from wherever `findChromium` finds one. */
export async function launchChromium(
  path: string | undefined = findChromium(),
  flags: string[] = [],
): Promise<Browser> {
  const { chromium } = await importPeer("playwright-core", () => import("playwright-core"));
  if (path === undefined) {
    throw new Error(
      "No browser found. Install Chromium or Chrome, or name one with --browser-path or CHROME_BIN.",
    );
  }
  if (!isProgram(path)) throw new Error(`No browser at ${path}: it is not an executable file.`);
  return chromium.launch({ executablePath: path, args: ["--disable-gpu", "--disable-quic", ...flags] });
}

function onPath(): string[] {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const ending = process.platform === "win32" ? ".exe" : "";
  return COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command + ending)));
}

function installPlaces(): string[] {
  if (process.platform === "darwin") {
    return MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`);
  }
  const roots = ["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"].flatMap(
    (name) => process.env[name] ?? [],
  );
  return WINDOWS_PROGRAMS.flatMap((program) => roots.map((root) => join(root, program)));
}

function playwrightDownload(): string | undefined {
  try {
    const { chromium } = createRequire(import.meta.url)("playwright-core") as { chromium: BrowserType };
    return [chromium.executablePath()].find(isProgram);
  } catch {
    return undefined;
  }
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
