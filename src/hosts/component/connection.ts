import type { NumberEntry } from "../../core/codec.ts";
import {
  type Connection,
  connect,
  type FieldInput,
  type FieldOptions,
  guard,
  type Host,
  listen,
  type View,
} from "../../engine/index.ts";
import type { Action } from "../../field/actions.ts";
import type { Attributes } from "../../markup/attributes.ts";
import { localeOf } from "../../markup/describe.ts";
import { type Described, entryOf, idOf } from "./describe.ts";
import { type Holding, handOver } from "./handle-ref.ts";
import { elementsOf, errorOf, type Rendering } from "./parts.ts";
import { isSame, type PlainProps, SPIN_PROPS, type SpinProps } from "./props.ts";
import { isSignal, type SignalLike, writeSignal } from "./signal.ts";

/** One render's props, under the provider's defaults. */
interface Render {
  readonly defaults: object | undefined;
  readonly given: SpinProps;
  readonly described: Described;
  readonly signals: SignalLike<unknown>[] | undefined;
  readonly submitsParent: boolean | undefined;
}

/** What `useSpinButton` adds for elements that are the author's own. */
export interface Extension {
  /** Runs after every render. It sets `isDue` if the engine must hear of what it has found. */
  amend(instance: Instance, input: FieldInput): FieldInput;
  onView(instance: Instance, view: View): void;
}

/** What a spin button keeps between renders. */
export interface Instance extends Rendering, Holding {
  readonly renderAgain: () => void;
  readonly wantsFocus: boolean;
  readonly extension: Extension | undefined;
  described?: Described;
  /** The render that is in the page, and one that the framework is putting there. */
  render?: Render;
  coming?: Render | undefined;
  connection?: Connection | undefined;
  /** What the engine was last given. */
  input?: FieldInput;
  /** Unset while the field waits. */
  textInput?: HTMLInputElement;
  /** Whether the engine must be given the props again, although they are the same. */
  isDue?: boolean;
  /** The last `result`, and the entry that it or the first render brought. */
  result?: PlainProps["result"];
  entry?: NumberEntry;
  /** The last value that was not empty, which tells what kind of value a signal holds. */
  sample?: unknown;
  stop?: (() => void) | undefined;
  /** What the field had to report as it was connected. A parent's effects come later, and it may listen only from then on. */
  early?: (() => unknown)[] | undefined;
}

function callLatest({ render }: Instance, name: string, given: unknown[]): unknown {
  const callback = (render?.given as Attributes | undefined)?.[name];
  return typeof callback === "function" ? callback(...given) : undefined;
}

function tell({ early }: Instance, call: () => unknown): unknown {
  return early ? void early.push(call) : call();
}

/** A signal follows the field. Any parent then has the last word, even if it does not render again by itself. */
function tellParent(instance: Instance, entry: NumberEntry, tellAuthor?: () => unknown): void {
  const value = instance.render?.given.value;
  if (isSignal(value) && !entry.unreadable) writeSignal(value, entry.exact, instance.sample);
  tellAuthor?.();
  if (value === undefined) return;
  instance.isDue = true;
  instance.renderAgain();
}

function optionsOf(instance: Instance, { props, settings, sent }: Described): FieldOptions {
  const { result, defaultValue } = props;
  if (result) instance.entry = entryOf(props, settings);
  const { exact, text } = instance.entry ?? sent.entry;
  const options: FieldOptions & Attributes = {
    ...props,
    id: idOf(props) ?? instance.input?.options.id,
    locale: localeOf(props),
    defaultValue: result || defaultValue === undefined ? exact : defaultValue,
    text: result && text,
    onChange: (value, details) =>
      tell(instance, () =>
        tellParent(instance, details, () => callLatest(instance, "onChange", [value, details])),
      ),
  };
  // A render with new callbacks and nothing else does not reach the engine.
  for (const name in props)
    if (/^on(?!Change)/.test(name) && options[name])
      options[name] = (...given: unknown[]) => tell(instance, () => callLatest(instance, name, given));
  return options;
}

function inputOf(instance: Instance, { given, described, submitsParent }: Render): FieldInput {
  const { props, attributes } = described;
  const { result } = props;
  // A parent may pass an equal result as a new object on every render.
  const isNewResult = !isSame(result, instance.result);
  const error = result?.ok === false ? { message: result.message, isVerdict: true } : undefined;
  instance.result = result;
  instance.sample = props.value ?? instance.sample;
  return {
    elements: elementsOf(instance),
    options: optionsOf(instance, described),
    attributes,
    error: errorOf(instance, props),
    answer: result && (isNewResult ? { error } : instance.input?.answer),
    isPrompt: isSignal(given.value) || !(props.onChange || props.onDraft),
    submitsParent,
  };
}

