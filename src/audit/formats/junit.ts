import type { Target } from "../command/target.ts";
import type { AuditedPage, Finding, Report } from "../report.ts";
import { escapeMarkup } from "./escape.ts";
import type { Extras } from "./extras.ts";
import { describeField, describeFinding, describeFix, describeStates, onPage, remarksOn } from "./wording.ts";

interface TestCase {
  name: string;
  /** Absent if the case passes. */
  problem?: { tag: "failure" | "error"; type: string; lines: string[] };
  output: string[];
}

/** A suite for each page. Each finding is a case, as is each clean field; a warning passes, with its text as output. */
export function toJunit(report: Report, { targets }: Extras): string {
  const suites = report.pages.map((page) => ({ page, cases: casesOf(report, page) }));
  const uniqueName = createNamer();
  const lines = suites.flatMap(({ page, cases }) => {
    const { identity, path, url } = targets.find(({ name }) => name === page.page) as Target;
    const file = url.protocol === "file:" ? ` file="${escapeMarkup(path)}"` : "";
    const remarks = remarksOn(report, page);
    // GitLab reads no output of a suite, so the first case has the remarks too.
    cases[0]?.output.push(...remarks);
    return [
      `  <testsuite name="${escapeMarkup(identity)}" ${totals(cases)}>`,
      ...cases.map((test) => {
        const name = escapeMarkup(uniqueName(identity, test.name));
        return `    <testcase classname="${escapeMarkup(identity)}" name="${name}"${file}>${bodyOf(test)}</testcase>`;
      }),
      `    <system-out>${toContent([page.page, ...remarks])}</system-out>`,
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
  const cases = findings.map(findingCase);
  if (page.error) {
    return [
      ...cases,
      { name: "audit", problem: { tag: "error", type: "audit", lines: [page.error] }, output: [] },
    ];
  }
  const clean = page.fields.filter(
    ({ selector }) => !findings.some((finding) => finding.selector === selector),
  );
  return [...cases, ...clean.map((field) => ({ name: describeField(field), output: [] }))];
}

function findingCase(finding: Finding): TestCase {
  const { rule, selector, severity, message } = finding;
  const name = describeFinding(finding);
  const details = [
    `Selector: ${selector}`,
    `State: ${describeStates(finding)}`,
    `Fix: ${describeFix(finding)}`,
  ];
  if (severity === "warning") return { name, output: [`Warning: ${message}`, ...details] };
  return { name, problem: { tag: "failure", type: rule, lines: [message, ...details] }, output: [] };
}

/** GitLab shows an element's content, and other servers its `message`. */
function bodyOf({ problem, output }: TestCase): string {
  const printed = output.length > 0 ? `<system-out>${toContent(output)}</system-out>` : "";
  if (!problem) return printed;
  const { tag, type, lines } = problem;
  return `<${tag} type="${escapeMarkup(type)}" message="${escapeMarkup(lines[0] ?? "")}">${toContent(lines)}</${tag}>${printed}`;
}

/** GitLab and Jenkins take `[[ATTACHMENT|path]]` for a file to show, which a page's text must not ask for. */
function toContent(lines: string[]): string {
  return lines.map(escapeMarkup).join("\n").replaceAll("[[ATTACHMENT|", "[ [ATTACHMENT|");
}

function totals(cases: TestCase[]): string {
  const having = (tag: string) => cases.filter(({ problem }) => problem?.tag === tag).length;
  return `tests="${cases.length}" failures="${having("failure")}" errors="${having("error")}"`;
}
