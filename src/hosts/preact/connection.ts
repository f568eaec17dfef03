import type { Ref } from "preact";
import { activate, leaveSlice } from "../../engine/activation.ts";
import { listenForAuthor } from "./callbacks.ts";
import { elementsOf } from "./elements.ts";
import type { AnyProps, Instance } from "./instance.ts";
import { followProposal, holdSubmit, propose } from "./proposal.ts";
import { unwrap } from "./signal.ts";

function unsubscribe({ stops = [] }: Instance): void {
  for (const stop of stops) stop();
}

/** Follows the signals among the props, and the events that they listen for. */
function subscribe(instance: Instance): void {
  const { field, signals = [] } = instance;
  unsubscribe(instance);
  const stops = signals.map((signal) => signal.subscribe(instance.renderAgain));
  if (field) stops.push(...listenForAuthor(instance, field));
  instance.stops = stops.length ? stops : undefined;
}

function takeOver(instance: Instance, props: AnyProps, cause?: Event): void {
  const { driver } = instance;
  const field = driver.connect(instance, props, {
    onProposed(isAssigned = false) {
      const parentValue = (): unknown => unwrap(instance.given.value);
      if (parentValue() === undefined) return;
      const isProposed = driver.propose(instance, field, isAssigned);
      instance.proposal = propose(field.input, parentValue, isProposed, instance.proposal);
      instance.version++;
      instance.renderAgain();
    },
    onHeard(event) {
      if (event.type === "submit" && instance.proposal) holdSubmit(instance.proposal, event as SubmitEvent);
    },
  });
  instance.field = field;
  instance.dormant = undefined;
  subscribe(instance);
  driver.start(instance, field, cause);
  // A server's markup has the server's id, and the browser has dealt with its `autofocus`.
  if (instance.wantsFocus && field.input.id.startsWith(instance.id)) field.input.focus();
}

/** Starts the field at the first render, and gives it the props of each later one. */
export function sync(instance: Instance): void {
  const { driver, props } = instance;
  if (instance.field || instance.dormant) {
    // A changed prop takes the field over, or the form could post a stale value.
    instance.dormant?.wake();
    const { field, proposal } = instance;
    if (field) driver.configure(instance, field);
    if (proposal && proposal === instance.proposal) instance.proposal = followProposal(proposal);
  } else {
    const urgency = instance.wantsFocus ? "now" : driver.urgencyOf(instance);
    const { root, carrier } = elementsOf(instance);
    if (carrier.type !== "number") instance.stored = root.dataset.spinbutton;
    const whenVisible = props.activation === "visible" && !urgency;
    const start = (cause?: Event): void => takeOver(instance, props, cause);
    if (urgency === "now") start();
    else instance.dormant = activate(root, carrier, whenVisible, start);
    if (!instance.dormant) return;
  }
  subscribe(instance);
}

/** The handle takes the field over when it is first used. */
export function handleOf(instance: Instance): unknown {
  instance.handle ??= instance.driver.createHandle(() => {
    instance.dormant?.wake();
    if (!instance.field) throw new TypeError("SpinButton: the handle works once the field is mounted");
    return instance.field;
  });
  return instance.handle;
}

function setRef(ref: Ref<unknown> | undefined, handle: unknown): void {
  if (typeof ref === "function") ref(handle);
  else if (ref) ref.current = handle;
}

export function handOver(instance: Instance, ref: Ref<unknown> | undefined): void {
  if (ref === instance.holder) return;
  setRef(instance.holder, null);
  instance.holder = ref;
  if (ref) setRef(ref, handleOf(instance));
}

/** Ends the field. Its handle still tells its last value. */
export function disconnect(instance: Instance): void {
  if (instance.field) instance.driver.destroy(instance.field);
  instance.dormant?.withdraw();
  instance.proposal?.stop?.();
  unsubscribe(instance);
  leaveSlice();
}
