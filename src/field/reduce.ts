import type { NumberEntry } from "../core/codec.ts";
import { judge } from "../core/rules.ts";
import type { Action, FieldEvent } from "./actions.ts";
import {
  accepted,
  answered,
  cancel,
  commit,
  committedOf,
  edit,
  endSpin,
  spin,
  type Transition,
  travel,
} from "./commits.ts";
import { reconfigure } from "./reconfigure.ts";
import type { ModelSettings } from "./settings.ts";
import { currentOf, given, keyOf, type State } from "./state.ts";
import { refusal, VALID, type Validity } from "./validity.ts";

/** The verdict on an entry. A field adds its messages and its author's rule to that of the built-in rules. */
export type Assess = (entry: NumberEntry) => Validity;

export interface Outcome {
  readonly state: State;
  readonly events: readonly FieldEvent[];
  /** Whether a move moved, Escape had an edit to cancel, or Enter found a valid entry. */
  readonly hasActed: boolean;
}

function transition(state: State, action: Action, settings: ModelSettings): Transition {
  switch (action.type) {
    case "edit":
      return { state: edit(state, action.draft) };
    case "respell":
      return { state: { ...state, draft: { ...(state.draft ?? state.entry), text: action.text } } };
    case "commit":
      if (action.entry)
        return { state: commit(state, accepted(state, action.entry, settings), "input", settings) };
      return { state: state.draft ? commit(state, committedOf(state, settings), "input", settings) : state };
    case "confirm":
      return { state: commit(state, committedOf(state, settings), "input", settings) };
    case "cancel":
      return cancel(state, settings);
    case "clear":
      return { state: commit(state, { exact: null }, "clear", settings) };
    case "spin":
      return spin(state, action, settings);
    case "release":
      return endSpin(state, true);
    case "undo":
    case "redo":
      return { state: travel(state, action.type === "undo", settings) };
    case "assign":
      return { state: { ...state, ...given(action.entry) } };
    case "restore":
      return {
        state: {
          ...state,
          ...given(action.entry),
          toldValue: state.toldValue,
          pending: action.reason,
          isTouched: false,
          serverError: answered(state),
        },
      };
    case "configure":
      return endSpin(reconfigure(state, action, settings), false);
    case "serverError": {
      // A refused entry that the server sent back stands as the user's own, which a parent's value does not replace.
      const { error, parentValue = state.toldValue } = action;
      const isRefused = error && !state.draft && (error.bringsEntry || judge(state.entry, settings));
      const standing = isRefused && ({ pending: "input", toldValue: parentValue } as const);
      return { state: { ...state, serverError: error, ...standing } };
    }
    case "customMessage":
      return { state: { ...state, customMessage: action.message } };
    case "check":
      return { state: { ...state, isTouched: true } };
    case "refresh":
      return { state };
  }
}

/** A message from `setCustomValidity` comes before any other, as on a native input. */
export function withCustom({ customMessage }: State, validity: Validity): Validity {
  return customMessage ? refusal("custom", customMessage) : validity;
}

/** A message waits for the commit, and in an empty field for the user's turn. It goes as soon as it is put right. */
function dueMessageOf(state: State, action: Action, { message }: Validity): string {
  const isCommitted = !state.draft && (state.isTouched || keyOf(state.entry) !== "");
  const isQuiet = action.type === "refresh" && action.isQuiet;
  const isDue = (isCommitted && !isQuiet) || action.type === "check" || state.customMessage;
  return isDue || !message ? message : state.dueMessage;
}

/**
 * The one way that a field's state changes. It is pure: the caller shows the new state, and then delivers the events.
 * The events follow from comparing the new state with what each listener was last told.
 */
export function reduce(
  before: State,
  action: Action,
  settings: ModelSettings,
  assess: Assess = (entry) => {
    const error = judge(entry, settings);
    return error ? refusal(error, error) : VALID;
  },
): Outcome {
  const { state, events: own = [], hasActed = false } = transition(before, action, settings);
  const { entry, draft, serverError, toldValidity } = state;
  let { lastValid, pending, toldValue } = state;
  const events: FieldEvent[] = [];
  const current = currentOf(state, settings);
  const key = keyOf(current);
  const verdict = assess(entry);
  const currentVerdict = draft ? assess(current) : verdict;
  const isAccepted = !draft && verdict.valid;

  if (isAccepted && entry.exact !== null && entry.exact !== lastValid) {
    lastValid = entry.exact;
    events.push(["share", lastValid]);
  }
  if (key !== state.toldInput) events.push(["draft", current], ["input"]);
  else if (action.type === "restore" && key !== before.toldInput) events.push(["draft", current]);
  if (!draft && key !== state.toldChange) events.push(["change"]);

  const validity = withCustom(state, verdict);
  const isNewVerdict = validity.error !== toldValidity.error || validity.message !== toldValidity.message;
  if (isNewVerdict) events.push(["validity", validity]);

  // Somebody in mid-number must not have it clamped or snapped under their fingers.
  const isEarly = action.type === "edit" && action.isEarly && current === draft && currentVerdict.valid;
  if ((pending && isAccepted) || isEarly) {
    // The old value, typed again, must reach a parent that is still working on the last one.
    const isNews = current.exact !== toldValue || (state.isUnanswered && pending === "input");
    if (isNews) events.push(["report", current.exact, pending ?? "input"]);
    events.push(["reported"]);
    toldValue = current.exact;
    pending = undefined;
  }

  const wasVerdict =
    !toldValidity.valid && (serverError?.isVerdict || serverError?.message === toldValidity.message);
  return {
    state: {
      ...state,
      lastValid,
      pending,
      toldValue,
      toldInput: key,
      toldChange: draft ? state.toldChange : key,
      toldValidity: isNewVerdict ? validity : toldValidity,
      dueMessage: dueMessageOf(state, action, withCustom(state, currentVerdict)),
      serverError: isNewVerdict && wasVerdict ? undefined : serverError,
    },
    events: [...events, ...own],
    hasActed: action.type === "confirm" ? verdict.valid : hasActed,
  };
}
