import { describe } from "vitest";
import { inEngines } from "./harness/index.ts";
import { arrival } from "./suites/arrival.ts";
import { forms } from "./suites/forms.ts";
import { history } from "./suites/history.ts";
import { layout } from "./suites/layout.ts";
import { oneSetOfRules } from "./suites/one-set-of-rules.ts";
import { surroundings } from "./suites/surroundings.ts";

inEngines(
  (browser) => {
    describe("the script arrives", () => arrival(browser));
    describe("history without the back-forward cache", () => history(browser, false));
    describe("forms", () => forms(browser));
    describe("layout", () => layout(browser));
    describe("surroundings", () => surroundings(browser));
    describe("one set of rules", () => oneSetOfRules(browser));
  },
  { backForwardCache: false },
);
