import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Decimal, Numeric } from "../../core/decimal.ts";
import { judge } from "../../core/rules.ts";
import type { FieldOptions, SpinButtonHandle, SpinCallbacks } from "../../dom/spin/spin-api.ts";
import { SpinField } from "../../dom/spin/spin-field.ts";
import { explain } from "../../locale/explain.ts";
import { nativeStep, valueAria } from "../../markup/attributes.ts";
import { newId } from "../../markup/ids.ts";
import type { Attributes, Optional, SpinButtonResult, SpinOptions } from "../../markup/options.ts";
import { resolve, type Settings } from "../../markup/settings.ts";
import { STORED_KEYS, writeStored } from "../../markup/stored.ts";
import { rangeWidth } from "../../markup/width.ts";
import { readWire, toExact, toWire } from "../../markup/wire.ts";
import {
  type InputProps,
  inputAttributes,
  type Labelled,
  nativeInput,
  SHELL_PROPS,
  type ShellProps,
  shell,
} from "./shell.tsx";
import { type Bindable, currentOf, isSignal, writeSignal } from "./signal.ts";
import { type HandleProps, type Host, useController, useHost } from "./use-controller.ts";

export type SpinButtonOwnProps = SpinOptions &
  SpinCallbacks &
  ShellProps &
  HandleProps<SpinButtonHandle> &
  Optional<{
    /** What an uncontrolled field starts with, and what a form reset goes back to. Default: empty. */
    defaultValue: Numeric | null;
    /** Makes the field controlled. A signal is also written to. */
    value: Bindable;
    /** What `readSpinButton` returned: shows that entry again, with its message. */
    result: SpinButtonResult;
    /** Who enhances the markup: this component (the default), or the `auto` script. */
    host: "preact" | "auto";
    /** Whether the server's input carries `role` and `aria-value*`. Default: `true`. */
    staticAria: boolean;
  }>;

export type SpinButtonProps = SpinButtonOwnProps & InputProps<SpinButtonOwnProps> & Labelled;

const OWN_PROPS = new Set([
  ...SHELL_PROPS,
  ...STORED_KEYS,
  "min",
  "max",
  "adjustment",
  "result",
  "staticAria",
  "onBeforeSpin",
  "onWrap",
]);

/** What the field shows first. `text` is an entry that a number input cannot hold. */
interface Start {
  readonly exact: Decimal | null;
  readonly text?: string | undefined;
}

function startOf({ result, adjustment, value, defaultValue }: SpinButtonOwnProps, scale: number): Start {
  if (result?.ok === false) {
    const isUnreadable = result.error === "not-a-number" || result.error === "ambiguous";
    return isUnreadable ? { exact: null, text: result.text } : readWire(result.text, scale);
  }
  if (value !== undefined) return { exact: toExact(currentOf(value), "value") };
  return {
    exact: result ? result.exact : (adjustment?.exact.value ?? toExact(defaultValue, "defaultValue")),
  };
}

function serverError({ error, result }: SpinButtonOwnProps): string | undefined {
  return error || (result?.ok === false ? result.message : undefined);
}

interface SpinHost extends Host<SpinField> {
  start: Start;
  /** The last `result`, as JSON: a parent may pass an equal one as a new object on every render. */
  result: string | undefined;
  /** The last value that was not empty, which tells what kind of value a signal holds. */
  sample?: unknown;
}

function createHost(props: SpinButtonOwnProps, settings: Settings, attributes: Attributes): SpinHost {
  const { scale } = settings;
  const start = startOf(props, scale);
  const { exact, text } = start;
  const id = props.id ?? newId();
  const invalid = exact && judge(start, settings);
  const error =
    serverError(props) ?? (invalid ? explain(invalid, start, settings, settings, props.messages) : undefined);
  // Refused text that is a number to HTML, such as an ambiguous 1.234, would pass if it were posted again.
  const showsText = text && readWire(text, 0).unreadable;
  const native = {
    type: showsText ? "text" : "number",
    defaultValue: showsText ? text : toWire(exact, scale),
    min: toWire(settings.min, scale),
    max: toWire(settings.max, scale),
    step: nativeStep(settings, exact, scale),
  };
  if (props.staticAria !== false)
    Object.assign(native, { role: "spinbutton" }, valueAria(exact, settings, scale));
  const input = nativeInput(native, attributes, props, id, !!error, settings.codec.unit);
  return { id, input, error, start, result: props.result && JSON.stringify(props.result) };
}

/** A number field: a native input on the server, and a spin button in the user's locale once hydrated. */
export function SpinButton(props: SpinButtonProps): VNode {
  const { value, result, host: hostName = "preact" } = props;
  const settings = resolve(props);
  const attributes = inputAttributes(props, OWN_PROPS);
  const [host, renderAgain] = useHost(() => createHost(props, settings, attributes));

  useController(host, props, (root, input) => {
    const resultJson = JSON.stringify(result);
    const hasNewResult = result && resultJson !== host.result;
    host.result = resultJson;
    host.sample = currentOf(value) ?? host.sample;
    if (hasNewResult) host.start = startOf(props, settings.scale);
    const options: FieldOptions = {
      ...props,
      attributes,
      error: serverError(props),
      value: currentOf(value),
      defaultValue: result || props.defaultValue === undefined ? host.start.exact : props.defaultValue,
      text: result && host.start.text,
      onSettled: value === undefined ? undefined : renderAgain,
    };
    if (isSignal(value)) {
      options.onChange = (next, details) => {
        writeSignal(value, details.exact, host.sample);
        props.onChange?.(next, details);
      };
    }
    if (host.controller) host.controller.configure(options);
    else if (hostName === "preact") host.controller = new SpinField(root, input, options).start();
    if (hasNewResult) host.controller?.showDefault();
  });
  const signal = isSignal(value) ? value : undefined;
  useLayoutEffect(() => signal?.subscribe(renderAgain), [signal]);

  const step = nativeStep(settings, host.start.exact, settings.scale) === "any" ? settings.step : undefined;
  return shell(props, host, {
    root: {
      ref: host,
      "data-spinbutton": writeStored(props, {
        step,
        host: hostName === "auto" ? undefined : hostName,
        text: host.start.text,
      }),
      "data-orientation": props.orientation,
      "data-width": rangeWidth(props, settings, host.start.exact),
    },
    unit: settings.codec.unit,
    hasSteppers: props.buttons !== false,
  });
}
