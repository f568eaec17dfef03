/** An error fails the run. A warning is only reported. */
export type Severity = "error" | "warning";

export interface Finding {
  /** One of the audit's rule ids, or one of axe's. */
  rule: string;
  page: string;
  /** Finds the field. `>>` crosses into a shadow root, as in Playwright. */
  selector: string;
  /** The first state that showed the fault, such as `stepped` or `focused (dark)`. */
  state: string;
  severity: Severity;
  message: string;
  /** The name that a form posts; without one, the accessible name; without that, the position in the page. */
  field: string;
  /** The selector of the frame that holds the field. Absent in the top document. */
  frame?: string;
  /** 2 for the second field with this name in its document, and so on. Absent for the first. */
  occurrence?: number;
  /** The part of the field that is at fault, such as `label` or `button.up (2)`. Absent for the field as a whole. */
  element?: string;
  /** The other states that showed the same fault. */
  alsoIn: string[];
  /** What the rule asks for. */
  summary: string;
  fix: string;
  /** WCAG success criteria, such as `2.1.1`. */
  wcag: string[];
}

/** Stands in `notJudged` for the rule, when no rule was judged. */
export const EVERY_RULE = "all";

export interface NotJudged {
  /** A rule's id, or `all` for a field or a frame that was not examined. */
  rule: string;
  page: string;
  /** Absent when it holds for every field. */
  selector?: string;
  reason: string;
}

export interface AuditedField {
  selector: string;
  field: string;
  /** As in a finding. */
  frame?: string;
  /** As in a finding. */
  occurrence?: number;
  /** The states that the field was brought into. */
  states: string[];
}

export interface AuditedPage {
  page: string;
  fields: AuditedField[];
  /** Requests, submissions and navigations that the page attempted and the audit stopped. */
  blocked: string[];
  /** What else a reader should know, such as fields that were left out. */
  notes: string[];
  /** Why the page could not be audited to the end. */
  error?: string;
}

export interface Report {
  version: 1;
  findings: Finding[];
  /** Findings that the command's `--baseline` accepts. */
  baselined: Finding[];
  notJudged: NotJudged[];
  pages: AuditedPage[];
}

export interface AuditOptions {
  /** Audit only fields that match one of these CSS selectors, or lie inside a match. */
  include?: string | readonly string[] | undefined;
  /** Leave out fields that match one of these CSS selectors, or lie inside a match. */
  exclude?: string | readonly string[] | undefined;
  /** Ids of rules to turn off, the audit's or axe's. */
  disable?: string | readonly string[] | undefined;
  /** Audit only this many of each kind of field. Default: all. */
  sample?: number | undefined;
  /** False leaves out the strict checks, fields in frames, and those that appear on scrolling. Default: true. */
  strict?: boolean | undefined;
  /** Accept a page without a spin button. Default: false. */
  allowEmpty?: boolean | undefined;
  /** Let requests other than GET and HEAD through. Default: false. */
  allowWrites?: boolean | undefined;
  /** How long the page may take over any one action, in milliseconds. Default: 30,000. */
  timeout?: number | undefined;
}
