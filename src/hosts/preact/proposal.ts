import { currentGesture } from "../../engine/gestures.ts";
import { listen, requestSubmit, swallow } from "../../engine/page.ts";

// A controlled field shows its parent's old value until the parent answers a commit. A submit in that time would post
// a number that the user has just replaced, so it is held back.

/** A parent that rejects a change never answers. This is how long it may take to count as merely slow. */
const ANSWER_WAIT_MS = 3000;

const MAX_OPEN = 100;

/** Whether a value of the parent is a certain commit. */
type Test = (value: unknown) => boolean;

/** A commit that the parent has yet to agree to. */
export interface Proposal {
  readonly input: HTMLInputElement;
  /** `undefined` while the parent's value is still the old one. */
  readonly isAgreed: () => boolean | undefined;
  /** Tests for this commit and for the earlier ones that are still unanswered, whose echoes may come first. */
  readonly open: readonly Test[];
  deadline: number;
  /** The key press or click that made the commit. A submit by the same one comes before the user can see its outcome. */
  gesture: number | undefined;
  held?: SubmitEvent | undefined;
  /** Ends the wait of the held submit. */
  stop?: () => void;
}

export function propose(
  input: HTMLInputElement,
  parentValue: () => unknown,
  isProposed: Test,
  previous: Proposal | undefined,
): Proposal {
  const before = parentValue();
  const earlier = previous && previous.deadline > Date.now() ? previous.open.slice(-MAX_OPEN) : [];
  previous?.stop?.();
  function isAgreed(): boolean | undefined {
    const value = parentValue();
    if (value === undefined || isProposed(value)) return true;
    return Object.is(value, before) || earlier.some((isEarlier) => isEarlier(value)) ? undefined : false;
  }
  const open = [...earlier, isProposed];
  return { input, isAgreed, open, deadline: Date.now() + ANSWER_WAIT_MS, gesture: currentGesture() };
}

/** Sends a held submit on, or drops it and leads the user to the value that has taken the place of theirs. */
function release(proposal: Proposal, isSent: boolean): void {
  const { held, input } = proposal;
  proposal.stop?.();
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
  proposal.stop?.();
  Object.assign(proposal, { held: event, gesture: undefined });
  if (isAgreed === false) {
    release(proposal, false);
    return;
  }
  const timer = setTimeout(() => {
    proposal.deadline = 0;
    release(proposal, isSeen);
  }, wait);
  const stopListening = listen(event.target as HTMLFormElement, {
    // The submit would send this edit too, which the user has not finished.
    input() {
      proposal.stop?.();
      proposal.held = undefined;
    },
  });
  proposal.stop = () => {
    clearTimeout(timer);
    stopListening();
  };
}

/** Call after each render. Gives the proposal back while a submit must still wait for it. */
export function followProposal(proposal: Proposal): Proposal | undefined {
  const isAgreed = proposal.isAgreed();
  if (isAgreed !== undefined) release(proposal, isAgreed);
  return isAgreed ? undefined : proposal;
}
