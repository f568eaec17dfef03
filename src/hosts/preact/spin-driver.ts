import type { ComponentChildren } from "preact";
import type { NumberEntry } from "../../core/codec.ts";
import type { Numeric } from "../../core/decimal.ts";
import { defaultOf, errorAction, parentOf } from "../../engine/configuration.ts";
import { configure, connect, destroy, start } from "../../engine/connect.ts";
import type { Field, FieldOptions } from "../../engine/field.ts";
import { createHandle, type SpinButtonHandle } from "../../engine/handle.ts";
import type { Action } from "../../field/actions.ts";
import { assessBuiltIn } from "../../field/assess.ts";
import { LOCAL, type Option, SPIN_OPTIONS, type Values, withDefaults } from "../../field/options.ts";
import { isEcho } from "../../field/reconfigure.ts";
import { resolve, type Settings } from "../../field/settings.ts";
import type { ServerError } from "../../field/state.ts";
import { refusal, type Validity } from "../../field/validity.ts";
import type { Attributes } from "../../markup/attributes.ts";
import { describeNumberInput, describeRoot, isUnitFirst, localeOf } from "../../markup/describe.ts";
import { labelText } from "../../markup/label.ts";
import { refusedEntry, type SpinButtonResult } from "../../markup/result.ts";
import { toEntry } from "../../markup/wire.ts";
import { withLatestCallbacks } from "./callbacks.ts";
import { elementsOf, errorOf, refOf } from "./elements.ts";
import type { Driver, Instance } from "./instance.ts";
import { type HandleProps, inputAttributes, isSame, SHELL_PROPS, type ShellProps } from "./props.ts";
import { type Bindable, isSignal, writeSignal } from "./signal.ts";

const SPIN_PROPS = {
  ...SPIN_OPTIONS,
  ...SHELL_PROPS,
  /** What an uncontrolled field starts with, and what a form reset goes back to. Default: empty. */
  defaultValue: LOCAL as Option<Numeric | null>,
  /** Makes the field controlled. A signal is also written to. */
  value: LOCAL as Option<Bindable>,
  /** What `readSpinButton` or `readForm` gave for this field: shows that entry again, with its message. */
  result: LOCAL as Option<SpinButtonResult>,
  /** Who enhances the markup: this component (the default), or the `auto` script. */
  host: LOCAL as Option<"preact" | "auto">,
  /** Whether the server's input carries `role` and `aria-value*`. Default: `true`. */
  staticAria: LOCAL as Option<boolean>,
  /** The content of the button that increases the value. */
  upIcon: LOCAL as Option<ComponentChildren>,
  /** The content of the button that decreases the value. */
  downIcon: LOCAL as Option<ComponentChildren>,
};

export type SpinButtonOwnProps = Values<typeof SPIN_PROPS> & ShellProps & HandleProps<SpinButtonHandle>;
/** With every signal replaced by its value. */
type Props = Omit<SpinButtonOwnProps, "value"> & { value?: Numeric | null | undefined };

export interface SpinInstance extends Instance<Props, Field> {
  /** What the field shows first, or since the last new `result`. */
  first: NumberEntry;
  /** The verdict on `first`. */
  validity: Validity;
  isUnitFirst: boolean;
  /** The last `result` that the field was given. A parent may pass an equal one as a new object on every render. */
  result: Props["result"];
  /** The last value that was not empty, which tells what kind of value a signal holds. */
  sample: unknown;
  /** Under `useSpinButton`, the attributes that the author put on the input itself. */
  adopted: Attributes | undefined;
  onPainted: (() => void) | undefined;
}

function firstEntry({ result, adjustment, value, defaultValue }: Props, settings: Settings): NumberEntry {
  if (result?.ok === false) return refusedEntry(result, settings);
  if (value !== undefined) return toEntry(value, "value", settings);
  if (result) return { exact: result.exact };
  return adjustment ? { exact: adjustment.exact.value } : toEntry(defaultValue, "defaultValue", settings);
}

export function idOf({ id, result }: Props): string | undefined {
  return id ?? (result?.ok === false ? result.id : undefined);
}

function serverErrorOf(instance: SpinInstance): ServerError | undefined {
  const { result } = instance.props;
  const error = errorOf(instance);
  if (result?.ok !== false) return error;
  return { ...(error ?? { message: result.message, isVerdict: true }), bringsEntry: true };
}

