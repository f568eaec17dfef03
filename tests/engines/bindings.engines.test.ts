import { describe } from "vitest";
import { rangeTests } from "./bindings/range.ts";
import { scrollTests } from "./bindings/scroll.ts";
import { inEngines } from "./harness/index.ts";

inEngines((browser) => {
  describe("bindRange", () => rangeTests(browser));
  describe("bindScroll", () => scrollTests(browser));
});
