import type { FieldInfo } from "../in-page/finder.ts";
import type { Finding } from "../report/report.ts";

export type Fault = Omit<Finding, "page" | "selector" | "field" | "alsoIn" | "frame" | "occurrence">;

/** Where a run puts its results. A field goes by the id of its `FieldInfo`. */
export interface Log {
  /** For every field on the page. Those that share a name are numbered in the order of these calls. */
  sighted(info: FieldInfo): void;
  auditing(info: FieldInfo): void;
  reached(id: number, state: string): void;
  found(id: number, fault: Fault, picture?: string): void;
  /** Without a selector, it holds for the whole page. */
  couldNotJudge(rule: string, reason: string, selector?: string): void;
  note(text: string): void;
  progress(state: string, done: number, total: number): void;
}
