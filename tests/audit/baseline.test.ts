import { expect, test } from "vitest";
import { readBaseline } from "../../src/audit/command/read-baseline.ts";
import { applyBaseline, formatBaseline, updateBaseline } from "../../src/audit/report/baseline.ts";
import { Recorder } from "../../src/audit/report/recorder.ts";
import { parseTarget } from "../../src/audit/report/target.ts";
import { useFolder } from "./folder.ts";

const file = useFolder();

/** A visit that found `label` in the `faulty` fields, audited the `clean` ones, and only saw those `leftOut`. */
function visit(address, { faulty = [], clean = [], leftOut = [], disable = [], unjudged = [], error } = {}) {
  const target = parseTarget(`http://shop.test:81${address}`);
  const recorder = new Recorder(target.name, disable);
  for (const [id, name] of [...faulty, ...clean, ...leftOut].entries()) {
    const info = { id, name, selector: `#${name}${id}`, frame: "" };
    recorder.sighted(info);
    if (id < faulty.length + clean.length) recorder.auditing(info);
    if (id < faulty.length) recorder.found(id, { rule: "label", element: "input" });
  }
  for (const rule of unjudged) recorder.couldNotJudge(rule, "strict mode is off");
  recorder.page.error = error;
  return { target, recorder };
}

const exact = (page, field, rest = {}) => ({ rule: "label", page, field, element: "input", ...rest });
const broad = (path, field) => exact(`${path}?*`, field, { occurrence: "*", element: "*" });
const rejected = (baseline, ...visits) => applyBaseline(baseline, visits).findings.map(({ field }) => field);

test.each([
  ["/app?page=cart", "/app?page=checkout"],
  ["/app#/cart", "/app#/checkout"],
  ["/app", "/app?page=cart"],
  ["/a", "/b"],
])("an entry for %s neither accepts on %s nor vanishes there", (page, other) => {
  const baseline = updateBaseline([], [visit(page, { faulty: ["a"] })]);
  expect(rejected(baseline, visit(page, { faulty: ["a"] }))).toEqual([]);
  expect(rejected(baseline, visit(other, { faulty: ["a"] }))).toEqual(["a"]);
  expect(updateBaseline(baseline, [visit(other, { clean: ["a"] })])).toEqual(baseline);
});

test("the order of a query does not matter", () => {
  const baseline = updateBaseline([], [visit("/app?b=2&a=1", { faulty: ["a"] })]);
  expect(rejected(baseline, visit("/app?a=1&b=2", { faulty: ["a"] }))).toEqual([]);
});

test("an entry accepts one element of one of the fields that share a name", () => {
  expect(applyBaseline([exact("/", "a")], [visit("/", { faulty: ["a", "a"] })]).findings).toMatchObject([
    { occurrence: 2 },
  ]);
  expect(rejected([exact("/", "a", { element: "input (2)" })], visit("/", { faulty: ["a"] }))).toEqual(["a"]);
});

test.each([
  ["the rule is disabled", { clean: ["a"], disable: ["label"] }],
  ["the rule is not judged", { clean: ["a"], unjudged: ["label"] }],
  ["the field is left out", { leftOut: ["a"] }],
  ["the page failed", { error: "HTTP 500" }],
  ["the page was not seen to its end", { unjudged: ["all"] }],
])("an entry stays, and is not stale, when %s", (_, outcome) => {
  for (const entry of [exact("/", "a"), broad("/", "a")]) {
    expect(updateBaseline([entry], [visit("/", outcome)])).toEqual([entry]);
    expect(applyBaseline([entry], [visit("/", outcome)]).pages[0].notes).toEqual([]);
  }
});

test.each([
  ["fixed", { clean: ["a"] }],
  ["gone", { clean: ["b"] }],
])("an entry is stale, and an update drops it, when its field is %s", (_, outcome) => {
  for (const entry of [exact("/", "a"), broad("/", "a")]) {
    expect(applyBaseline([entry], [visit("/", outcome)]).pages[0].notes).toEqual([
      expect.stringMatching(/^Stale baseline entry: "a: label/),
    ]);
    expect(updateBaseline([entry], [visit("/", outcome)])).toEqual([]);
  }
});

test("old entries are converted as they are read, and read back the same once written", async () => {
  const read = (text) => readBaseline(file("old.json", text), { mayBeMissing: false });
  const findings = [
    { rule: "label", path: "/a", field: "x", except: ["/a?p=1"] },
    { rule: "posted-value", path: "/a", field: "y" },
    { rule: "posted-value", page: "/a", field: "z" },
  ];
  const entries = await read(JSON.stringify({ version: 2, findings }));
  expect(entries).toEqual([
    { ...broad("/a", "x"), except: ["/a?p=1"] },
    { ...broad("/a", "y"), rule: "value-posted" },
    { rule: "value-posted", page: "/a", field: "z" },
  ]);
  expect(await read(formatBaseline(entries))).toEqual(entries);
});

test("a version 1 entry ignores host, port and query, and an update keeps what was not audited", () => {
  const old = [broad("/a", "old"), broad("/failed", "x"), broad("/other", "new")];
  expect(rejected(old, visit("/a?x=1", { faulty: ["old", "new"] }))).toEqual(["new"]);
  const visits = [visit("/a", { faulty: ["old", "new"] }), visit("/failed", { error: "HTTP 500" })];
  expect(updateBaseline(old, visits)).toEqual([exact("/a", "new"), exact("/a", "old"), old[1], old[2]]);
});

test("an update on one query leaves a version 1 entry in force for the others only", () => {
  const baseline = updateBaseline([broad("/app", "a")], [visit("/app?page=cart", { clean: ["a"] })]);
  expect(rejected(baseline, visit("/app?page=checkout", { faulty: ["a"] }))).toEqual([]);
  expect(rejected(baseline, visit("/app?page=cart", { faulty: ["a"] }))).toEqual(["a"]);
});
