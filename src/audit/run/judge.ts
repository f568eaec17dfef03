// Hands fields to the rules.
import type { FieldInfo, Found } from "../in-page/finder.ts";
import { RULES } from "../rules/index.ts";
import type { Rule, Verdict } from "../rules/rule.ts";
import { Field, PATIENCE_MS } from "./field.ts";
import type { Session, Subject } from "./session.ts";

export function verdictOf(rule: Rule, session: Session, subject: Subject): Verdict {
  const { id, severity, wcag, summary, fix } = rule;
  return {
    fail: (message, details) =>
      session.report(subject, { rule: id, severity, message, summary, fix, wcag, ...details }),
    patienceMs: session.hasReported(subject.info, { rule: id }) ? 0 : PATIENCE_MS,
    skip: (reason) => session.log.couldNotJudge(id, reason, subject.info.selector),
  };
}

/** A field whose moves the rules watch. Disabled rules watch too, since others rely on what they learn. */
export function watchedField(session: Session, found: Found, info: FieldInfo): Field {
  const field: Field = new Field(session, found, info, async (kind, move) => {
    for (const rule of RULES) await rule.watches?.[kind]?.(field, verdictOf(rule, session, field), move);
  });
  return field;
}

export function enabledRules({ settings, driver }: Session): Rule[] {
  return RULES.filter(({ id, isVisual }) => !settings.disable.includes(id) && (driver.screen || !isVisual));
}

function dueRules(session: Session): Rule[] {
  const { phase, state, scheme } = session;
  return enabledRules(session).filter(
    (rule) => rule[phase]?.[state] && (rule.isVisual || scheme === "light"),
  );
}

/** Runs the checks for the state and the colour scheme that the page is in. */
export async function judge(field: Field): Promise<void> {
  const { session } = field;
  for (const rule of dueRules(session))
    await rule[session.phase]?.[session.state]?.(field, verdictOf(rule, session, field));
}

/** Lists the rules of those checks as not judged. */
export function skip(field: Field, reason: string): void {
  for (const rule of dueRules(field.session)) verdictOf(rule, field.session, field).skip(reason);
}
