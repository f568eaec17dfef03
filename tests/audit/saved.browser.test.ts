import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { readBaseline } from "../../src/audit/command/read-baseline.ts";
import { visit } from "../../src/audit/command/visit.ts";
import { resolveSettings } from "../../src/audit/drivers/settings.ts";
import { applyBaseline, updateBaseline, type Visited } from "../../src/audit/report/baseline.ts";
import { parseTarget } from "../../src/audit/report/target.ts";
import { useFolder } from "./folder.ts";
import { PATHS, savedPages } from "./saved/page.ts";
import { audit, type Site, serve } from "./server.ts";

const file = useFolder();
const saved = (name) => readFileSync(new URL(`saved/${name}`, import.meta.url), "utf8");
const savedBaseline = (name) => readBaseline(file(name, saved(name)), { mayBeMissing: false });
const BYTE_ORDER_MARK = "\ufeff";

describe("the pages as they were", () => {
  let site: Site;
  let visits: Visited[];
  beforeAll(async () => {
    site = await serve(savedPages());
    const options = { settings: await resolveSettings({}), headers: [], stop: new AbortController().signal };
    const targets = PATHS.map((path) => parseTarget(site.url + path));
    visits = await Promise.all(
      targets.map(async (target) => ({ target, recorder: await visit(target, options) })),
    );
  });
  afterAll(() => site.close());

  test.each(["report-1.json", "report-2.json"])("a report holds all that %s held", (name) => {
    // The one correction of a name: it no longer has the text that is hidden from assistive technology.
    const old = JSON.parse(
      saved(name)
        .replace(/http:\/\/[\d.:]+/g, site.url)
        .replaceAll("Depth *", "Depth"),
    );
    const report = applyBaseline([], visits);
    const holding = (items) => expect.arrayContaining(items.map((item) => expect.objectContaining(item)));
    expect(Object.keys(report)).toEqual(Object.keys(old));
    expect([report.version, report.notJudged]).toEqual([old.version, holding(old.notJudged)]);
    for (const [index, { fields, ...page }] of old.pages.entries()) {
      expect(report.pages[index]).toMatchObject({
        ...page,
        fields: fields.map((field) => ({ ...field, states: expect.arrayContaining(field.states) })),
      });
    }
    // The words may change.
    const findings = old.findings.map(({ message, summary, fix, ...finding }) =>
      finding.rule === "posted-value" ? { ...finding, rule: "value-posted", severity: "error" } : finding,
    );
    expect(report.findings).toEqual(holding(findings));
  });

  test.each([
    // That release had no strict rules.
    ["baseline-1.json", ["stale: typed-number-kept", "lost: value-posted"]],
    ["baseline-1-updated.json", ["stale: typed-number-kept", "lost: value-posted"]],
    ["baseline-2.json", []],
  ])("%s accepts what it did, under either name of value-posted", async (name, rejected) => {
    expect(saved(name)).toContain('"posted-value"');
    const { findings, pages } = applyBaseline(await savedBaseline(name), visits);
    expect(findings.map(({ field, rule }) => `${field}: ${rule}`)).toEqual(rejected);
    expect(pages.flatMap(({ notes }) => notes)).toEqual([]);
  });

  test("an update from another port writes the entries of baseline-2.json", async () => {
    const [written, old] = [updateBaseline([], visits), await savedBaseline("baseline-2.json")];
    expect(new Set(written.map((entry) => JSON.stringify(entry)))).toEqual(
      new Set(old.map((entry) => JSON.stringify(entry))),
    );
  });
});

async function auditChanged(changes, ...args) {
  const site = await serve(savedPages(changes));
  return audit(site.url + PATHS[0], ...args).finally(site.close);
}

test.concurrent("a version 1 baseline accepts what it did, with a byte-order mark too", async () => {
  const baseline = file("one.json", BYTE_ORDER_MARK + saved("baseline-1.json"));
  const state = file("state.json", `${BYTE_ORDER_MARK}{ "cookies": [], "origins": [] }`);
  const { status, report } = await auditChanged(
    { unnamedButtons: 2 },
    "--baseline",
    baseline,
    "--storage-state",
    state,
  );
  expect([status, report.findings, report.baselined.length, report.pages[0].notes]).toEqual([0, [], 4, []]);
});

test.concurrent("a version 2 baseline fails on a second button, reports a fixed fault, and can stay out of SARIF", async () => {
  const sarif = ["--format", `sarif=${file("a.sarif")}`, "--omit-baselined"];
  const baseline = file("two.json", saved("baseline-2.json"));
  const { status, report } = await auditChanged(
    { unnamedButtons: 2, isLabelled: true },
    "--baseline",
    baseline,
    ...sarif,
  );
  expect([status, report.baselined.length]).toEqual([1, 2]);
  expect(report.findings).toMatchObject([{ rule: "button-name", element: "button (2)" }]);
  expect(report.pages[0].notes).toEqual([
    expect.stringContaining('Stale baseline entry: "a: label at input"'),
  ]);
  expect(JSON.parse(readFileSync(file("a.sarif"), "utf8")).runs[0].results).toHaveLength(1);
});
