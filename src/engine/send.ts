import { toNumber } from "../core/decimal.ts";
import { judge } from "../core/rules.ts";
import type { Action, FieldEvent } from "../field/actions.ts";
import { reduce } from "../field/reduce.ts";
import { say } from "../locale/messages.ts";
import { hasUnreadText } from "./carrier.ts";
import { type Field, isEnhanced } from "./field.ts";
import { dispatch, hasFocus, isAllSelected } from "./page.ts";
import { announce, paint } from "./paint.ts";
import { assess, tellReaders } from "./rule.ts";
import { joinScope } from "./scope.ts";
import { guard } from "./shell.ts";

/** The actions that can change the text while the user does nothing. */
const FROM_OUTSIDE = /configure|assign|restore|refresh/;

/** A focused input speaks its new value by itself, but is silent at a bound and about text that a step has replaced. */
function speechFor({ input, options, label }: Field, hasMoved: boolean, text: string | undefined): string {
  const { value } = input;
  if (text !== undefined) return say(options.messages, "replaced", { text, value, label });
  if (!hasMoved) return say(options.messages, "limit", { value, label });
  return hasFocus(input) ? "" : value;
}

function deliver(field: Field, event: FieldEvent): unknown {
  const { options } = field;
  const { adjustment } = options;
  switch (event[0]) {
    case "share":
      return adjustment && Object.assign(adjustment, { value: event[1] });
    case "draft": {
      const { exact } = event[1];
      const error = judge(event[1], field.settings);
      return options.onDraft?.(toNumber(exact), { exact, text: field.input.value, error });
    }
    case "input":
    case "change":
      return dispatch(field.elements.carrier, event[0]);
    case "validity":
      return options.onValidityChange?.(event[1]);
    case "report": {
      // A listener of the adjustment may have altered the number by now.
      const exact = adjustment && event[1] && !field.state.draft ? field.state.entry.exact : event[1];
      return options.onChange?.(toNumber(exact), { exact, reason: event[2] });
    }
    case "reported":
      return field.hooks.onProposed?.();
    case "spun":
      return announce(field, speechFor(field, event[1], event[2]));
    case "wrapped":
      return options.onWrap?.(event[1]);
    case "spinEnd":
      return options.onSpinEnd?.(toNumber(event[1]), { exact: event[1] });
  }
}

/**
 * The one order: reduce, paint, then deliver the events. An action sent from a callback changes the state and the page
 * at once, and its events wait behind those that are still due.
 */
export function perform(field: Field, actions: Action[], repaint = paint): boolean {
  const events: FieldEvent[] = [];
  let hasActed = false;
  for (const action of actions) {
    const outcome = reduce(field.state, action, field.settings, (entry) => assess(field, entry));
    field.state = outcome.state;
    hasActed = outcome.hasActed;
    // Until the takeover, the server's input fires its own events.
    events.push(
      ...outcome.events.filter(([type]) => isEnhanced(field) || (type !== "input" && type !== "change")),
    );
  }
  // Somebody who is about to type over the text must not find their digits added to a new one.
  const { textInput } = field;
  const keepsSelection = isAllSelected(textInput) && actions.some(({ type }) => FROM_OUTSIDE.test(type));
  repaint(field);
  if (keepsSelection && !isAllSelected(textInput)) textInput.select();
  field.hooks.onPainted?.();

  const isDelivering = field.outbox;
  field.outbox ??= [];
  field.outbox.push(...events);
  tellReaders(field);
  if (isDelivering) return hasActed;
  for (const event of field.outbox) guard(field, () => deliver(field, event));
  field.outbox = undefined;
  return hasActed;
}

/** Where every action from a user, a script or another field comes in. */
export function send(field: Field, actions: Action[]): boolean {
  if (!field.scope || field.hooks.mayAct?.() === false) return false;
  joinScope(field);
  const { textInput, options } = field;
  const [action] = actions;
  if (action?.type === "spin" && guard(field, () => options.onBeforeSpin?.(action.direction)) === false)
    return false;
  const isCommit = /commit|confirm|spin/.test(`${action?.type}`);
  if (isCommit) {
    field.isComposing = false;
    // The author's rule may read more than other fields, so each commit asks it afresh.
    field.rule?.verdicts.clear();
  }
  // A script or an unfinished composition can change the text without an event that counts.
  if ((isCommit || action?.type === "check") && !field.isComposing && hasUnreadText(field)) {
    field.wake();
    dispatch(textInput, "input");
  }
  return !!field.scope && perform(field, actions);
}
