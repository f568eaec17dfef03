import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { useFolder } from "./folder.ts";
import { savedPage } from "./saved/page.ts";
import { audit, serve } from "./server.ts";

const file = useFolder();
const saved = (name) => readFileSync(new URL(`saved/${name}`, import.meta.url), "utf8");
const BYTE_ORDER_MARK = "\ufeff";

async function auditSaved(changes, ...args) {
  const site = await serve({ "/app": savedPage(changes) });
  return { url: site.url, ...(await audit(`${site.url}/app?page=cart`, ...args).finally(site.close)) };
}

test.concurrent("a report holds all that one of version 1 held", async () => {
  const { report, url } = await auditSaved({});
  // The name is the one correction: it no longer has the text that is hidden from assistive technology.
  const old = JSON.parse(
    saved("report-1.json")
      .replace(/http:\/\/[\d.:]+/g, url)
      .replaceAll("Depth *", "Depth"),
  );
  const { notJudged, findings, ...rest } = old;
  expect(report).toMatchObject(rest);
  expect(report.notJudged).toEqual(expect.arrayContaining(notJudged));
  // axe words these, and may reword them.
  expect(report.findings).toMatchObject(findings.map(({ message, summary, fix, ...finding }) => finding));
});

test.concurrent("a version 1 baseline accepts what it did, with a byte-order mark too", async () => {
  const baseline = file("one.json", BYTE_ORDER_MARK + saved("baseline-1.json"));
  const state = file("state.json", `${BYTE_ORDER_MARK}{ "cookies": [], "origins": [] }`);
  const { status, report } = await auditSaved(
    { unnamedButtons: 2 },
    "--baseline",
    baseline,
    "--storage-state",
    state,
  );
  expect([status, report.findings, report.baselined.length, report.pages[0].notes]).toEqual([0, [], 4, []]);
});

test.concurrent("an update writes the saved version 2 baseline, from another port", async () => {
  await auditSaved({}, "--baseline", file("new.json"), "--update-baseline");
  expect(JSON.parse(readFileSync(file("new.json"), "utf8"))).toEqual(JSON.parse(saved("baseline-2.json")));
});

test.concurrent("a version 2 baseline fails on a second button, reports a fixed fault, and can stay out of SARIF", async () => {
  const sarif = ["--format", `sarif=${file("a.sarif")}`, "--omit-baselined"];
  const baseline = file("two.json", saved("baseline-2.json"));
  const { status, report } = await auditSaved(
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
