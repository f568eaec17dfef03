import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";

export type EngineName = "chromium" | "firefox" | "webkit";

/** Settings that a browser takes only when it starts. The switches default to `true`. */
export interface Profile {
  scripts?: boolean;
  backForwardCache?: boolean;
  /** The language of the browser's interface, by which a native number input reads text. Default: English. */
  language?: "de" | undefined;
}

interface Engine {
  install: string;
  needsDisplay?: boolean;
  driver(): string;
  /** `proxy` is the port of the test server, which keeps a browser's own traffic on this machine. */
  capabilities(profile: Required<Profile>, proxy: number): object;
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The program that the environment `variable` names, or else the first of `names` on PATH. */
export function findProgram(variable: string, ...names: string[]): string {
  const given = process.env[variable];
  if (given && !isProgram(given)) throw new Error(`${variable} is ${given}, which is not a program`);
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = given || names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isProgram);
  if (!found) throw new Error(`${names[0]} is not on PATH, and ${variable} is not set`);
  return found;
}

export const ENGINES: Record<EngineName, Engine> = {
  chromium: {
    install: "apt-get install chromium chromium-driver",
    driver: () => findProgram("CHROMEDRIVER_BIN", "chromedriver"),
    capabilities: ({ scripts, backForwardCache }, proxy) => ({
      "goog:chromeOptions": {
        // The long suites run without the cache, and can do with the headless shell.
        binary:
          (backForwardCache && process.env.WHOLE_CHROME_BIN) ||
          findProgram("CHROME_BIN", "chromium", "chromium-browser", "google-chrome"),
        args: [
          "--headless",
          "--window-size=1000,900",
          "--disable-gpu",
          "--disable-quic",
          "--disable-smooth-scrolling",
          "--disable-background-networking",
          "--disable-component-update",
          `--proxy-server=127.0.0.1:${proxy}`,
          ...(backForwardCache ? [] : ["--disable-features=BackForwardCache"]),
          ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
        ],
        prefs: scripts ? {} : { "profile.managed_default_content_settings.javascript": 2 },
      },
    }),
  },
  firefox: {
    install: "apt-get install firefox-esr, and micromamba install -c conda-forge geckodriver",
    driver: () => findProgram("GECKODRIVER_BIN", "geckodriver"),
    capabilities: ({ scripts, backForwardCache, language }, proxy) => ({
      "moz:firefoxOptions": {
        binary: findProgram("FIREFOX_BIN", "firefox-esr", "firefox"),
        args: ["-headless", "-width=1000", "-height=900"],
        prefs: {
          "javascript.enabled": scripts,
          ...(language && { "intl.locale.requested": language }),
          "browser.sessionhistory.max_total_viewers": backForwardCache ? 3 : 0,
          "general.smoothScroll": false,
          // These only save time: on the tab's animations, the list of visits and spare processes.
          "ui.prefersReducedMotion": 1,
          "places.history.enabled": false,
          "dom.ipc.processPrelaunch.enabled": false,
          "network.proxy.type": 1,
          "network.proxy.http": "127.0.0.1",
          "network.proxy.http_port": proxy,
          "network.proxy.ssl": "127.0.0.1",
          "network.proxy.ssl_port": proxy,
          "network.proxy.failover_direct": false,
          "network.proxy.allow_bypass": false,
          "network.trr.mode": 5,
          "network.captive-portal-service.enabled": false,
          "network.connectivity-service.enabled": false,
        },
      },
    }),
  },
  webkit: {
    install: "apt-get install webkit2gtk-driver xvfb xdotool",
    needsDisplay: true,
    driver: () => findProgram("WEBKITDRIVER_BIN", "WebKitWebDriver"),
    capabilities: ({ scripts, backForwardCache }) => ({
      "webkitgtk:browserOptions": {
        args: [
          "--automation",
          "--geometry=1000x900",
          "--enable-smooth-scrolling=false",
          `--enable-javascript-markup=${scripts}`,
          `--enable-page-cache=${backForwardCache}`,
        ],
      },
    }),
  },
};

/** All three, unless the environment variable `ENGINE` names one. */
export function chosenEngines(): EngineName[] {
  const all = Object.keys(ENGINES) as EngineName[];
  const { ENGINE } = process.env;
  const chosen = all.filter((name) => !ENGINE || name === ENGINE);
  if (!chosen.length) throw new RangeError(`ENGINE must be one of ${all.join(", ")}, but is "${ENGINE}"`);
  return chosen;
}
