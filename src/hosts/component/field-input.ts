import type { NumberEntry } from "../../core/codec.ts";
import type { FieldInput, FieldOptions } from "../../engine/index.ts";
import type { Attributes } from "../../markup/attributes.ts";
import { localeOf } from "../../markup/describe.ts";
import { type Described, entryOf, idOf } from "./describe.ts";
import { callLatest, type Instance, type Render, renderDue } from "./instance.ts";
import { errorOf, laidOut } from "./parts.ts";
import { isSame } from "./props.ts";
import { isSignal, writeSignal } from "./signal.ts";

// Turns a render's props into the plain values that the engine takes.

function tell({ early }: Instance, call: () => unknown): unknown {
  return early ? void early.push(call) : call();
}

/** A signal follows the field. Any parent then has the last word, even if it does not render again by itself. */
export function tellParent(instance: Instance, entry: NumberEntry, tellAuthor?: () => unknown): void {
  const value = instance.render?.given.value;
  if (isSignal(value) && !entry.unreadable) writeSignal(value, entry.exact, instance.sample);
  tellAuthor?.();
  if (value !== undefined) renderDue(instance);
}

export function optionsOf(instance: Instance, { props, settings, sent }: Described): FieldOptions {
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
  for (const name in props)
    if (/^on(?!Change)/.test(name) && options[name])
      options[name] = (...given: unknown[]) => tell(instance, () => callLatest(instance, name, given));
  return options;
}

/** The input for the render that is in the page. */
export function inputOf(instance: Instance): FieldInput {
  const { given, described, submitsParent } = instance.render as Render;
  const { props, attributes } = described;
  const { result } = props;
  // A parent may pass an equal result as a new object on every render.
  const isNewResult = !isSame(result, instance.result);
  const error = result?.ok === false ? { message: result.message, isVerdict: true } : undefined;
  instance.result = result;
  instance.sample = props.value ?? instance.sample;
  const input = {
    elements: laidOut(instance.root as HTMLElement, instance.carrier as HTMLInputElement),
    options: optionsOf(instance, described),
    attributes,
    error: errorOf(instance, props),
    answer: result && (isNewResult ? { error } : instance.input?.answer),
    isPrompt: isSignal(given.value) || !(props.onChange || props.onDraft),
    submitsParent,
  };
  instance.input = instance.extension?.amend(instance, input) ?? input;
  return instance.input;
}
