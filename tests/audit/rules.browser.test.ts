import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchChromium } from "../../src/audit/command/chromium.ts";
import { RULES } from "../../src/audit/rules/index.ts";
import { runAxe } from "../support/axe.ts";
import { type Audit, audit, type Site, serve } from "./server.ts";
import { BROKEN, markupOf, pageOf, SOUND } from "./widgets.ts";

const SLOW_MS = 300_000;
const STRICT_POLICY = `<meta http-equiv="Content-Security-Policy"
  content="default-src 'self'; require-trusted-types-for 'script'">`;

let site: Site;
beforeAll(async () => {
  site = await serve({
    "/broken": pageOf(markupOf(BROKEN)),
    "/sound": pageOf(markupOf(SOUND), STRICT_POLICY),
  });
});
afterAll(() => site.close());

describe("broken widgets", () => {
  let result: Audit;
  beforeAll(async () => {
    result = await audit(`${site.url}/broken`, "--no-strict");
  }, SLOW_MS);

  test.each(BROKEN)(
    "$name fails $rule in the state $state, and nothing else",
    ({ name, rule, state, also }) => {
      const findings = result.report.findings.filter(({ field }) => field === name);
      expect(findings.map((finding) => finding.rule)).toEqual(also ? [rule, also] : [rule]);
      expect(findings[0]).toMatchObject({
        state,
        selector: `#${name}`,
        severity: RULES.find(({ id }) => id === rule)?.severity ?? "error",
      });
    },
  );

  test("the command exits with 1", () => {
    expect(result.status).toBe(1);
  });

  test("every rule has a broken widget", () => {
    const ids = RULES.filter(({ checks, strictChecks }) => checks || !strictChecks).map(({ id }) => id);
    expect(BROKEN.map(({ rule }) => rule)).toEqual(expect.arrayContaining(ids));
  });

  test("plain axe finds only the missing label", async () => {
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      await page.goto(`${site.url}/broken`);
      const faulted = (await runAxe(page)).flatMap(({ nodes }) => nodes.map(({ target }) => target[0]));
      expect(faulted).toEqual(["#no-label"]);
    } finally {
      await browser.close();
    }
  });
});

describe("sound widgets, under a strict Content-Security-Policy", { tags: "slow" }, () => {
  let result: Audit;
  const statesOf = (name) => result.report.pages[0].fields.find(({ field }) => field === name).states;
  beforeAll(async () => {
    result = await audit(`${site.url}/sound`);
  }, SLOW_MS);

  test("all are found, and come out clean", () => {
    expect(result.report.pages[0].fields.map(({ field }) => field)).toEqual(SOUND.map(({ name }) => name));
    // Chromium itself reads a comma in a native input as a group mark, and steps it on the wheel.
    const isBrowsers = ({ field, severity }) => field.startsWith("native") && severity === "warning";
    expect(result.report.findings.filter((finding) => !isBrowsers(finding))).toEqual([]);
    expect(result.report.pages[0].notes).toEqual([]);
    expect(result.status).toBe(0);
  });

  test.each(["native", "wraps", "hex", "clock", "euro", "percent"])("%s goes through every state", (name) => {
    expect(statesOf(name).filter((state) => state !== "typed")).toEqual([
      "rest",
      "focused",
      "stepped",
      "at-min",
      "at-max",
      "invalid",
      "empty",
      "scripts-off",
    ]);
  });

  test("disabled and read-only fields are not edited", () => {
    expect(statesOf("native-disabled")).toEqual(["rest", "scripts-off"]);
    expect(statesOf("native-read-only")).toEqual(["rest", "focused", "scripts-off"]);
  });

  test("a rule that does not apply is listed, not passed", () => {
    expect(result.report.notJudged).toContainEqual({
      rule: "keyboard-step",
      page: `${site.url}/sound`,
      selector: 'input[name="native-one-value"]',
      reason: "the range leaves no room for a step",
    });
  });
});
