import { expect, test } from "vitest";
import { applyBaseline, updateBaseline } from "../../src/audit/command/baseline.ts";
import { parseTarget } from "../../src/audit/command/target.ts";
import { Recorder } from "../../src/audit/recorder.ts";

/** A visit that found `label` in the `faulty` fields, audited the `clean` ones, and only saw those `leftOut`. */
function visit(address, { faulty = [], clean = [], leftOut = [], disable = [], unjudged = [], error } = {}) {
  const target = parseTarget(`http://shop.test:81${address}`);
  const recorder = new Recorder(target.name, disable);
  for (const [id, name] of [...faulty, ...clean, ...leftOut].entries()) {
    const info = { id, name, selector: `#${name}${id}`, frame: "" };
    recorder.sighted(info);
    if (id < faulty.length + clean.length) recorder.addField(info);
    if (id < faulty.length) recorder.found(info, { rule: "label", element: "input" });
  }
  for (const rule of unjudged) recorder.couldNotJudge(rule, "it runs only with --strict");
  recorder.page.error = error;
  return { target, recorder };
}

const exact = (page, field, rest = {}) => ({ rule: "label", page, field, element: "input", ...rest });
const broad = (path, field) => ({ rule: "label", path, field });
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
