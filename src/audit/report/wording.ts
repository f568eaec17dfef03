import { type AuditedPage, EVERY_RULE, type Finding, type Report } from "./report.ts";
import type { Target } from "./target.ts";

/** What some formats need besides the report. */
export interface Extras {
  targets: Target[];
  /** Base64 PNGs. */
  pictures: Map<Finding, string>;
  omitsBaselined?: boolean;
}

interface FieldName {
  field: string;
  frame?: string;
  occurrence?: number | string;
}

export function onPage<Item extends { page: string }>(items: Item[], { page }: AuditedPage): Item[] {
  return items.filter((item) => item.page === page);
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** Tells a field from the others on its page, as in `qty[] (2) in #cart`. It holds no generated id. */
export function describeField({ field, occurrence, frame }: FieldName): string {
  return `${field}${Number(occurrence) ? ` (${occurrence})` : ""}${frame ? ` in ${frame}` : ""}`;
}

/** Tells a finding from the others on its page. */
export function describeFinding(finding: FieldName & Pick<Finding, "rule" | "element">): string {
  return `${describeField(finding)}: ${finding.rule}${finding.element ? ` at ${finding.element}` : ""}`;
}

export function describeStates({ state, alsoIn }: Finding): string {
  return alsoIn.length > 0 ? `${state}, and ${count(alsoIn.length, "more state")}` : state;
}

export function describeFix({ fix, wcag }: Finding): string {
  return wcag.length > 0 ? `${fix} (WCAG ${wcag.join(", ")})` : fix;
}

/** What a reader should know about a page besides its findings, a line each. */
export function remarksOn(report: Report, page: AuditedPage): string[] {
  const unjudged = new Map<string, string[]>();
  for (const { rule, reason, selector } of onPage(report.notJudged, page)) {
    const line = `Not judged: ${rule === EVERY_RULE ? "any rule" : rule}, because ${reason}`;
    unjudged.set(line, [
      ...(unjudged.get(line) ?? []),
      selector ?? (rule === EVERY_RULE ? "the rest of the page" : "every field"),
    ]);
  }
  return [
    ...page.notes,
    ...page.blocked.map((attempt) => `Blocked: ${attempt}`),
    ...[...unjudged].map(
      ([line, fields]) => `${line} (${fields.length > 1 ? count(fields.length, "field") : fields[0]})`,
    ),
  ];
}

export function summarise({ findings, baselined, pages }: Report): string {
  const errors = findings.filter(({ severity }) => severity === "error").length;
  const failed = pages.filter(({ error }) => error).length;
  const fields = count(pages.flatMap((page) => page.fields).length, "field");
  return [
    `${count(errors, "error")} and ${count(findings.length - errors, "warning")} in ${fields} on ${count(pages.length, "page")}.`,
    baselined.length > 0 && `The baseline accepts ${count(baselined.length, "finding")}.`,
    failed > 0 && `${count(failed, "page")} could not be audited.`,
  ]
    .filter(Boolean)
    .join(" ");
}
