import {
  type Connection,
  connect,
  defer,
  type FieldInput,
  mayWait,
  type View,
  type WaitingHost,
} from "../../engine/index.ts";
import type { Action } from "../../field/actions.ts";
import { guard } from "../../page/guard.ts";
import type { Described } from "./describe.ts";
import { inputOf, tellParent } from "./field-input.ts";
import { handOver } from "./handle-ref.ts";
import { type Instance, type Render, renderDue } from "./instance.ts";
import { isSame } from "./props.ts";
import { subscribe } from "./subscribe.ts";

/** A class, so that the fields of a long page share its methods. */
class ComponentHost implements WaitingHost {
  readonly #instance: Instance;

  constructor(instance: Instance) {
    this.#instance = instance;
  }

  read(): FieldInput {
    return inputOf(this.#instance);
  }

  beforeAction(action: Action | undefined, connection: Connection): void {
    const instance = this.#instance;
    if (action?.type === "assign") tellParent(instance, action.entry);
    instance.beforeCommit?.(action, connection);
  }

  onView(view: View, textInput: HTMLInputElement): void {
    const instance = this.#instance;
    const isFirst = textInput !== instance.textInput;
    instance.textInput = textInput;
    if (isFirst) subscribe(instance);
    instance.extension?.onView(instance, view);
  }
}

/** Whether the server's input holds the field's entry, and nobody has yet to hear of it. Cached HTML may hold another. */
function isAsSent({ props, sent }: Described, carrier: HTMLInputElement): boolean {
  const hasNews = sent.hasError || (props.result && props.value !== undefined);
  return !hasNews && props === sent.props && carrier.defaultValue === (sent.input.defaultValue ?? "");
}

function open(instance: Instance, root: HTMLElement, carrier: HTMLInputElement): Connection {
  const { described } = instance.render as Render;
  const host = new ComponentHost(instance);
  const waits = mayWait(root, carrier, described.props, described.sent.validity.error);
  if (waits && !instance.hasOwnRules && isAsSent(described, carrier)) return defer(root, carrier, host);
  instance.early = [];
  const connection = connect(host.read(), host);
  if (instance.early.length) renderDue(instance);
  else instance.early = undefined;
  return connection;
}

/** Ends the field. */
export function disconnect(instance: Instance): void {
  instance.isDue = true;
  instance.connection?.destroy();
  instance.connection = undefined;
  instance.stop?.();
  handOver(instance, {});
}

/** Gives the engine the props and the elements as they are now. */
function update(instance: Instance): void {
  const { refs } = instance;
  const root = refs.root?.current as HTMLElement;
  const carrier = refs.carrier?.current as HTMLInputElement | null;
  // A hook's input need not be rendered yet.
  if (!carrier) return;
  const takesFocus = !instance.carrier && instance.wantsFocus && carrier.id === instance.id;
  Object.assign(instance, { root, carrier, isDue: false });
  subscribe(instance);
  if (instance.connection) instance.connection.update(inputOf(instance));
  else instance.connection = open(instance, root, carrier);
  if (takesFocus) instance.connection.handle.focus();
}

/** A framework knows only the carrier, so it puts a new part that comes before it between the two inputs. */
function keepInputsTogether({ textInput, carrier }: Instance): void {
  const strays: Node[] = [];
  let node = textInput?.nextSibling;
  for (; node && node !== carrier; node = node.nextSibling) strays.push(node);
  if (node && strays.length) textInput?.before(...strays);
}

/** Connects the field at the first render, and gives it the props of each later one that differs. */
export function sync(instance: Instance, render: Render): void {
  const { render: before, early } = instance;
  const isNew = render.described !== before?.described || !isSame(render.signals, before.signals);
  instance.beforeCommit = undefined;
  // A field that waits is started first, as it was: the server's input would not follow by itself.
  if (isNew) instance.connection?.need();
  instance.render = render;
  keepInputsTogether(instance);
  if (early) {
    // Strict Mode runs the first render's effects twice.
    if (render === before) return;
    // These props are from before the parent has heard, so the field takes the next ones.
    instance.early = undefined;
    renderDue(instance);
    early.forEach(guard);
  } else {
    instance.extension?.look(instance, render);
    if (isNew || instance.isDue) update(instance);
  }
  handOver(instance, render.given, instance.connection);
}
