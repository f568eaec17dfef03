import { createHash } from "node:crypto";
import { RULE_LIST } from "../drivers/page-code.ts";
import { toJson } from "./escape.ts";
import type { Finding, Report } from "./report.ts";
import type { Target } from "./target.ts";
import { describeFix, type Extras } from "./wording.ts";

/** Code-scanning services demand a place in a file, and a live page has none to give. */
const FIRST_CHARACTER = { startLine: 1, startColumn: 1, endLine: 1, endColumn: 2 };

export function toSarif(report: Report, { targets, omitsBaselined }: Extras): string {
  const findings = [...report.findings, ...(omitsBaselined ? [] : report.baselined)];
  const rules = [...new Map(findings.map((finding) => [finding.rule, finding])).values()];
  const targetOf = (page: string) => targets.find(({ name }) => name === page) as Target;
  const locate = (page: string) => ({
    artifactLocation: { uri: uriOf(targetOf(page)) },
    region: FIRST_CHARACTER,
  });

  const uses = new Map<string, number>();
  const fingerprint = ({ rule, page, field, frame, occurrence, element }: Finding) => {
    const parts = [targetOf(page).identity, frame, field, occurrence, rule, element];
    const hash = createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 16);
    // Two hosts with the same path share a hash, and the count tells them apart.
    uses.set(hash, (uses.get(hash) ?? 0) + 1);
    return { primaryLocationLineHash: `${hash}:${uses.get(hash)}` };
  };
  const toResult = (finding: Finding) => ({
    ruleId: finding.rule,
    ruleIndex: rules.findIndex(({ rule }) => rule === finding.rule),
    level: finding.severity,
    message: toMessage(`${finding.selector} (${finding.state}): ${finding.message}`),
    locations: [
      {
        physicalLocation: locate(finding.page),
        logicalLocations: [{ name: finding.field, fullyQualifiedName: finding.selector, kind: "element" }],
      },
    ],
    partialFingerprints: fingerprint(finding),
    ...(report.baselined.includes(finding) && { suppressions: [{ kind: "external" }] }),
  });
  const failures = report.pages.flatMap(({ page, error }) =>
    error
      ? { level: "error", message: toMessage(error), locations: [{ physicalLocation: locate(page) }] }
      : [],
  );
  // GitHub drops every result of a run that was not successful.
  const executionSuccessful = failures.length < report.pages.length;
  return toJson({
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "spinbutton-audit", rules: rules.map(toRule) } },
        invocations: [{ executionSuccessful, toolExecutionNotifications: failures }],
        results: findings.map(toResult),
      },
    ],
  });
}

function toRule(finding: Finding) {
  const { rule, severity, summary, fix, wcag } = finding;
  return {
    id: rule,
    shortDescription: toMessage(summary),
    fullDescription: toMessage(`${summary}. ${describeFix(finding)}`),
    help: toMessage(fix),
    // A finding may be milder than its rule.
    defaultConfiguration: { level: RULE_LIST.find(({ id }) => id === rule)?.severity ?? severity },
    properties: { tags: ["accessibility", ...wcag.map((criterion) => `WCAG ${criterion}`)] },
  };
}

/** In a SARIF message, square brackets make a link and braces a placeholder. */
function toMessage(text: string) {
  return { text: text.replace(/[[\]\\]/g, "\\$&").replace(/[{}]/g, "$&$&") };
}

/** A relative path, since GitHub refuses an upload with an `http:` address. A web page goes by its path and query. */
function uriOf({ url, path, identity }: Target): string {
  if (url.protocol === "file:") return path.split("/").map(encodeURIComponent).join("/");
  // The address is percent-encoded already, but not everything that a relative path may not hold.
  const encode = (text: string) =>
    text.replace(/[^\w\-.~!$&'()*+,;=@/%]|%(?![\da-f]{2})/gi, encodeURIComponent);
  return encode(path.replace(/^\/+/, "").replace(/(^|\/)$/, "$1index") + identity.slice(path.length));
}
