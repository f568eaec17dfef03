import { describe } from "vitest";
import { inEngines } from "./harness/index.ts";
import { history } from "./suites/history.ts";
import { languagesWithoutScripts, languagesWithScripts } from "./suites/languages.ts";
import { noScriptMatrix } from "./suites/no-script-matrix.ts";
import { noScripts } from "./suites/no-scripts.ts";

inEngines((browser) => describe("history with the back-forward cache", () => history(browser, true)));

inEngines(
  (browser) => {
    describe("scripts are off", () => noScripts(browser));
    describe("the browser's language, without scripts", () => languagesWithoutScripts(browser, false));
    describe("default props, without scripts", () => noScriptMatrix(browser));
  },
  { scripts: false },
);

inEngines(
  (browser) => {
    describe("before the script", () => languagesWithoutScripts(browser, true));
    describe("default props, without scripts", () => noScriptMatrix(browser));
    describe("as the script arrives", () => languagesWithScripts(browser));
  },
  { language: "de" },
);
