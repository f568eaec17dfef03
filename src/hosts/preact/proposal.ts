import { currentGesture } from "../../engine/gestures.ts";
import { requestSubmit, swallow } from "../../engine/page.ts";

// A controlled field shows its parent's old value until the parent answers a commit. A submit in that time would post
// a number that the user has just replaced, so it is held back.

/** A parent that rejects a change never answers. This is how long it may take to count as merely slow. */
const ANSWER_WAIT_MS = 3000;

/** A commit that the parent has yet to agree to. */
export interface Proposal {
  readonly input: HTMLInputElement;
  /** `undefined` while the parent's value is still the old one. */
  readonly isAgreed: () => boolean | undefined;
  deadline: number;
  /** The key press or click that made the commit. A submit by the same one comes before the user can see its outcome. */
  gesture: number | undefined;
  held?: SubmitEvent | undefined;
  timer?: ReturnType<typeof setTimeout>;
}

export function propose(input: HTMLInputElement, isAgreed: Proposal["isAgreed"]): Proposal {
  return { input, isAgreed, deadline: Date.now() + ANSWER_WAIT_MS, gesture: currentGesture() };
}

/** Sends a held submit on, or drops it and leads the user to the value that has taken the place of theirs. */
function release(proposal: Proposal, isSent: boolean): void {
  const { held, input } = proposal;
  clearTimeout(proposal.timer);
  proposal.held = undefined;
  const form = held && input.form;
  if (!form) return;
  if (!isSent) input.focus();
  // In a task of its own: a form ignores a submit while it is still dispatching one.
  else setTimeout(requestSubmit, 0, form, held.submitter?.isConnected ? held.submitter : null);
}

export function holdSubmit(proposal: Proposal, event: SubmitEvent): void {
  const isAgreed = proposal.isAgreed();
  const isSeen = proposal.gesture !== currentGesture();
  const wait = proposal.deadline - Date.now();
  if (event.defaultPrevented || isAgreed || wait <= 0 || (isSeen && isAgreed === false)) return;
  swallow(event);
  clearTimeout(proposal.timer);
  Object.assign(proposal, { held: event, gesture: undefined });
  if (isAgreed === false) release(proposal, false);
  else {
    proposal.timer = setTimeout(() => {
      proposal.deadline = 0;
      release(proposal, isSeen);
    }, wait);
  }
}

/** Call after each render. Gives the proposal back while a submit must still wait for it. */
export function followProposal(proposal: Proposal): Proposal | undefined {
  const isAgreed = proposal.isAgreed();
  if (isAgreed !== undefined) release(proposal, isAgreed);
  return isAgreed ? undefined : proposal;
}
