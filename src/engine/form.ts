import { swallow } from "../page/events.ts";
import { ofForm } from "../page/native.ts";
import { reconsider } from "./configure.ts";
import type { Field } from "./field.ts";
import { keepText } from "./kept-text.ts";
import { defaultOf } from "./sources.ts";
import { holdForAnswers } from "./waits.ts";

function submit(field: Field, event: SubmitEvent): void {
  if (field.send({ type: "commit" }) === undefined) return;
  const { input, options, state } = field;
  const isValidated = !(event.submitter as HTMLButtonElement | null)?.formNoValidate;
  if (state.notice) field.send({ type: "notice", message: "" });
  if (isValidated && state.question?.hasFailed) field.send({ type: "answer" });
  // Under `novalidate` nothing else would bring up the message of an untouched field, or have it ask its rule.
  if (isValidated && (options.validateOn === "submit" || options.validateAsync))
    field.send({ type: "check" });
  // A parent has not heard of a refused entry, and would send the number before it.
  const isParentBehind = field.given.submitsParent && options.value !== undefined && state.unreported;
  const mustBeValid = isParentBehind || !ofForm(event.target as HTMLFormElement, "noValidate");
  const isChecked = isValidated && event.isTrusted && mustBeValid;
  // The browser checked the form before this commit, and perhaps before the takeover.
  if (isChecked && !event.defaultPrevented && !input.reportValidity()) swallow(event);
  holdForAnswers(field, event, isValidated);
}

function reset(field: Field): void {
  // First, as the host may have a new default that it has yet to pass on.
  if (field.send() === undefined) return;
  field.send({ type: "restore", entry: defaultOf(field), reason: "reset" });
  // The browser's own reset comes next, and copies the carrier's `value` attribute. So that has a host's own default for
  // the moment. If it kept it, the browser would take that value for unedited, and not restore it on Back.
  const {
    painted,
    elements: { carrier },
  } = field;
  painted.isResetting = true;
  if (field.options.defaultValue !== undefined) carrier.defaultValue = painted.carried;
  setTimeout(() => {
    if (field.options.defaultValue !== undefined) carrier.defaultValue = field.sent;
    field.send({ type: "refresh" });
    painted.isResetting = false;
  });
}

/** What a field does when something happens to its form or its page. */
export function hear(field: Field, event: Event): void {
  const { type } = event;
  if (type === "submit") submit(field, event as SubmitEvent);
  if (type === "reset") reset(field);
  if (type === "pageshow") field.send();
  if (type === "pagehide") keepText(field);
  if (type === "languagechange") reconsider(field);
  if (type === "click" && field.rule) {
    // The browser checks the form next, and the author's rule may have read things that have changed since.
    field.rule.verdicts.clear();
    field.send({ type: "refresh", isQuiet: true });
  }
}
