import type { NumberEntry } from "../core/codec.ts";
import { INVALID } from "../markup/wire.ts";
import { correctPosts, nativeValue, postOf, readAssigned, readCarrier } from "./carrier.ts";
import { applyOptions, defaultOf } from "./configuration.ts";
import type { Field } from "./field.ts";
import { keepText, takeKeptText } from "./kept-text.ts";
import { ofForm, swallow } from "./page.ts";
import { forgetRule } from "./rule.ts";

/** What the browser, or a password manager, has put in the carrier since the last paint. */
export function restoredEntry(field: Field): NumberEntry | undefined {
  const held = nativeValue(field.elements.carrier);
  const kept = !held && takeKeptText(field);
  if (kept) return readAssigned(field, INVALID + kept);
  return held === field.carried ? undefined : readCarrier(field);
}

export function restore(field: Field): void {
  const entry = restoredEntry(field);
  if (entry) field.send({ type: "restore", entry, reason: "restore" });
}

function submit(field: Field, event: SubmitEvent): void {
  field.send({ type: "commit" });
  const { input } = field;
  if ((event.submitter as HTMLButtonElement | null)?.formNoValidate) return;
  // Under `novalidate` nothing else would bring up the message of a field that was never touched.
  if (field.options.validateOn === "submit") field.send({ type: "check" });
  const isChecked = event.isTrusted && !ofForm(event.target as HTMLFormElement, "noValidate");
  // The browser checked the form before this commit, and perhaps before the takeover.
  if (isChecked && !event.defaultPrevented && !input.reportValidity()) swallow(event);
}

/** What a field does when something happens to its form or its page. */
export function hear(field: Field, event: Event): void {
  switch (event.type) {
    case "submit":
      submit(field, event as SubmitEvent);
      break;
    case "click":
      // The browser checks the form next, and the author's rule may have read things that have changed since.
      if (!field.rule) break;
      forgetRule(field);
      field.send({ type: "refresh", isQuiet: true });
      break;
    case "formdata":
      if (postOf(field) !== nativeValue(field.elements.carrier)) correctPosts(event as FormDataEvent);
      break;
    case "reset":
      if (field.hooks.mayAct?.() !== false)
        field.send({ type: "restore", entry: defaultOf(field), reason: "reset" });
      break;
    case "pageshow":
      restore(field);
      break;
    case "pagehide":
      keepText(field);
      break;
    case "languagechange":
      if (!field.options.locale && field.hooks.mayAct?.() !== false) applyOptions(field, field.options);
  }
  field.hooks.onHeard?.(event);
}
