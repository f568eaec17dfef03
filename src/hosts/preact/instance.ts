import { type ComponentChildren, h, type Ref, type VNode } from "preact";
import { useContext, useLayoutEffect, useState } from "preact/hooks";
import { activate, type Dormant, leaveSlice } from "../../engine/activation.ts";
import { ADDED, listen } from "../../engine/page.ts";
import type { Elements, HostHooks, Shell } from "../../engine/shell.ts";
import { isOn, type TextOptions } from "../../field/options.ts";
import type { ServerError } from "../../field/state.ts";
import type { Attributes } from "../../markup/attributes.ts";
import { newId } from "../../markup/ids.ts";
import { Defaults } from "./defaults.ts";
import { followProposal, holdSubmit, type Proposal, propose } from "./proposal.ts";
import { isSame, type ShellProps } from "./props.ts";
import { isSignal, type SignalLike, unwrap } from "./signal.ts";

export type AnyProps = ShellProps &
  TextOptions & { [Name in "value" | "host" | "ref" | "handleRef"]?: unknown };

/** What a component keeps between renders. */
export interface Instance<Props extends AnyProps = AnyProps, Field extends Shell = Shell> {
  readonly driver: Driver<Props, Field>;
  readonly renderAgain: () => void;
  /** The latest props as they were passed, and as plain values under the provider's defaults. */
  given: Props;
  props: Props;
  signals: SignalLike<unknown>[] | undefined;
  /** Goes up whenever the field must be configured again. */
  version: number;
  syncedVersion: number;
  /** The id of the first render. The engine writes any later one. */
  readonly id: string;
  /** The first message. The engine writes any later one. */
  message: ComponentChildren;
  root: Attributes;
  /** The input as the server sent it. It never changes, so the engine is the only writer from then on. */
  input: Attributes;
  unit: string | undefined;
  /** What `SpinButton` or `Entry` last returned. Preact skips a node that it has seen. */
  view: VNode | undefined;
  readonly refs: { [Name in keyof Elements | "markup"]?: { current: HTMLElement | null } };
  /** Whether to focus the input at the takeover. A browser honours `autofocus` only in a page that is loading. */
  wantsFocus: boolean;
  field: Field | undefined;
  dormant: Dormant | undefined;
  handle: unknown;
  /** The ref that holds the handle now. */
  holder: Ref<unknown> | undefined;
  /** The server's message as the field was last given it. */
  errorMessage: string | undefined;
  proposal: Proposal | undefined;
  stops: (() => void)[] | undefined;
}

/** What differs between a spin button and a text field. */
export interface Driver<Props extends AnyProps, Field extends Shell> {
  /** The table of the props that are no attributes or listeners of the input. */
  readonly declared: object;
  withDefaults(defaults: object, props: Props): Props;
  idOf(props: Props): string | undefined;
  /** Fills in the markup. It may throw for bad props only at the first render. */
  describe(instance: Instance<Props, Field>): void;
  /** `"now"` takes the field over even at the end of a long page, and `"soon"` even if it is out of sight. */
  urgencyOf(instance: Instance<Props, Field>): "now" | "soon" | undefined;
  connect(instance: Instance<Props, Field>, props: Props, hooks: HostHooks): Field;
  start(instance: Instance<Props, Field>, field: Field, cause: Event | undefined): void;
  configure(instance: Instance<Props, Field>, field: Field): void;
  /** A test of whether a parent's value is the entry that has just been committed. */
  propose(instance: Instance<Props, Field>, field: Field, isAssigned: boolean): (value: unknown) => boolean;
  destroy(field: Field): void;
  createHandle(field: () => Field): unknown;
}

export function refOf({ refs }: Pick<Instance, "refs">, name: keyof Instance["refs"]): Ref<never> {
  refs[name] ??= { current: null };
  return refs[name] as Ref<never>;
}

/** The elements that got the instance's refs. The package's own layout needs a ref for its root alone. */
export function elementsOf({ refs }: Pick<Instance, "refs">): Elements {
  const elements: Record<string, Element | null | undefined> = {};
  for (const name in refs) elements[name] = refs[name as keyof Elements]?.current;
  if (!refs.carrier) addLaidOut(elements, elements.root as Element);
  return elements as Elements;
}

/** In that layout each part is a child of the root or the control, and has its own class first. */
function addLaidOut(elements: Record<string, unknown>, parent: Element): void {
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    const { localName } = child;
    if (localName === "label") elements.label = child;
    else if (localName === "input") elements.carrier = child.hasAttribute(ADDED) ? elements.carrier : child;
    else {
      const name = /^spinbutton-(\w+)/.exec(child.className)?.[1];
      if (name === "control") addLaidOut(elements, child);
      else if (name) elements[name] = child;
    }
  }
}

/** The content of the error element. Preact keeps markup up to date in a box, which the engine shows or takes away. */
export function errorContent(instance: Pick<Instance, "props" | "message" | "refs">): ComponentChildren {
  const { error } = instance.props;
  if (!error || typeof error !== "object") return instance.message;
  instance.message = undefined;
  return h("span", { ref: refOf(instance, "markup") }, error);
}

/** The `error` prop, once it is rendered. */
export function errorOf({
  props: { error },
  refs,
}: Pick<Instance, "props" | "refs">): ServerError | undefined {
  const markup = refs.markup?.current;
  const message = markup ? markup.textContent?.trim() : error;
  return message ? { message: String(message), markup } : undefined;
}

