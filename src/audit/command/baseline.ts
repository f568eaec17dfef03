import { describeFinding } from "../formats/wording.ts";
import type { FieldKey, Recorder, Sighting } from "../recorder.ts";
import type { Finding, Report } from "../report.ts";
import { RULES } from "../rules.ts";
import { causeOf } from "./cause.ts";
import { readJson } from "./files.ts";
import type { Target } from "./target.ts";

/** Accepts one finding. */
interface Exact extends FieldKey {
  rule: string;
  /** A target's identity. */
  page: string;
  element?: string;
}

/** An entry of version 1. It accepts a rule in every element of every field of that name, under any query or route. */
interface Broad {
  rule: string;
  path: string;
  field: string;
  /** The pages at this path that have since been recorded exactly. */
  except?: string[];
}

export type Entry = Exact | Broad;

export interface Visited {
  target: Target;
  recorder: Recorder;
}

export async function readBaseline(
  file: string,
  { mayBeMissing }: { mayBeMissing: boolean },
): Promise<Entry[]> {
  let baseline: { version?: unknown; findings?: unknown } | null;
  try {
    baseline = (await readJson(file)) as typeof baseline;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") {
      throw new Error(`Cannot read the baseline ${file}: ${causeOf(error)}`);
    }
    if (mayBeMissing) return [];
    throw new Error(`The baseline ${file} does not exist. Create it with --update-baseline.`);
  }
  const { version, findings } = baseline ?? {};
  if (typeof version === "number" && version > 2) {
    throw new Error(`The baseline ${file} has version ${version}. Update preact-spinbutton to read it.`);
  }
  if ((version === 1 || version === 2) && Array.isArray(findings) && findings.every(isEntry)) return findings;
  throw new Error(
    `${file} is not a baseline: it needs "version": 1 or 2, and "findings" with a rule, a page or path, and a field each.`,
  );
}

function isEntry(entry: Partial<Exact & Broad> | null): entry is Entry {
  const { rule, field, page, path, frame = "", element = "", occurrence = 1, except = [] } = entry ?? {};
  const texts = [rule, field, path ?? page, frame, element];
  return (
    texts.every((text) => typeof text === "string") && Number.isInteger(occurrence) && Array.isArray(except)
  );
}

export function formatBaseline(findings: Entry[]): string {
  return `${JSON.stringify({ version: 2, findings }, null, 2)}\n`;
}

function isBroad(entry: Entry): entry is Broad {
  return "path" in entry;
}

function isAbout(entry: Entry, { path, identity }: Target): boolean {
  return isBroad(entry) ? entry.path === path && !entry.except?.includes(identity) : entry.page === identity;
}

function isSameField(a: FieldKey, b: FieldKey): boolean {
  return a.field === b.field && a.frame === b.frame && a.occurrence === b.occurrence;
}

function accepts(entry: Entry, finding: Finding, { target, recorder }: Visited): boolean {
  if (entry.rule !== finding.rule || !isAbout(entry, target)) return false;
  if (isBroad(entry)) return !finding.frame && entry.field === recorder.formerNames.get(finding);
  return isSameField(entry, finding) && entry.element === finding.element;
}

/** Whether the visit would have found the entry's fault, had it been there. */
function hasExamined({ recorder }: Visited, entry: Entry): boolean {
  const isMeant = ({ key, formerName }: Sighting) =>
    isBroad(entry) ? !key.frame && formerName === entry.field : isSameField(key, entry);
  const fields = recorder.sightings.filter(isMeant);
  // The field is gone, unless it lies where the audit could not look.
  if (fields.length === 0) return recorder.hasJudged(entry.rule, isBroad(entry) ? undefined : entry.frame);
  return fields.every(
    ({ audited, info }) =>
      audited &&
      recorder.hasJudged(entry.rule, info.selector) &&
      !(info.hasExcludedParts && !(entry.rule in RULES)),
  );
}

/** The visits' findings, and every old entry that they have not examined. */
export function updateBaseline(old: Entry[], visits: Visited[]): Entry[] {
  const kept = old.flatMap((entry): Entry[] => {
    const relevant = visits.filter(({ target }) => isAbout(entry, target));
    if (relevant.length === 0 || !relevant.every((visit) => hasExamined(visit, entry))) return [entry];
    const pages = relevant.map(({ target }) => target.identity);
    if (!isBroad(entry) || pages.includes(entry.path)) return [];
    // The entry may have been written for another query or route.
    return [{ ...entry, except: [...new Set([...(entry.except ?? []), ...pages])].sort() }];
  });
  const found = visits.flatMap(({ target, recorder }) =>
    recorder.report().findings.map(({ rule, field, frame, occurrence, element }) => ({
      rule,
      page: target.identity,
      field,
      ...(frame && { frame }),
      ...(occurrence && { occurrence }),
      ...(element && { element }),
    })),
  );
  const keyOf = (entry: Entry) =>
    JSON.stringify([isBroad(entry) ? [entry.path] : entry.page, describeFinding(entry)]);
  const byKey = new Map([...kept, ...found].map((entry) => [keyOf(entry), entry]));
  return [...byKey.keys()].sort().map((key) => byKey.get(key) as Entry);
}

/** The report of all visits. It sets apart the findings that the baseline accepts, and notes its stale entries. */
export function applyBaseline(baseline: Entry[], visits: Visited[]): Report {
  const report: Report = { version: 1, findings: [], baselined: [], notJudged: [], pages: [] };
  const used = new Set<Entry>();
  for (const visit of visits) {
    const { findings, notJudged, pages } = visit.recorder.report();
    for (const finding of findings) {
      const accepting = baseline.filter((entry) => accepts(entry, finding, visit));
      for (const entry of accepting) used.add(entry);
      (accepting.length > 0 ? report.baselined : report.findings).push(finding);
    }
    report.notJudged.push(...notJudged);
    report.pages.push(...pages);
  }
  for (const entry of baseline.filter((entry) => !used.has(entry))) {
    for (const visit of visits.filter((visit) => isAbout(entry, visit.target) && hasExamined(visit, entry))) {
      visit.recorder.note(
        `Stale baseline entry: "${describeFinding(entry)}" no longer occurs here. Remove it with --update-baseline.`,
      );
    }
  }
  return report;
}
