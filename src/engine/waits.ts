import type { Decimal } from "../core/decimal.ts";
import { ask } from "../field/ask.ts";
import { ruleOf } from "../field/assess.ts";
import type { Question } from "../field/state.ts";
import { say } from "../locale/messages.ts";
import { report } from "../page/guard.ts";
import type { Field } from "./field.ts";
import { announce } from "./paint.ts";
import { waitForParent } from "./parent-wait.ts";
import { otherOf } from "./rule.ts";
import { parentOf } from "./sources.ts";
import { holdSubmit } from "./submit.ts";

async function askRule(field: Field, { exact }: Question): Promise<void> {
  const { options, waits } = field;
  const rule = ruleOf(options, "validateAsync");
  const call = new AbortController();
  let hasFailed = false;
  function fail(error: unknown): void {
    hasFailed = true;
    report(error);
  }
  waits.call = call;
  waits.read = [];
  function other(name: string): Decimal | null {
    const number = otherOf(field, name) ?? null;
    if (waits.call === call) waits.read?.push([name, number]);
    return number;
  }
  const verdict = rule && (await ask(rule, exact, other, field, fail, call));
  if (!verdict || waits.call !== call) return;
  waits.call = undefined;
  field.send({ type: "answer", question: { exact, verdict, hasFailed } });
}

/** Starts and stops the timers and the call that the state asks for. It runs after every action. */
export function followWaits(field: Field): void {
  const { waits } = field;
  const { scope } = field.owner;
  const { question, proposals, entry } = field.state;
  if (question !== waits.question || !scope) {
    waits.question = question;
    waits.call?.abort();
    waits.call = undefined;
    if (scope && question && !question.verdict) void askRule(field, question);
  }

  if (proposals.open.length)
    waits.parent ??= waitForParent(
      (isFinal) => field.send({ type: "lapse", isFinal, parent: parentOf(field) }),
      field.life,
    );
  waits.parent?.follow(proposals, entry.exact);
  waits.resume?.();
}

/** Holds a submit until the field has its answers. It then goes on only with a number that the user meant. */
export function holdForAnswers(field: Field, event: SubmitEvent, isValidated: boolean): void {
  const { waits } = field;
  const isAsking = isValidated && field.state.validity.pending;
  const { exact } = field.state.entry;
  const meant = waits.parent?.meant(exact) ?? [exact];

  function outcome(): boolean | undefined {
    const { entry, proposals, validity } = field.state;
    if (!field.owner.scope) return true;
    if (proposals.open.length || (isValidated && validity.pending)) return;
    return meant.includes(entry.exact) && (!isAsking || validity.valid);
  }
  function tell(): void {
    if (field.state.validity.valid) field.send({ type: "notice", message: say(field, "unconfirmed") });
  }
  // Of many rows, only the first to hold the submit speaks.
  const isFirst = !event.cancelBubble;
  waits.resume = holdSubmit(event, field.input, outcome, tell);
  if (waits.resume && isAsking && isFirst) announce(field, say(field, "checking"));
}
