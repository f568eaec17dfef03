import { swallow } from "../page/events.ts";
import { requestSubmit } from "../page/native.ts";

// A submit must not go out while a field waits for its parent or for `validateAsync`. It is held, and made again later.

interface HeldSubmit {
  readonly event: SubmitEvent;
  /** For each field that it waits for, the way to tell the user that it was not sent. */
  readonly waiting: Set<() => void>;
}

const held = new WeakMap<EventTarget, HeldSubmit>();

/** Gives up the submit that a form is holding. `isTold` has the first field that it waited for say so. */
export function dropSubmit(form: EventTarget, isTold = false): void {
  const submit = held.get(form);
  // A commit by the submit itself is no new edit.
  if (!submit || (isTold && submit.event.eventPhase)) return;
  held.delete(form);
  const [tell] = submit.waiting;
  if (isTold) tell?.();
}

/**
 * Holds a submit until `outcome` gives one: `true` to send it and `false` to stop it. Call the returned function whenever
 * the outcome may have come. Nothing is returned if the submit can go on now.
 */
export function holdSubmit(
  event: SubmitEvent,
  input: HTMLInputElement,
  outcome: () => boolean | undefined,
  tell: () => void,
): (() => void) | undefined {
  const form = event.target as HTMLFormElement;
  const { submitter } = event;
  let submit = held.get(form);
  // Another field has stopped it already.
  if ((event.cancelBubble && !submit) || outcome()) return;
  swallow(event);
  submit ??= { event, waiting: new Set() };
  held.set(form, submit);
  const { waiting } = submit;
  waiting.add(tell);

  function stop(): void {
    held.delete(form);
    tell();
    input.focus();
  }
  function send(): void {
    if (held.get(form) !== submit) return;
    // Without its button, the post would ask for something else.
    if (submitter && (submitter as HTMLButtonElement).form !== form) stop();
    else requestSubmit(form, submitter);
    if (held.get(form) === submit) held.delete(form);
  }
  function resume(): void {
    const isSent = held.get(form) === submit && waiting.has(tell) ? outcome() : undefined;
    if (isSent === undefined) return;
    waiting.delete(tell);
    if (!isSent) stop();
    // In a task of its own: a form ignores a submit while it is still dispatching one.
    else if (!waiting.size) setTimeout(send);
  }
  resume();
  return resume;
}
