import { describe } from "vitest";
import { inEngines } from "./harness/index.ts";
import { arrival } from "./suites/arrival.ts";
import { asking } from "./suites/asking.ts";
import { forms } from "./suites/forms.ts";
import { history } from "./suites/history.ts";
import { languagesWithScripts } from "./suites/languages.ts";
import { layout } from "./suites/layout.ts";
import { oneSetOfRules } from "./suites/one-set-of-rules.ts";
import { parents } from "./suites/parents.ts";
import { surroundings } from "./suites/surroundings.ts";
import { textFallback } from "./suites/text-fallback.ts";
import { wholeForms } from "./suites/whole-forms.ts";

inEngines(
  (browser) => {
    describe("the script arrives", () => arrival(browser));
    describe("history without the back-forward cache", () => history(browser, false));
    describe("forms", () => forms(browser));
    describe("parents", () => parents(browser));
    describe("a rule that asks", () => asking(browser));
    describe("whole forms", () => wholeForms(browser));
    describe("the text fallback", () => textFallback(browser));
    describe("the browser's language", () => languagesWithScripts(browser));
    describe("layout", () => layout(browser));
    describe("surroundings", () => surroundings(browser));
    describe("one set of rules", () => oneSetOfRules(browser));
  },
  { backForwardCache: false },
);
