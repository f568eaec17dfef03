/**
 * The commits that a controlling parent has yet to answer. A parent that rejects a commit never answers, so at first it
 * cannot be told from a slow one. How it answered last time is the best guess.
 */
export interface Proposals<Value> {
  /** Oldest first. A submit waits until none is left. */
  readonly open: readonly Value[];
  /** Whether the parent has not rendered since the last one. */
  readonly isFresh?: boolean;
  /** Whether the field has stopped showing the last one, and shows the parent's value again. */
  readonly isOverdue?: boolean;
  /** `"prompt"` if the last answer came with the very next render. */
  readonly pace?: "prompt" | "slow" | undefined;
}

export const NO_PROPOSALS: Proposals<never> = { open: [] };

const MAX_OPEN = 100;

export function propose<Value>({ open, pace }: Proposals<Value>, value: Value): Proposals<Value> {
  return { open: [...open.slice(-MAX_OPEN), value], isFresh: true, pace };
}

/** Whether the field shows the user's last commit, and not the parent's value. */
export function isAhead({ open, isOverdue }: Proposals<unknown>): boolean {
  return open.length > 0 && !isOverdue;
}

/** The parent has rendered. `isEcho` says whether its value is a certain commit, and is absent if that value is the old one. */
export function hearParent<Value>(
  proposals: Proposals<Value>,
  isEcho: ((value: Value) => boolean) | undefined,
): Proposals<Value> {
  const { open, isFresh, isOverdue, pace } = proposals;
  if (!open.length) return proposals;
  if (!isEcho) return { open, isOverdue: isOverdue || pace === "prompt", pace };
  // A value that echoes no commit overrules them all.
  const answered = open.findIndex(isEcho) + 1 || open.length;
  const rest = open.slice(answered);
  // An earlier commit that a prompt parent rejected stays open until a later one is answered.
  const isPrompt = isFresh && !rest.length;
  return { open: rest, pace: isPrompt ? "prompt" : "slow" };
}

/** Time has passed without an answer. In the end the parent counts as having rejected every commit. */
export function lapse<Value>({ open, pace }: Proposals<Value>, isFinal: boolean): Proposals<Value> {
  return isFinal && open.length ? { open: [], pace: "prompt" } : { open, isOverdue: pace !== "slow", pace };
}
