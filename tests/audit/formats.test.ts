import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import Ajv from "ajv";
import { JSDOM } from "jsdom";
import { describe, expect, test } from "vitest";
import { FORMATS } from "../../src/audit/report/formats.ts";
import { parseTarget } from "../../src/audit/report/target.ts";

const MARKUP = `"'><img src=x onerror=alert(1)>]]>&amp; [a](b) {0}`;
const HOSTILE = `${MARKUP}\u001b[2J\u0000\u009b\u202e\ud800\n::error::`;
const targets = ["http://user:secret@shop.test/a b|c?q=[1]%", "forms/ä #1.html"].map(parseTarget);
const [page, failedPage] = targets.map(({ name }) => name);

const finding = (rule, severity) => ({
  rule,
  page,
  selector: `#${rule}${HOSTILE}`,
  state: "stepped",
  severity,
  message: HOSTILE,
  field: HOSTILE,
  alsoIn: ["at-max"],
  summary: "Summary",
  fix: "Fix it.",
  wcag: ["2.1.1"],
});
const report = {
  version: 1,
  findings: [finding("keyboard-step", "error"), finding("static-value-now", "warning")],
  baselined: [finding("label", "error")],
  notJudged: [{ rule: "error-exposed", page, selector: HOSTILE, reason: "the field declares no range" }],
  pages: [
    {
      page,
      fields: [{ selector: "#clean", field: "clean", states: [] }],
      blocked: [HOSTILE],
      notes: [HOSTILE],
    },
    { page: failedPage, fields: [], blocked: [], notes: [], error: HOSTILE },
  ],
};
const format = (name) =>
  FORMATS[name](report, { targets, pictures: new Map([[report.findings[0], "AAAA"]]) });

test.each(Object.keys(FORMATS))("%s holds no control character, log command or password", (name) => {
  expect(format(name).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Cs}\u202e]|secret/u);
  expect(format(name)).not.toMatch(/^\s*::/m);
});

test("text ends with a summary", () => {
  expect(format("text").split("\n").at(-2)).toBe(
    "1 error and 1 warning in 1 field on 2 pages. The baseline accepts 1 finding. 1 page could not be audited.",
  );
});

test("JSON reads back as the report", () => {
  expect(JSON.parse(format("json"))).toEqual(report);
});

test("JUnit is well-formed, and counts its cases", () => {
  const { document } = new JSDOM(format("junit"), { contentType: "application/xml" }).window;
  const totals = ["tests", "failures", "errors", "skipped"].map((name) =>
    document.documentElement.getAttribute(name),
  );
  expect(totals).toEqual(["5", "1", "1", "2"]);
  expect(document.querySelectorAll("testcase")).toHaveLength(5);
  expect(document.querySelector("failure").getAttribute("message")).toContain(MARKUP);
  expect(document.querySelector("error").getAttribute("message")).toContain(MARKUP);
});

// GitLab's parser, lib/gitlab/ci/parsers/test/junit.rb, keeps the content of these three elements and no other text.
test("GitLab shows errors, warnings, what was not judged and what failed to load", () => {
  const { document } = new JSDOM(format("junit"), { contentType: "application/xml" }).window;
  const shown = [...document.querySelectorAll("testsuites > testsuite > testcase")].map((test) => {
    const outcome = test.querySelector("failure, error, skipped");
    return [outcome?.localName, outcome?.textContent];
  });
  expect(shown).toEqual([
    ["failure", expect.stringContaining(MARKUP)],
    ["skipped", expect.stringContaining(`Warning: ${MARKUP}`)],
    [undefined, undefined],
    ["skipped", expect.stringContaining("Not judged: error-exposed, because the field declares no range")],
    ["error", expect.stringContaining(MARKUP)],
  ]);
});

test("HTML keeps page text as text, and embeds its pictures", () => {
  const { document } = new JSDOM(format("html")).window;
  expect([...document.querySelectorAll("[src], [href]")].map(({ src }) => src)).toEqual([
    "data:image/png;base64,AAAA",
  ]);
  expect(document.querySelector("article p").textContent).toContain(MARKUP);
  expect(document.querySelector("img").alt).toContain(MARKUP);
});

