export { auditElement } from "./drivers/audit-element.ts";
export { auditPage, type PlaywrightPage } from "./drivers/audit-page.ts";
export type {
  AuditedField,
  AuditedPage,
  AuditOptions,
  Finding,
  NotJudged,
  Report,
  Severity,
} from "./report/report.ts";
