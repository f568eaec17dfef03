import { type NumberEntry, readEntry } from "../core/codec.ts";
import { settle } from "../core/rules.ts";
import type { Settings } from "../field/settings.ts";
import { currentOf } from "../field/state.ts";
import { PLAIN, readHeld, readMarked, readPost, readWritten, toPost } from "../markup/wire.ts";
import { type Field, isEnhanced } from "./field.ts";
import { ofForm } from "./page.ts";

/**
 * The server's input stays in the form, hidden, and carries the value. Browsers then restore it on Back, which they get
 * wrong as soon as its type or name changes. This finds the field of either input.
 */
export const owners = new WeakMap<object, Field>();

export function nativeValue(input: HTMLInputElement): string {
  return Reflect.get(HTMLInputElement.prototype, "value", input);
}

export function setNativeValue(input: HTMLInputElement, value: string): void {
  Reflect.set(HTMLInputElement.prototype, "value", value, input);
}

export function setNativeValidity(input: HTMLInputElement, message: string): void {
  HTMLInputElement.prototype.setCustomValidity.call(input, message);
}

/** The carrier goes on holding what the server sent it, a number or text, whatever the options become. */
export function carrierSettings({ elements, settings, textSettings }: Field): Settings {
  const sendsTextInput = elements.carrier.type !== "number";
  if (!sendsTextInput && !settings.sendsTextInput) return settings;
  return (sendsTextInput && textSettings) || { ...settings, sendsTextInput, asksForText: false };
}

/** Whether a script has written the text without an event. The value attribute holds it as the field last saw it. */
export function hasUnreadText({ textInput }: Field): boolean {
  return textInput.value !== textInput.defaultValue;
}

/** What the form should post. The carrier cannot always hold that: a number input takes no `invalid:` text. */
export function postOf(field: Field): string {
  const { carrier } = field.elements;
  const { settings, textInput } = field;
  const current =
    hasUnreadText(field) && !field.isComposing
      ? settle(readEntry(settings.reader, textInput.value), settings)
      : currentOf(field.state, settings);
  // Until the takeover, the spelling in a number input is the user's own.
  const isTheirs =
    !isEnhanced(field) && !current.unreadable && !settings.sendsTextInput && !field.textSettings;
  return isTheirs ? nativeValue(carrier) : toPost(current, settings, field.textSettings);
}

/** Reads text that a program put in the carrier. */
export function readAssigned(field: Field, text: string): NumberEntry {
  return readMarked(text, field.settings) ?? readWritten(text, carrierSettings(field));
}

/** Reads what a person left in the carrier. A browser hides text that it cannot read. */
export function readCarrier(field: Field): NumberEntry {
  const { carrier } = field.elements;
  const text = carrier.validity.badInput ? "?" : nativeValue(carrier);
  const entry = (carrier.type === "number" ? readPost : readHeld)(text, carrierSettings(field));
  // The text may be in the server's locale, and the field in another by now.
  return entry.unreadable ? entry : { exact: entry.exact };
}

/** A script gave the field a value. */
export function assign(field: Field, entry: NumberEntry): void {
  field.send({ type: "assign", entry });
  field.hooks.onProposed?.(true);
}

function setCustomValidity(this: HTMLInputElement, message: string): void {
  const field = owners.get(this);
  if (field) field.send({ type: "customMessage", message: String(message) });
  else setNativeValidity(this, message);
}

function focus(this: HTMLInputElement, options?: FocusOptions): void {
  HTMLElement.prototype.focus.call(owners.get(this)?.input ?? this, options);
}

function reportValidity(this: HTMLInputElement): boolean {
  return HTMLInputElement.prototype.reportValidity.call(owners.get(this)?.input ?? this);
}

function checkValidity(this: HTMLInputElement): boolean {
  return HTMLInputElement.prototype.checkValidity.call(owners.get(this)?.input ?? this);
}

const VALUE: PropertyDescriptor & ThisType<HTMLInputElement> = {
  configurable: true,
  get(): string {
    const field = owners.get(this);
    return field ? postOf(field) : nativeValue(this);
  },
  set(value: string | number | null) {
    const field = owners.get(this);
    // A JavaScript number is never the locale's text, in which 1.234 may be a thousand.
    const text = Number.isFinite(value) ? PLAIN + value : String(value ?? "");
    if (field && field.hooks.mayAct?.() !== false) assign(field, readAssigned(field, text));
    else setNativeValue(this, value as string);
  },
};

const VALUE_AS_NUMBER: PropertyDescriptor & ThisType<HTMLInputElement> = {
  configurable: true,
  get(): number {
    return Reflect.get(HTMLInputElement.prototype, "valueAsNumber", this);
  },
  set(value: number) {
    Reflect.set(this, "value", Number.isNaN(value) ? "" : value);
  },
};

/** Makes `form.elements[name]` act for the field, for scripts such as htmx that bypass `FormData`. */
export function claim(field: Field): void {
  const {
    elements: { carrier },
    textInput,
  } = field;
  owners.set(carrier, field).set(textInput, field);
  Object.defineProperties(carrier, { value: VALUE, valueAsNumber: VALUE_AS_NUMBER });
  carrier.checkValidity = checkValidity;
  carrier.focus = focus;
  carrier.reportValidity = reportValidity;
  carrier.setCustomValidity = textInput.setCustomValidity = setCustomValidity;
}

const corrected = new WeakSet<Event>();

/** Whether a control posts its `value`, as far as a script can know. */
function isPosted(control: HTMLInputElement & { selectedIndex?: number }): boolean {
  const isChosen =
    control.checked || !/check|radio|submit|button|reset|file|output|fieldset/.test(control.type);
  return isChosen && control.selectedIndex !== -1 && !control.matches(":disabled");
}

/** Gives every field of the form its true entry, in one pass. `FormData.set` would merge those of a repeated name. */
export function correctPosts(event: FormDataEvent): void {
  if (corrected.has(event)) return;
  corrected.add(event);
  const { formData } = event;
  const entries = [...formData];
  /** For each name, its entries that no control has been matched with yet, the next one last. */
  const unmatched = new Map<string, typeof entries>();
  for (const entry of [...entries].reverse())
    unmatched.get(entry[0])?.push(entry) ?? unmatched.set(entry[0], [entry]);

  for (const element of ofForm(event.target as HTMLFormElement, "elements")) {
    const control = element as Parameters<typeof isPosted>[0];
    const namesakes = unmatched.get(control.name);
    if (!namesakes || !isPosted(control)) continue;
    const field = owners.get(control);
    const held = control.localName === "input" ? nativeValue(control) : control.value;
    // By value too, because some controls post several entries. Another copy's field may have corrected its own.
    const index = namesakes.findLastIndex(
      ([, value]) => value === held || (!field && value === control.value),
    );
    const [entry] = index < 0 ? [] : namesakes.splice(index);
    if (entry && field) entry[1] = postOf(field);
  }
  for (const name of unmatched.keys()) formData.delete(name);
  for (const [name, value] of entries) formData.append(name, value);
}
