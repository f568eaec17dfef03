import { judge } from "../core/rules.ts";
import { keyOf } from "../field/state.ts";
import { registry } from "../locale/registry.ts";
import { configure } from "./configure.ts";
import { claim, disown } from "./facade.ts";
import { type Connection, type Field, type FieldInput, type Host, owners } from "./field.ts";
import { hear } from "./form.ts";
import { createHandle, type SpinButtonHandle } from "./handle.ts";
import { guard, hasFocus } from "./page.ts";
import { peek, tellReaders } from "./rule.ts";
import { joinScope, leaveScope } from "./scope.ts";
import { send } from "./send.ts";
import { sentOf, settingsFor, textSettingsOf } from "./sources.ts";
import { approach, firstEntry, start } from "./start.ts";
import { takeOver } from "./takeover.ts";
import { isAmongFirst, isEdited, leaveFirst, stopWaiting, waitForViewport } from "./waiting.ts";
import { followWaits } from "./waits.ts";

/** Whether the server's input alone shows, posts and refuses just what the field would. */
function canWait(field: Field): boolean {
  const { options, given, settings, input } = field;
  const { activation, adjustment, validate, onValidityChange } = options;
  const wantsToWait = activation ? activation === "visible" : !isAmongFirst(field.elements.root);
  if (!wantsToWait || adjustment || validate || given.error) return false;
  if (given.answer && (given.answer.error || options.value !== undefined)) return false;
  if (hasFocus(input) || isEdited(input) || registry().readers.has(input.name)) return false;
  const entry = firstEntry(field);
  const error = judge(entry, settings);
  return keyOf(entry) === keyOf(sentOf(field)) && (!error || (error === "required" && !onValidityChange));
}

function destroy(field: Field): void {
  const { root, carrier, textInput } = field.elements;
  stopWaiting(root);
  if (field.state?.draft || field.state?.isComposing) field.send({ type: "commit" });
  if (!field.scope) return;
  leaveFirst(root);
  leaveScope(field);
  for (const element of [root, carrier]) disown(field, element);
  if (!field.state) return;
  owners.delete(field.textInput);
  field.life.abort();
  field.listening?.abort();
  field.unsubscribe?.();
  followWaits(field);
  for (const added of [textInput ? undefined : field.textInput, field.status, field.emptyNote])
    added?.remove();
  // Later, as the fields whose rules read this one may be about to go too.
  queueMicrotask(() => tellReaders(field));
}

/** What a host holds. A long page has thousands, so their methods are shared. */
class FieldConnection implements Connection {
  readonly #field: Field;
  #handle: SpinButtonHandle | undefined;

  constructor(field: Field) {
    this.#field = field;
  }

  get handle(): SpinButtonHandle {
    this.#handle ??= createHandle(this.#field);
    return this.#handle;
  }

  update(input: FieldInput): void {
    const field = this.#field;
    // A field that waits is started first, as it was: the server's input would not follow by itself.
    field.need();
    if (!field.scope) return;
    const isReplaced = input.elements.carrier !== field.elements.carrier;
    configure(field, input);
    if (isReplaced) takeOver(field);
  }

  destroy(): void {
    destroy(this.#field);
  }
}

const METHODS: Pick<Field, "hear" | "send" | "need" | "peek"> & ThisType<Field> = {
  hear(event) {
    hear(this, event);
  },
  send(action) {
    this.need();
    return send(this, action);
  },
  need(cause) {
    const { root } = this.elements;
    // The host may have news that it has not passed on yet.
    if (!this.state) this.host.beforeAction?.(undefined, this.connection);
    if (stopWaiting(root)) guard(root, () => startOrEnd(this, cause));
    if (cause) approach(this, cause);
  },
  peek() {
    return peek(this);
  },
};

/** Where the number cannot be formatted, the native input stays whole. */
function startOrEnd(field: Field, cause?: Event): void {
  const { root, carrier } = field.elements;
  try {
    // Its `lang` and its `value` attribute may have changed while it waited.
    field.settings = settingsFor(root, field.options);
    if (carrier.defaultValue !== field.sent) field.textSettings = textSettingsOf(field);
    const { exact } = firstEntry(field);
    if (exact) field.settings.reader.format(exact, field.settings.digits);
  } catch (error) {
    destroy(field);
    throw error;
  }
  start(field, cause);
}

/** Makes a field of the elements. A bad option throws its `RangeError` before the page is changed, but the bounds may cross. */
export function connect(given: FieldInput, host: Host): Connection {
  const { elements, options } = given;
  const { root, carrier } = elements;
  const field: Field = Object.assign(Object.create(METHODS), {
    host,
    given,
    elements,
    options,
    input: carrier,
    sent: carrier.defaultValue,
    settings: settingsFor(root, options),
  });
  field.connection = new FieldConnection(field);
  field.textSettings = textSettingsOf(field);
  owners.set(root, field);
  claim(field, carrier, "carrier");
  joinScope(field);
  if (!canWait(field) || !waitForViewport(root)) startOrEnd(field);
  return field.connection;
}