/** Follows the signals among the props, and puts their listeners on the inputs. */
function subscribe(instance: Instance): void {
  const { render, textInput, input } = instance;
  const stops = render?.signals?.map((signal) => signal.subscribe(instance.renderAgain)) ?? [];
  instance.stop?.();
  for (const name in render?.given) {
    // In `onLostPointerCapture` the last word is part of the event's name.
    const [, type, capture] = /^on(\w*PointerCapture|\w+?)(Capture)?$/.exec(name) ?? [];
    if (!type || name in SPIN_PROPS) continue;
    const life = new AbortController();
    const handlers = { [type.toLowerCase()]: (event: Event) => callLatest(instance, name, [event]) };
    // The carrier fires `input` for steps too, and has the focus until the takeover.
    for (const target of [input?.elements.carrier, type !== "Input" && textInput])
      if (target) listen(target, handlers, life, !!capture);
    stops.push(() => life.abort());
  }
  instance.stop = stops.length ? () => stops.forEach((stop) => void stop()) : undefined;
}

/** A class, so that the fields of a long page share its methods. */
class ComponentHost implements Host {
  readonly #instance: Instance;

  constructor(instance: Instance) {
    this.#instance = instance;
  }

  beforeAction(action: Action | undefined, connection: Connection): void {
    const instance = this.#instance;
    const { coming, input } = instance;
    if (action?.type === "assign") tellParent(instance, action.entry);
    // React resets a form after its action, in the midst of the render that shows the answer. The reset must go to the
    // new default, and the messages must follow it, even if they are the same as last time.
    if (!coming || !input || !instance.textInput) return;
    if (action?.type === "restore")
      Object.assign(instance, { error: undefined, result: undefined, isDue: true });
    else if (!action) connection.update({ ...input, options: optionsOf(instance, coming.described) });
  }

  onView(view: View, textInput: HTMLInputElement): void {
    const instance = this.#instance;
    const isFirst = textInput !== instance.textInput;
    instance.textInput = textInput;
    if (isFirst) subscribe(instance);
    instance.extension?.onView(instance, view);
  }
}

/** Ends the field. */
export function disconnect(instance: Instance): void {
  instance.isDue = true;
  instance.connection?.destroy();
  instance.connection = undefined;
  instance.stop?.();
  handOver(instance, {});
}

/** A framework knows only the carrier, so it puts a new part that comes before it between the two inputs. */
function keepInputsTogether({ textInput, input }: Instance): void {
  const strays: Node[] = [];
  let node = textInput?.nextSibling;
  for (; node && node !== input?.elements.carrier; node = node.nextSibling) strays.push(node);
  if (node && strays.length) textInput?.before(...strays);
}

function start(instance: Instance, input: FieldInput): Connection {
  instance.early = [];
  const connection = connect(input, new ComponentHost(instance));
  if (instance.early.length) {
    instance.isDue = true;
    instance.renderAgain();
  } else instance.early = undefined;
  return connection;
}

/** Connects the field at the first render, and gives it the props of each later one that differs. */
export function sync(instance: Instance, render: Render): void {
  const { render: before, input: last, extension, early } = instance;
  const isNew = render.described !== before?.described || !isSame(render.signals, before.signals);
  instance.render = render;
  instance.coming = undefined;
  keepInputsTogether(instance);
  if (early) {
    // Strict Mode runs the first render's effects twice.
    if (render === before) return;
    // These props are from before the parent has heard, so the field takes the next ones.
    Object.assign(instance, { early: undefined, isDue: true });
    for (const call of early) guard(instance.textInput as Element, call);
    instance.renderAgain();
  } else if (isNew || instance.isDue || extension) {
    const plain = inputOf(instance, render);
    const input = extension?.amend(instance, plain) ?? plain;
    const { root, carrier } = input.elements;
    if (last && (last.elements.carrier !== carrier || last.elements.root !== root)) disconnect(instance);
    // A hook's input need not be rendered yet.
    if (carrier && (isNew || instance.isDue)) {
      Object.assign(instance, { input, isDue: false });
      const wantsFocus = !last && instance.wantsFocus && carrier.id === instance.id;
      subscribe(instance);
      if (instance.connection) instance.connection.update(input);
      else instance.connection = start(instance, input);
      if (wantsFocus) instance.connection.handle.focus();
    }
  }
  handOver(instance, render.given, instance.connection);
}