test("SARIF validates against the 2.1.0 schema, and page text makes no link or placeholder", () => {
  const require = createRequire(import.meta.url);
  const schema = readFileSync(
    require.resolve("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json"),
    "utf8",
  );
  const ajv = new Ajv({ schemaId: "auto", format: "full", allErrors: true });
  const validate = ajv
    .addMetaSchema(require("ajv/lib/refs/json-schema-draft-04.json"))
    .compile(JSON.parse(schema));
  const log = JSON.parse(format("sarif"));
  validate(log);
  expect(validate.errors).toBeNull();
  expect(validate({ ...log, runs: [{}] })).toBe(false);

  const [{ results }] = log.runs;
  expect(results.map(({ level, suppressions }) => [level, !!suppressions])).toEqual([
    ["error", false],
    ["warning", false],
    ["error", true],
  ]);
  expect(results[0].message.text).toContain("\\[a\\](b) {{0}}");
  expect(Object.keys(results[0].partialFingerprints)).toEqual(["primaryLocationLineHash"]);
});

test("SARIF calls a run successful, so that GitHub takes it, unless no page could be audited", () => {
  const invocationOf = (pages) =>
    JSON.parse(FORMATS.sarif({ ...report, pages }, { targets })).runs[0].invocations[0];
  expect(invocationOf(report.pages)).toMatchObject({
    executionSuccessful: true,
    toolExecutionNotifications: [{ level: "error" }],
  });
  expect(invocationOf(report.pages.slice(1)).executionSuccessful).toBe(false);
});

describe("identity", () => {
  const pale = (element, rest = {}) => ({
    ...finding("color-contrast", "error"),
    field: "a",
    element,
    ...rest,
  });
  function reportOn(...addresses) {
    const notes = addresses.length > 1 ? [] : ["[[ATTACHMENT|/etc/a]]"];
    const targets = addresses.map(parseTarget);
    const findings = addresses.flatMap((page) =>
      [pale("label"), pale("p"), pale("p", { occurrence: 2 }), pale("p", { frame: "#f" })].map((one) => ({
        ...one,
        page,
      })),
    );
    const pages = addresses.map((page) => ({
      page,
      fields: [],
      blocked: [],
      notes,
    }));
    const write = (name) => FORMATS[name]({ findings, baselined: [], notJudged: [], pages }, { targets });
    const cases = [
      ...new JSDOM(write("junit"), { contentType: "application/xml" }).window.document.querySelectorAll(
        "testcase",
      ),
    ];
    const [run] = JSON.parse(write("sarif")).runs;
    return {
      cases,
      run,
      names: cases.map((test) => `${test.getAttribute("classname")} ${test.getAttribute("name")}`),
      hashes: run.results.map(({ partialFingerprints }) => partialFingerprints.primaryLocationLineHash),
    };
  }

  test("each finding has its own JUnit name and fingerprint", () => {
    const { names, hashes } = reportOn(
      "http://a.test/x?p=1",
      "http://a.test/x?p=2",
      "http://a.test/x#/r",
      "http://b.test/x?p=1",
    );
    expect([new Set(names).size, new Set(hashes).size]).toEqual([16, 16]);
  });

  test("they survive a new host and port", () => {
    const [before, after] = [reportOn("http://localhost:3000/x?p=1"), reportOn("https://preview.test/x?p=1")];
    expect([after.names, after.run]).toEqual([before.names, before.run]);
  });

  test.each([
    ["http://a.test", "index"],
    ["http://a.test//shop/", "shop/index"],
    ["http://a.test/a:b/ä?page=cart#/pay", "a%3Ab/%C3%A4%3Fpage=cart%23/pay"],
    ["forms/ä #1.html", "forms/%C3%A4%20%231.html"],
  ])("SARIF for %s has what GitHub requires", (address, uri) => {
    const { tool, results } = reportOn(address).run;
    const text = { text: expect.stringMatching(/^.{1,1024}$/) };
    expect(tool.driver.rules).toMatchObject([
      { id: "color-contrast", shortDescription: text, fullDescription: text, help: text },
    ]);
    expect(results[0].partialFingerprints.primaryLocationLineHash).toMatch(/^[\da-f]{16}:1$/);
    expect(results[0].locations[0].physicalLocation).toEqual({
      artifactLocation: { uri },
      region: { startLine: 1, startColumn: 1, endLine: 1, endColumn: 2 },
    });
  });

  test("page text attaches no file to JUnit", () => {
    expect(reportOn("http://a.test/").cases.at(-1).textContent).toBe("[ [ATTACHMENT|/etc/a]]");
  });
});
