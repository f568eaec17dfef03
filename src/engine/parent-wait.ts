import type { Proposals } from "../field/proposals.ts";
import { onEnd } from "../page/events.ts";
import { currentGesture } from "./gestures.ts";

/** A parent that rejects a commit never answers. For this long the field shows the commit all the same. */
const SHOW_COMMIT_MS = 500;
/** After this long, such a parent no longer counts as merely slow. */
const PARENT_WAIT_MS = 3000;

export interface ParentWait<Value> {
  /** Call after every change, with the value that the field holds. */
  follow(proposals: Proposals<Value>, held: Value): void;
  /** The values that a submit may send: the user's last commit, and what the user has had time to see. */
  meant(held: Value): Value[];
}

/** Times the wait for a controlling parent's answers. */
export function waitForParent<Value>(
  onLapse: (isFinal: boolean) => void,
  life: AbortController,
): ParentWait<Value> {
  /** The last commit until the parent has agreed to it, and the key press or click that made it. */
  let last: { readonly value: Value; gesture?: number } | undefined;
  let timed: readonly Value[] | undefined;
  let timers: ReturnType<typeof setTimeout>[] = [];

  function stop(): void {
    timers.forEach(clearTimeout);
    last = undefined;
  }
  function giveUp(): void {
    stop();
    onLapse(true);
  }
  onEnd(life, stop);
  return {
    follow({ open }, held) {
      if (!open.length && held === last?.value) stop();
      if (!open.length || open === timed || life.signal.aborted) return;
      stop();
      timed = open;
      last = { value: open.at(-1) as Value, gesture: currentGesture() };
      timers = [setTimeout(onLapse, SHOW_COMMIT_MS, false), setTimeout(giveUp, PARENT_WAIT_MS)];
    },
    meant(held) {
      if (!last) return [held];
      // A submit by the same key press or click comes before the user can see what the parent has made of the commit.
      const { value, gesture } = last;
      last = { value };
      return gesture === currentGesture() ? [value] : [value, held];
    },
  };
}
