import type { NumberEntry } from "../core/codec.ts";
import type { Conclude, FieldEvent } from "./actions.ts";
import type { Outcome } from "./commits.ts";
import { isAhead, propose } from "./proposals.ts";
import { isEcho } from "./reconfigure.ts";
import type { ModelSettings } from "./settings.ts";
import { currentOf, keyOf, type State } from "./state.ts";
import { refusal, type Validity } from "./validity.ts";

/** A message waits for the commit, and in an empty field for the user's turn. It goes as soon as it is put right. */
function dueMessageOf(state: State, { cause }: Conclude, { message }: Validity): string {
  const isCommitted = !state.draft && (state.isTouched || keyOf(state.entry) !== "");
  const isQuiet = cause?.type === "refresh" && cause.isQuiet;
  const isDue = (isCommitted && !isQuiet) || cause?.type === "check" || state.customMessage;
  return isDue || !message ? message : state.dueMessage;
}

/** Takes the verdicts into the state. The events follow from comparing it with what each listener was last told. */
export function conclude(state: State, action: Conclude, settings: ModelSettings): Outcome {
  const { cause, mustAsk, parent } = action;
  const { entry, draft, serverError, customMessage, toldValidity } = state;
  let { lastValid, unreported, toldValue, proposals, spinning, question } = state;
  const events: FieldEvent[] = [];
  const current = currentOf(state, settings);
  const key = keyOf(current);
  const isAccepted = !draft && action.committed.valid;

  const wantsAnswer = !!mustAsk && isAccepted && state.isTouched;
  // A call for an entry that has been replaced is given up. An answer is kept, since that entry may come back.
  if (!question?.verdict && question?.exact !== current.exact) question = undefined;
  if (wantsAnswer && question?.exact !== entry.exact && (!spinning || spinning.isReleased))
    question = { exact: entry.exact };

  /** A message from `setCustomValidity` comes before any other, as on a native input. `validateAsync` comes last. */
  function inFull({ exact }: NumberEntry, verdict: Validity): Validity {
    const answer = mustAsk && verdict.valid && question?.exact === exact && question.verdict;
    const full = customMessage ? refusal("custom", customMessage) : answer || verdict;
    return mustAsk ? { ...full, pending: wantsAnswer && !answer } : full;
  }

  if (isAccepted && entry.exact !== null && entry.exact !== lastValid) {
    lastValid = entry.exact;
    events.push(["share", lastValid]);
  }
  if (key !== state.toldInput) events.push(["draft", current], ["input"]);
  else if (cause?.type === "restore" && key !== state.toldDraft) events.push(["draft", current]);
  if (!draft && key !== state.toldChange) events.push(["change"]);

  const committed = inFull(entry, action.committed);
  const isNewVerdict = committed.error !== toldValidity.error || committed.message !== toldValidity.message;
  const isNewValidity = isNewVerdict || !committed.pending !== !toldValidity.pending;
  if (isNewValidity) events.push(["validity", committed]);

  // Somebody in mid-number must not have it clamped or snapped under their fingers.
  const isEarly = cause?.type === "edit" && cause.isEarly && current === draft && action.current.valid;
  if ((unreported && isAccepted) || isEarly) {
    const isParentBusy = proposals.open.length > 0;
    // The old value, typed again, must reach a parent that is still working on the last one.
    if (current.exact !== toldValue || (isParentBusy && proposals.isOverdue && unreported === "input")) {
      events.push(["report", current.exact, unreported ?? "input"]);
      if (parent && (isParentBusy || !isEcho(parent, current.exact)))
        proposals = propose(proposals, current.exact);
    }
    toldValue = current.exact;
    unreported = undefined;
  }

  // The end of a spin is reported with the value that the parent has left.
  const mayBeAnswered = proposals.pace === "prompt" ? isAhead(proposals) : proposals.open.length;
  if (spinning?.isReleased && !mayBeAnswered) {
    if (!unreported && entry.exact !== spinning.from) events.push(["spinEnd", entry.exact]);
    spinning = undefined;
  }

  const validity = inFull(current, action.current);
  const wasVerdict =
    !toldValidity.valid && (serverError?.isVerdict || serverError?.message === toldValidity.message);
  return {
    state: {
      ...state,
      lastValid,
      unreported,
      proposals,
      spinning,
      question,
      validity,
      notice: key === state.toldDraft ? state.notice : "",
      dueMessage: dueMessageOf(state, action, validity),
      serverError: isNewVerdict && wasVerdict && cause?.type !== "serverError" ? undefined : serverError,
      toldValue,
      toldDraft: key,
      toldInput: key,
      toldChange: draft ? state.toldChange : key,
      toldValidity: isNewValidity ? committed : toldValidity,
    },
    events,
  };
}
