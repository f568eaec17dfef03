import { escapeMarkup } from "./escape.ts";
import type { AuditedPage, Finding, Report } from "./report.ts";
import type { Target } from "./target.ts";
import {
  describeField,
  describeFinding,
  describeFix,
  describeStates,
  type Extras,
  onPage,
  remarksOn,
} from "./wording.ts";

interface TestCase {
  name: string;
  /** Absent if the case passes. */
  outcome?: { tag: "failure" | "error" | "skipped"; type: string; lines: string[] };
}

/**
 * A suite for each page. Each finding is a case, as is each clean field. GitLab shows no text for a case that
 * passes, so a warning is a skipped case, and so are the page's remarks.
 */
export function toJunit(report: Report, { targets }: Extras): string {
  const suites = report.pages.map((page) => ({ page, cases: casesOf(report, page) }));
  const uniqueName = createNamer();
  const lines = suites.flatMap(({ page, cases }) => {
    const { identity, path, url } = targets.find(({ name }) => name === page.page) as Target;
    const file = url.protocol === "file:" ? ` file="${escapeMarkup(path)}"` : "";
    return [
      `  <testsuite name="${escapeMarkup(identity)}" ${totals(cases)}>`,
      ...cases.map((test) => {
        const name = escapeMarkup(uniqueName(identity, test.name));
        return `    <testcase classname="${escapeMarkup(identity)}" name="${name}"${file}>${test.outcome ? bodyOf(test.outcome) : ""}</testcase>`;
      }),
      `    <system-out>${toContent([page.page])}</system-out>`,
      "  </testsuite>",
    ];
  });
  return `<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="spinbutton-audit" ${totals(suites.flatMap(({ cases }) => cases))}>
${lines.join("\n")}
</testsuites>
`;
}

/** GitLab keeps only the first of the cases that share a class and a name, as those of two hosts would. */
function createNamer(): (className: string, name: string) => string {
  const taken = new Set<string>();
  return (className, name) => {
    let unique = name;
    for (let count = 2; taken.has(`${className}\n${unique}`); count++) unique = `${name} #${count}`;
    taken.add(`${className}\n${unique}`);
    return unique;
  };
}

function casesOf(report: Report, page: AuditedPage): TestCase[] {
  const findings = onPage(report.findings, page);
  const clean = page.fields.filter(
    ({ selector }) => !page.error && !findings.some((finding) => finding.selector === selector),
  );
  const cases = [
    ...findings.map(findingCase),
    ...clean.map((field): TestCase => ({ name: describeField(field) })),
  ];
  const lines = remarksOn(report, page);
  if (page.error)
    cases.push({ name: "audit", outcome: { tag: "error", type: "audit", lines: [page.error] } });
  if (lines.length > 0)
    cases.push({ name: "not judged, blocked or noted", outcome: { tag: "skipped", type: "remarks", lines } });
  return cases;
}

function findingCase(finding: Finding): TestCase {
  const { rule, selector, severity, message } = finding;
  const lines = [
    severity === "warning" ? `Warning: ${message}` : message,
    `Selector: ${selector}`,
    `State: ${describeStates(finding)}`,
    `Fix: ${describeFix(finding)}`,
  ];
  return {
    name: describeFinding(finding),
    outcome: { tag: severity === "warning" ? "skipped" : "failure", type: rule, lines },
  };
}

/** GitLab shows an element's content, and other servers its `message`. */
function bodyOf({ tag, type, lines }: NonNullable<TestCase["outcome"]>): string {
  return `<${tag} type="${escapeMarkup(type)}" message="${escapeMarkup(lines[0] ?? "")}">${toContent(lines)}</${tag}>`;
}

/** GitLab and Jenkins take `[[ATTACHMENT|path]]` for a file to show, which a page's text must not ask for. */
function toContent(lines: string[]): string {
  return lines.map(escapeMarkup).join("\n").replaceAll("[[ATTACHMENT|", "[ [ATTACHMENT|");
}

function totals(cases: TestCase[]): string {
  const having = (tag: string) => cases.filter(({ outcome }) => outcome?.tag === tag).length;
  return `tests="${cases.length}" failures="${having("failure")}" errors="${having("error")}" skipped="${having("skipped")}"`;
}
