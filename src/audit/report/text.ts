import { oneLine } from "./escape.ts";
import type { AuditedPage, Finding, Report } from "./report.ts";
import { count, describeFix, describeStates, onPage, remarksOn, summarise } from "./wording.ts";

export function toText(report: Report): string {
  const lines = [...report.pages.flatMap((page) => pageLines(report, page)), summarise(report)];
  return `${lines.map(oneLine).join("\n")}\n`;
}

function pageLines(report: Report, page: AuditedPage): string[] {
  const remarks = [...(page.error ? [`Could not audit: ${page.error}`] : []), ...remarksOn(report, page)];
  return [
    `${page.page} (${count(page.fields.length, "field")})`,
    "",
    ...onPage(report.findings, page).flatMap(findingLines),
    ...remarks.map((remark) => `  ${remark}`),
    ...(remarks.length > 0 ? [""] : []),
  ];
}

function findingLines(finding: Finding): string[] {
  const { severity, rule, selector, field, message } = finding;
  const place = selector.includes(field) ? selector : `${field}, at ${selector}`;
  return [
    `  ${severity} ${rule}: ${place}`,
    `    ${message}`,
    `    State: ${describeStates(finding)}`,
    `    Fix: ${describeFix(finding)}`,
    "",
  ];
}
