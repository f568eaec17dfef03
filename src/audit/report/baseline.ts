import { RULE_LIST } from "../drivers/page-code.ts";
import type { Recorder, Sighting } from "./recorder.ts";
import type { Finding, Report } from "./report.ts";
import type { Target } from "./target.ts";
import { describeFinding } from "./wording.ts";

export const ANY = "*";
/** Ends a `page` that stands for its path with any query and fragment, or none. No real query is written so. */
export const ANY_QUERY = "?*";

/** Accepts the findings that have this identity. */
export interface Entry {
  rule: string;
  page: string;
  /** With any `occurrence`, a field without a name goes by its label's whole text. */
  field: string;
  frame?: string;
  occurrence?: number | typeof ANY;
  element?: string;
  /** The pages that a `page` with any query leaves out. */
  except?: string[];
}

export interface Visited {
  target: Target;
  recorder: Recorder;
}

export function formatBaseline(findings: Entry[]): string {
  return `${JSON.stringify({ version: 2, findings }, null, 2)}\n`;
}

function isAbout({ page, except }: Entry, { path, identity }: Target): boolean {
  return [identity, path + ANY_QUERY].includes(page) && !except?.includes(identity);
}

function means({ field, frame, occurrence }: Entry, { key, info }: Sighting): boolean {
  if (frame !== key.frame) return false;
  if (occurrence === ANY) return field === (info.name || info.labelText || info.path);
  return field === key.field && occurrence === key.occurrence;
}

function fieldsOf(entry: Entry, { recorder }: Visited): Sighting[] {
  return [...recorder.sightings.values()].filter((sighting) => means(entry, sighting));
}

function acceptedBy(entry: Entry, visit: Visited): Finding[] {
  return fieldsOf(entry, visit)
    .flatMap(({ findings }) => findings)
    .filter(({ rule, element }) => rule === entry.rule && [ANY, element].includes(entry.element));
}

/** Whether the visit would have found the entry's fault, had it been there. */
function hasExamined(visit: Visited, entry: Entry): boolean {
  const fields = fieldsOf(entry, visit);
  // The field is gone, unless it lies where the audit could not look.
  if (fields.length === 0) return visit.recorder.hasJudged(entry.rule, entry.frame);
  const isAxeRule = !RULE_LIST.some(({ id }) => id === entry.rule);
  return fields.every(
    ({ audited, info }) =>
      audited && visit.recorder.hasJudged(entry.rule, info.selector) && !(info.hasExcludedParts && isAxeRule),
  );
}

/** The visits' findings, and every old entry that they have not examined. */
export function updateBaseline(old: Entry[], visits: Visited[]): Entry[] {
  const kept = old.flatMap((entry): Entry[] => {
    const relevant = visits.filter(({ target }) => isAbout(entry, target));
    if (relevant.length === 0 || !relevant.every((visit) => hasExamined(visit, entry))) return [entry];
    const pages = relevant.map(({ target }) => target.identity);
    if (pages.some((page) => [page, page + ANY_QUERY].includes(entry.page))) return [];
    // The entry may have been written for another query or fragment.
    return [{ ...entry, except: [...new Set([...(entry.except ?? []), ...pages])].sort() }];
  });
  const found = visits.flatMap(({ target, recorder }) =>
    [...recorder.sightings.values()].flatMap(({ key, findings }) =>
      findings.map(({ rule, element }) => ({
        rule,
        page: target.identity,
        ...key,
        ...(element && { element }),
      })),
    ),
  );
  const keyOf = (entry: Entry) => JSON.stringify([entry.page, describeFinding(entry)]);
  const byKey = new Map([...kept, ...found].map((entry) => [keyOf(entry), entry]));
  return [...byKey.keys()].sort().map((key) => byKey.get(key) as Entry);
}

/** The report of all visits. It sets apart the findings that the baseline accepts, and notes its stale entries. */
export function applyBaseline(baseline: Entry[], visits: Visited[]): Report {
  const accepted = new Set<Finding>();
  for (const entry of baseline) {
    const relevant = visits.filter(({ target }) => isAbout(entry, target));
    const findings = relevant.flatMap((visit) => acceptedBy(entry, visit));
    for (const finding of findings) accepted.add(finding);
    for (const { recorder } of relevant.filter(
      (visit) => findings.length === 0 && hasExamined(visit, entry),
    )) {
      recorder.note(
        `Stale baseline entry: "${describeFinding(entry)}" no longer occurs here. Remove it with --update-baseline.`,
      );
    }
  }
  const reports = visits.map(({ recorder }) => recorder.report());
  const findings = reports.flatMap((report) => report.findings);
  return {
    version: 1,
    findings: findings.filter((finding) => !accepted.has(finding)),
    baselined: findings.filter((finding) => accepted.has(finding)),
    notJudged: reports.flatMap((report) => report.notJudged),
    pages: reports.flatMap((report) => report.pages),
  };
}
