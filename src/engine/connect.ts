import { guard } from "../page/guard.ts";
import { configure } from "./configure.ts";
import { claim, disown } from "./facade.ts";
import {
  type Connection,
  type Field,
  type FieldInput,
  type Host,
  type Owner,
  owners,
  type WaitingHost,
} from "./field.ts";
import { hear } from "./form.ts";
import { createHandle, type SpinButtonHandle } from "./handle.ts";
import { correctPosts } from "./posts.ts";
import { joinScope, leaveScope } from "./scope.ts";
import { approach, createField, end, start } from "./start.ts";
import { takeOver } from "./takeover.ts";
import { isEdited, leaveFirst, stopWaiting, waitForViewport } from "./waiting.ts";

/** Stands for a field before its host and the page. While the field waits, this is all that there is of it. */
class FieldOwner implements Owner {
  readonly root: HTMLElement;
  field: Field | undefined;
  scope: Owner["scope"];
  #handle: SpinButtonHandle | undefined;
  readonly #carrier: HTMLInputElement;
  /** The carrier's `value` attribute as it was at first. */
  readonly #sent: string;
  readonly #host: Host;

  constructor(root: HTMLElement, carrier: HTMLInputElement, host: Host) {
    this.root = root;
    this.#carrier = carrier;
    this.#sent = carrier.defaultValue;
    this.#host = host;
    owners.set(root, this);
    claim(this, carrier, "carrier");
    joinScope(this);
  }

  get input(): HTMLInputElement {
    return this.field?.input ?? this.#carrier;
  }

  get handle(): SpinButtonHandle {
    // A field that went while it waited has its value all the same.
    this.#handle ??= createHandle(() => this.need() ?? this.#create());
    return this.#handle;
  }

  #create(input = (this.#host as WaitingHost).read()): Field {
    return createField(this, input, this.#host, this.#sent);
  }

  /** Only a field that has waited comes without `input`. For bad options this throws, and the server's input stays whole. */
  begin(input?: FieldInput, cause?: Event): void {
    try {
      this.field = this.#create(input);
    } catch (error) {
      this.destroy();
      throw error;
    }
    start(this.field, !input, cause);
  }

  need(cause?: Event): Field | undefined {
    // The host may have news that it has not passed on yet.
    if (!this.field) this.#host.beforeAction?.(undefined, this);
    if (stopWaiting(this)) guard(() => this.begin(undefined, cause));
    if (cause && this.field) approach(this.field, cause);
    return this.field;
  }

  hear(event: Event): void {
    const { type } = event;
    if (type === "formdata") correctPosts(event as FormDataEvent);
    if (/submit|reset|print/.test(type) || (type === "pageshow" && isEdited(this.input))) this.need();
    // A field that still waits has nothing to do about the rest.
    if (this.field) hear(this.field, event);
  }

  update(input: FieldInput): void {
    const field = this.need();
    if (!field || !this.scope) return;
    const isReplaced = input.elements.carrier !== field.elements.carrier;
    configure(field, input);
    if (isReplaced) takeOver(field);
  }

  destroy(): void {
    const { field } = this;
    const { root = this.root, carrier = this.#carrier } = field?.elements ?? {};
    if (field?.state.draft || field?.state.isComposing) field.send({ type: "commit" });
    if (!this.scope) return;
    leaveScope(this);
    leaveFirst(this.root);
    stopWaiting(this);
    disown(this, root);
    disown(this, carrier);
    if (field) end(field);
  }
}

/** Makes a field of the elements. A bad option throws its `RangeError` before the page is changed, but the bounds may cross. */
export function connect(input: FieldInput, host: Host): Connection {
  const owner = new FieldOwner(input.elements.root, input.elements.carrier, host);
  owner.begin(input);
  return owner;
}

/** As `connect`, for a field that `mayWait`. It starts once it nears the viewport or is needed. */
export function defer(root: HTMLElement, carrier: HTMLInputElement, host: WaitingHost): Connection {
  const owner = new FieldOwner(root, carrier, host);
  waitForViewport(owner);
  return owner;
}