/** The props, with each callback replaced by one that calls the latest of its name. */
export function withLatestCallbacks<Props extends AnyProps>(
  instance: Pick<Instance<Props>, "props">,
  props: Props,
): Props {
  const options = { ...props } as Attributes;
  for (const name in props) {
    if (name.startsWith("on")) options[name] = (...given: unknown[]) => callLatest(instance, name, given);
  }
  return options as Props;
}

function callLatest({ props }: { props: object }, name: string, given: unknown[]): unknown {
  return ((props as Attributes)[name] as ((...given: unknown[]) => unknown) | undefined)?.(...given);
}

/** Subscribes to the signals, and puts the author's listeners on the input. */
function subscribe(instance: Instance): void {
  const { props, field, signals = [] } = instance;
  for (const stop of instance.stops ?? []) stop();
  const stops = signals.map((signal) => signal.subscribe(instance.renderAgain));
  for (const name in field ? props : {}) {
    // In `onLostPointerCapture` the last word is part of the event's name.
    const [, type, capture] = /^on(\w*PointerCapture|\w+?)(Capture)?$/.exec(name) ?? [];
    if (!field || !type || name in instance.driver.declared) continue;
    const handlers = { [type.toLowerCase()]: (event: Event) => callLatest(instance, name, [event]) };
    // The carrier fires `input` for steps too, and has the focus until the takeover.
    const inputs = new Set([
      field.elements.carrier,
      type === "Input" ? field.elements.carrier : field.textInput,
    ]);
    for (const input of inputs) stops.push(listen(input, handlers, !!capture));
  }
  instance.stops = stops.length ? stops : undefined;
}

function takeOver(instance: Instance, props: AnyProps, cause?: Event): void {
  const { driver } = instance;
  const field = driver.connect(instance, props, {
    onProposed(isAssigned = false) {
      const before = unwrap(instance.given.value);
      if (before === undefined) return;
      const isProposed = driver.propose(instance, field, isAssigned);
      clearTimeout(instance.proposal?.timer);
      instance.proposal = propose(field.input, () => {
        const value = unwrap(instance.given.value);
        return value === undefined || isProposed(value) || (Object.is(value, before) ? undefined : false);
      });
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

function sync(instance: Instance): void {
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

function handOver(instance: Instance, ref: Ref<unknown> | undefined): void {
  if (ref === instance.holder) return;
  setRef(instance.holder, null);
  instance.holder = ref;
  if (ref) setRef(ref, handleOf(instance));
}

/** Ends the field. Its handle still tells its last value. */
export function disconnect(instance: Instance): void {
  if (instance.field) instance.driver.destroy(instance.field);
  instance.dormant?.withdraw();
  clearTimeout(instance.proposal?.timer);
  for (const stop of instance.stops ?? []) stop();
  leaveSlice();
}

/** Takes the props of a render. If they mean the same as the last, nothing is described or configured again. */
function receive(instance: Instance, given: AnyProps): void {
  let props = given;
  let signals: Instance["signals"];
  for (const name in given) {
    const value = (given as Attributes)[name];
    if (typeof value !== "object" || !isSignal(value)) continue;
    props = { ...props, [name]: value.value };
    signals = [...(signals ?? []), value];
  }
  const isNew = !instance.version || !isSame(props, instance.props) || !isSame(signals, instance.signals);
  instance.given = given;
  instance.props = props;
  if (!isNew) return;
  instance.signals = signals;
  instance.view = undefined;
  instance.driver.describe(instance);
  instance.version++;
}

function createInstance<Props extends AnyProps, Field extends Shell>(
  driver: Driver<Props, Field>,
  given: Props,
  renderAgain: () => void,
): Instance<Props, Field> {
  const id = (unwrap(driver.idOf(given)) as string | undefined) ?? newId();
  const { autoFocus, autofocus = autoFocus } = given as Attributes;
  const wantsFocus = isOn(unwrap(autofocus)) && !globalThis.document?.getElementById(id);
  // The first render fills in the rest.
  return { driver, id, refs: { root: { current: null } }, version: 0, renderAgain, wantsFocus } as Instance<
    Props,
    Field
  >;
}

/** Connects a field to the elements that get the instance's refs, and keeps it in step with the props. */
export function useInstance<Props extends AnyProps, Field extends Shell>(
  driver: Driver<Props, Field>,
  own: Props,
  beforeSync?: (instance: Instance<Props, Field>) => void,
): Instance<Props, Field> {
  const defaults = useContext(Defaults);
  const given = defaults ? driver.withDefaults(defaults, own) : own;
  const [[typed], setState] = useState((): [Instance<Props, Field>] => [
    createInstance(driver, given, () => setState([typed])),
  ]);
  const instance = typed as unknown as Instance;
  receive(instance, given);

  const ref = (given.handleRef ?? given.ref) as Ref<unknown> | undefined;
  useLayoutEffect(
    () => {
      if (given.host === "auto") return;
      beforeSync?.(typed);
      // A hook's input need not be rendered yet.
      if (instance.syncedVersion !== instance.version && instance.refs.carrier?.current !== null) {
        instance.syncedVersion = instance.version;
        sync(instance);
      }
      handOver(instance, ref);
    },
    beforeSync ? undefined : [instance.version, ref],
  );
  useLayoutEffect(
    () => () => {
      disconnect(instance);
      handOver(instance, undefined);
    },
    [],
  );
  return typed;
}
