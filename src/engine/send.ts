import { toNumber } from "../core/decimal.ts";
import { judge } from "../core/rules.ts";
import type { Action, FieldEvent } from "../field/actions.ts";
import { reduce } from "../field/reduce.ts";
import { currentOf } from "../field/state.ts";
import { say } from "../locale/messages.ts";
import { hasFocus, isAllSelected } from "../page/editing.ts";
import { dispatch } from "../page/events.ts";
import { guard } from "../page/guard.ts";
import { capture } from "./capture.ts";
import type { Field } from "./field.ts";
import { announce, paint, viewOf } from "./paint.ts";
import { paintOptions } from "./paint-options.ts";
import { assess, tellReaders } from "./rule.ts";
import { parentOf } from "./sources.ts";
import { followWaits } from "./waits.ts";

/** The actions that can change the text while the user does nothing. */
const FROM_OUTSIDE = /configure|assign|restore|refresh/;

/** A focused input speaks its new value by itself, but is silent at a bound and about text that a step has replaced. */
function speechFor(field: Field, hasMoved: boolean, text: string | undefined): string {
  const { input } = field;
  const { value } = input;
  if (text !== undefined) return say(field, "replaced", { text, value });
  if (!hasMoved) return say(field, "limit", { value });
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
    case "spun":
      return announce(field, speechFor(field, event[1], event[2]));
    case "wrapped":
      return options.onWrap?.(event[1]);
    case "spinEnd":
      return options.onSpinEnd?.(toNumber(event[1]), { exact: event[1] });
  }
}

/** Runs the author's rule on what the actions have left, and takes its verdicts into the state. */
function conclusionOf(field: Field, cause: Action | undefined): Action {
  const { state, settings, options, input } = field;
  const committed = assess(field, state.entry);
  const current = state.draft ? assess(field, currentOf(state, settings)) : committed;
  const mustAsk = !!options.validateAsync && !input.matches(":disabled");
  return { type: "conclude", committed, current, cause, mustAsk, parent: parentOf(field) };
}

/**
 * The one order: reduce, run the author's rule, paint, and then deliver the events. An action sent from a callback changes
 * the state and the page at once, and its events wait behind those that are still due.
 */
export function perform(field: Field, actions: Action[], hasNewOptions = false): boolean {
  const { textInput } = field;
  let events: FieldEvent[] = [];
  let hasActed = false;
  function apply(action: Action): void {
    const outcome = reduce(field.state, action, field.settings);
    field.state = outcome.state;
    hasActed ||= !!outcome.hasActed;
    // What a move has to say comes after the change that it made.
    events = [...(outcome.events ?? []), ...events];
  }
  actions.forEach(apply);
  // An action from inside the rule is concluded with the one that the rule is running for.
  if (field.rule?.isRunning) return hasActed;
  apply(conclusionOf(field, actions.at(-1)));

  const { isEnhanced } = field.state;
  // Somebody who is about to type over the text must not find their digits added to a new one.
  const keepsSelection = isAllSelected(textInput) && actions.some(({ type }) => FROM_OUTSIDE.test(type));
  const isTakeover = isEnhanced && field.input !== textInput;
  if (isTakeover) field.input = textInput;
  if (isTakeover || hasNewOptions) paintOptions(field);
  const shown = viewOf(field);
  paint(field, shown);
  if (keepsSelection && !isAllSelected(textInput)) textInput.select();
  field.host.onView?.(shown, textInput);

  const isDelivering = field.outbox;
  field.outbox ??= [];
  // Until the takeover, the server's input fires its own events.
  field.outbox.push(...events.filter(([type]) => isEnhanced || (type !== "input" && type !== "change")));
  tellReaders(field);
  if (isDelivering) return hasActed;
  for (const event of field.outbox) guard(() => deliver(field, event));
  field.outbox = undefined;
  followWaits(field);
  return hasActed;
}

/** Takes in whatever the page has done to the inputs. */
export function takeIn(field: Field, isCommitting = false): void {
  const captured = capture(field, isCommitting);
  if (captured) perform(field, [captured]);
}

/** Where every action from a user, a script or another field comes in. */
export function send(field: Field, action: Action | undefined): boolean | undefined {
  if (!field.owner.scope || field.host.beforeAction?.(action, field.owner) === false) return;
  const isCommit = /commit|confirm|spin/.test(`${action?.type}`);
  takeIn(field, isCommit);
  if (!field.owner.scope) return;
  if (!action) return false;
  const { onBeforeSpin } = field.options;
  if (action.type === "spin" && guard(() => onBeforeSpin?.(action.direction)) === false) return false;
  // The author's rule may read more than other fields, so each commit asks it afresh.
  if (isCommit) field.rule?.verdicts.clear();
  const hasActed = perform(field, [action]);
  return action.type === "confirm" ? field.state.toldValidity.valid : hasActed;
}
