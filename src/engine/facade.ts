import { abs, type Decimal, times } from "../core/decimal.ts";
import { move } from "../core/stepping.ts";
import { isEcho } from "../field/reconfigure.ts";
import { currentOf, keyOf } from "../field/state.ts";
import { PEEK } from "../locale/registry.ts";
import { PLAIN, readMarked, readWritten, toWire } from "../markup/wire.ts";
import { ofInput, setNativeValidity, setNativeValue } from "../page/native.ts";
import { type Field, type Owner, owners } from "./field.ts";
import { viewOf } from "./paint.ts";
import { peek } from "./rule.ts";
import { carrierSettings } from "./sources.ts";

// The server's input stays in the form, hidden, and carries the value. Browsers then restore it on Back, which they get
// wrong as soon as its type or name changes. These members make it act for the whole field, as a native input would.

/** The text that a host has last seen its field leave in an input. It is forgotten when the input is written to on its own. */
export const leftIn = new WeakMap<HTMLInputElement, string>();

/** The field of an input, up to date. There is none while its host holds it back, and the input is then on its own. */
function fieldOf(input: HTMLInputElement): Field | undefined {
  const field = owners.get(input)?.need();
  return field?.send() === undefined ? undefined : field;
}

/** Calls the browser's own method on the input that people see. */
function onVisible(name: "focus" | "checkValidity" | "reportValidity") {
  return function (this: HTMLInputElement, options?: FocusOptions): unknown {
    return Reflect.apply(HTMLInputElement.prototype[name], fieldOf(this)?.input ?? this, [options]);
  };
}

/** As natively, a script's step fires no event. */
function stepping(sign: 1 | -1) {
  return function (this: HTMLInputElement, count = 1): void {
    const field = fieldOf(this);
    if (!field) {
      HTMLInputElement.prototype.stepUp.call(this, count * sign);
      leftIn.delete(this);
      return;
    }
    const { settings } = field;
    const from = currentOf(field.state, settings).exact;

    const to = count && move(from, times(abs(settings.stepIncrement), count * sign), settings);
    if (to) field.send({ type: "assign", entry: { exact: to } });
  };
}

const EITHER_INPUT: ThisType<HTMLInputElement> = {
  stepUp: stepping(1),
  stepDown: stepping(-1),
  setCustomValidity(message: unknown): void {
    const field = owners.get(this)?.need();
    if (field?.send({ type: "customMessage", message: String(message) }) === undefined)
      setNativeValidity(this, message as string);
  },
  get validity(): ValidityState {
    const own = ofInput(this, "validity");
    const error = fieldOf(this)?.state.validity.error;
    if (!error || !own.customError) return own;
    return {
      valid: false,
      customError: true,
      badInput: /number|ambiguous/.test(error),
      valueMissing: error === "required",
      rangeUnderflow: error === "too-low",
      rangeOverflow: error === "too-high",
      stepMismatch: /step|precise/.test(error),
      patternMismatch: false,
      tooLong: false,
      tooShort: false,
      typeMismatch: false,
    };
  },
};

const CARRIER: ThisType<HTMLInputElement> = {
  [PEEK](): Decimal | null | undefined {
    const field = owners.get(this)?.need();
    return field && peek(field);
  },
  focus: onVisible("focus"),
  checkValidity: onVisible("checkValidity"),
  reportValidity: onVisible("reportValidity"),
  /** What the form posts. The carrier cannot always hold that: a number input takes no `invalid:` text. */
  get value(): string {
    const field = fieldOf(this);
    const shown = field && viewOf(field);
    // Until the takeover, the spelling in a number input is the user's own.
    const isOurs =
      shown &&
      (shown.isEnhanced || shown.current.unreadable || field.settings.sendsTextInput || field.textSettings);
    return isOurs ? shown.post : ofInput(this, "value");
  },
  set value(value: string | number | null) {
    const field = fieldOf(this);
    if (!field) {
      setNativeValue(this, value);
      leftIn.delete(this);
      return;
    }
    // React makes text of a number before it writes it.
    if (value === "NaN") value = Number.NaN;
    const isDouble = typeof value === "number";
    // A JavaScript number is never the locale's text, in which 1.234 may be a thousand.
    const text = isDouble ? PLAIN + (Number.isNaN(value) ? "" : value) : String(value ?? "");
    const entry = readMarked(text, field.settings) ?? readWritten(text, carrierSettings(field));
    const current = currentOf(field.state, field.settings);
    // A binding writes back what it has just read, which must not disturb the typing. It reads unreadable text as NaN.
    const isWrittenBack = current.unreadable
      ? Number.isNaN(value) || keyOf(entry) === keyOf(current)
      : isEcho({ entry, isDouble, isNew: false }, current.exact);
    if (!isWrittenBack) field.send({ type: "assign", entry });
  },
  get valueAsNumber(): number {
    const field = fieldOf(this);
    const wire = field && toWire(currentOf(field.state, field.settings).exact, field.settings.wirePower);
    return field ? Number(wire) : Number.parseFloat(ofInput(this, "value"));
  },
  set valueAsNumber(value: number) {
    Reflect.set(this, "value", value);
  },
};

const TEXT_INPUT: ThisType<HTMLInputElement> = {
  get value(): string {
    return ofInput(this, "value");
  },
  /** A form asks no script before it checks its controls, so a script's text must be judged as it is written. */
  set value(text: string) {
    setNativeValue(this, text);
    // A morph has made this the server's input.
    if (this.name) leftIn.delete(this);
    else if (this.value !== this.defaultValue) fieldOf(this);
  },
};

function descriptorsOf(members: object): PropertyDescriptorMap {
  return { ...Object.getOwnPropertyDescriptors(EITHER_INPUT), ...Object.getOwnPropertyDescriptors(members) };
}

const FACADES = { carrier: descriptorsOf(CARRIER), text: descriptorsOf(TEXT_INPUT) };

/** Makes an input act for the field, for scripts that use `form.elements[name]` or its id. */
export function claim(owner: Owner, input: HTMLInputElement, kind: keyof typeof FACADES): void {
  owners.set(Object.defineProperties(input, FACADES[kind]), owner);
}

/** Undoes a claim, unless a morph has given the element to another field meanwhile. */
export function disown(owner: Owner, element: Element): void {
  if (owners.get(element) === owner) owners.delete(element);
}
