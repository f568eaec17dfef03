import { describe } from "vitest";
import { inEngines } from "./harness/index.ts";
import { history } from "./suites/history.ts";
import { noScripts } from "./suites/no-scripts.ts";

inEngines((browser) => describe("history with the back-forward cache", () => history(browser, true)));

inEngines((browser) => describe("scripts are off", () => noScripts(browser)), { scripts: false });
