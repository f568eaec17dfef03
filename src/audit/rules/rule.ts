import type { Fault } from "../report/recorder.ts";
import type { Severity } from "../report/report.ts";
import type { Field, Move, MoveKind } from "../run/field.ts";
import type { State } from "../run/session.ts";

/** What a rule can say about a field. A field fails a rule once for each `element`, however often it is told. */
export interface Verdict {
  fail(message: string, details?: Partial<Pick<Fault, "element" | "severity">>): Promise<void>;
  /** Lists the rule as not judged. The reason completes "because …". */
  skip(reason: string): void;
  /** How long to wait for the right reading. It is short once the field has failed this rule. */
  patienceMs: number;
}

type Check = (field: Field, verdict: Verdict) => unknown;

/** Something that axe cannot check. Its code runs in the page, so it may read the DOM through `field.widget`. */
export interface Rule {
  /** Stable: baselines and `--disable` lists hold it. */
  id: string;
  severity: Severity;
  wcag: string[];
  /** What the rule asks for. */
  summary: string;
  fix: string;
  /** Each runs once the field is in its state. */
  checks?: Partial<Record<State, Check>>;
  /** In strict mode, those for "stepped", "typed" and "clicked" run last. The field's value is put back afterwards. */
  strictChecks?: Partial<Record<State, Check>>;
  /** Each runs after every move of its kind, in any state. */
  watches?: Partial<Record<MoveKind, (field: Field, verdict: Verdict, move: Move) => unknown>>;
  /** Judges what stands in for the field in the page without scripts, if anything does. */
  withoutScripts?(twin: Field | undefined, verdict: Verdict): unknown;
  /** Its checks need a screen, and run in each colour scheme of the state "focused". */
  isVisual?: true;
}