function describeFirst(instance: SpinInstance, settings: Settings): void {
  const { props } = instance;
  const { result, error } = props;
  const first = firstEntry(props, settings);
  const isEmpty = first.exact === null && !first.unreadable;
  instance.first = first;
  instance.result = result;
  instance.validity =
    result?.ok === false
      ? refusal(result.error, result.message)
      : assessBuiltIn(first, settings, { messages: props.messages, label: labelText(props) });
  const isDue = result?.ok === false || (!isEmpty && props.validateOn !== "submit");
  instance.message = error || (isDue && instance.validity.message) || undefined;
}

function describe(instance: SpinInstance): void {
  const { props, id } = instance;
  const isFirst = !instance.input;
  instance.sample = props.value ?? instance.sample;
  try {
    const settings = resolve(props);
    const { codec } = settings;
    if (isFirst) describeFirst(instance, settings);
    const hasError = isFirst ? !!instance.message : instance.root["data-invalid"] === "";
    const content = { id, entry: instance.first, hasError, isRefused: hasError && !props.error };
    instance.root = describeRoot(props, settings, content);
    instance.root.ref = refOf(instance, "root");
    instance.unit = codec.unit;
    instance.isUnitFirst = isUnitFirst(codec);
    instance.input ??= describeNumberInput(props, settings, content, inputAttributes(props, SPIN_PROPS));
  } catch (error) {
    // Once the field is on the page, the engine refuses every entry and says why.
    if (isFirst) throw error;
  }
}

function optionsOf(instance: SpinInstance, props: Props): FieldOptions {
  const { first } = instance;
  const { result, defaultValue } = props;
  const options: FieldOptions = withLatestCallbacks(instance, props);
  options.id = idOf(props) ?? instance.field?.options.id;
  options.locale = localeOf(props);
  options.attributes = { ...inputAttributes(props, SPIN_PROPS), ...instance.adopted };
  options.defaultValue = result || defaultValue === undefined ? first.exact : defaultValue;
  options.text = result && first.text;
  const { onChange } = options;
  const signal = instance.given.value;
  if (isSignal(signal)) {
    options.onChange = (value, details) => {
      writeSignal(signal, details.exact, instance.sample);
      onChange?.(value, details);
    };
  }
  return options;
}

export const SPIN_DRIVER: Driver<Props, Field> = {
  declared: SPIN_PROPS,
  withDefaults,
  idOf,
  describe,
  urgencyOf({ props, message, validity, first }: SpinInstance) {
    if (props.adjustment) return "now";
    // The browser alone would give another verdict on these, or tell nobody of it.
    const isRefused = !validity.valid && (first.exact !== null || first.unreadable);
    return props.validate || props.onValidityChange || props.error || message || isRefused
      ? "soon"
      : undefined;
  },
  connect(instance: SpinInstance, props, hooks) {
    hooks.onPainted = instance.onPainted;
    return connect(elementsOf(instance), optionsOf(instance, props), hooks, instance.stored);
  },
  start(instance: SpinInstance, field, cause) {
    const error = serverErrorOf(instance);
    instance.errorMessage = error?.message;
    start(field, error, cause);
  },
  configure(instance: SpinInstance, field) {
    const { props } = instance;
    const error = serverErrorOf(instance);
    const hasNewResult = props.result && !isSame(props.result, instance.result);
    const { draft, serverError } = field.state;
    const actions: Action[] = [];
    instance.result = props.result;
    if (hasNewResult) {
      instance.first = firstEntry({ ...props, value: undefined }, field.settings);
      const isControlled = props.result?.ok && props.value !== undefined;
      if (!isControlled && !draft)
        actions.push({ type: "assign", entry: defaultOf({ ...field, options: optionsOf(instance, props) }) });
    }
    const options = optionsOf(instance, props);
    const hasOtherMarkup = !!serverError && !serverError.isAnswered && error?.markup !== serverError.markup;
    if (hasOtherMarkup) field.written = undefined;
    if (hasNewResult || hasOtherMarkup || error?.message !== instance.errorMessage) {
      // A result is about an earlier entry than one that is being typed now.
      const isOutdated = draft && error?.isVerdict;
      actions.push(errorAction({ ...field, options }, isOutdated ? undefined : error));
    }
    instance.errorMessage = error?.message;
    configure(field, elementsOf(instance), options, actions);
  },
  propose({ given, sample }: SpinInstance, field, isAssigned) {
    const { exact, unreadable } = field.state.draft ?? field.state.entry;
    if (isAssigned && !unreadable && isSignal(given.value)) writeSignal(given.value, exact, sample);
    return (value) => isEcho(parentOf(value as Numeric | null, field.settings), exact);
  },
  destroy,
  createHandle,
};
