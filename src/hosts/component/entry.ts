import { OPTION, type Option, TEXT_OPTIONS, type Values, withDefaults } from "../../field/options.ts";
import type { Attributes } from "../../markup/attributes.ts";
import { describeInput, describeShell } from "../../markup/describe.ts";
import { newId } from "../../markup/ids.ts";
import { describePart } from "../../markup/parts.ts";
import { charsOf, fitWidth } from "../../markup/width.ts";
import type { FocusRequest } from "../../page/editing.ts";
import { type Defaults, type Framework, useRecord } from "./framework.ts";
import { type Holding, handOver } from "./handle-ref.ts";
import { layout } from "./layout.ts";
import { describeParts, errorOf, laidOut, type Rendering } from "./parts.ts";
import { inputAttributes, isSame, SHELL_PROPS, type ShellProps, wantsFocus } from "./props.ts";
import { hintsFor, type Purpose } from "./purposes.ts";
import { unwrapSignals } from "./signal.ts";
import { TEXT_FIELD_OPTIONS, TextField } from "./text-field.ts";

export interface EntryHandle {
  /** Setting it calls no callback. */
  value: string;
  focus(options?: FocusRequest): void;
  select(): void;
}

const ENTRY_PROPS = {
  ...TEXT_FIELD_OPTIONS,
  ...SHELL_PROPS,
  /** What the field starts with, and what a form reset goes back to. */
  defaultValue: OPTION as Option<string>,
  /** Sets the type, phone keyboard, autocomplete and spellcheck. Default: `"text"`. */
  purpose: OPTION as Option<Purpose>,
};

export type TextProps = Values<typeof ENTRY_PROPS> & ShellProps;

interface EntryRecord extends Rendering, Holding {
  readonly renderAgain: () => void;
  readonly first: { readonly text: string | undefined; readonly hasError: boolean };
  readonly wantsFocus: boolean;
  hints: Attributes;
  signals?: unknown[];
  field?: TextField;
}

const DEFAULT_WIDTH = 20;

/** A provider's defaults for spin buttons would otherwise become attributes. */
function withSharedDefaults(defaults: Defaults, props: TextProps): TextProps {
  const shared = Object.entries(defaults({})).filter(([name]) => name in TEXT_OPTIONS || name in SHELL_PROPS);
  return withDefaults(Object.fromEntries(shared), props);
}

/** A native text input with a spin button's label, hint, error and look. */
export function useEntry<Node>(framework: Framework<Node>, own: TextProps): Node {
  const [props, signals = []] = unwrapSignals<TextProps>(withSharedDefaults(framework.useDefaults(), own));
  const ownId = framework.useId?.() ?? newId();
  const record = useRecord<EntryRecord>(framework, (renderAgain) => ({
    id: props.id ?? ownId,
    refs: {},
    message: props.error,
    first: { text: props.value ?? props.defaultValue, hasError: !!props.error },
    hints: hintsFor(props.purpose),
    wantsFocus: wantsFocus(props, props.id ?? ownId),
    renderAgain,
  }));
  let fault = "";
  try {
    record.hints = hintsFor(props.purpose);
  } catch (error) {
    // A running page must not go down. The field blocks the submit instead, and says why.
    fault = (error as Error).message;
  }
  if (!isSame(signals, record.signals)) record.signals = signals;
  const { first, field, hints } = record;
  const attributes = { ...hints, ...inputAttributes(props, ENTRY_PROPS) };
  const isPassword = attributes.type === "password";

  framework.useLayoutEffect(() => {
    const { root, carrier } = record.refs;
    const elements = laidOut(root?.current as HTMLElement, carrier?.current as HTMLInputElement);
    const input = { elements, options: props, attributes, error: errorOf(record, props), fault };
    const isFirst = !record.field;
    record.field ??= new TextField(input, record.renderAgain);
    record.field.update(input);
    if (isFirst && record.wantsFocus && elements.carrier.id === record.id) elements.carrier.focus();
    handOver(record, props, record.field);
    return undefined;
  });
  framework.useLayoutEffect(() => {
    const stops = signals.map((signal) => signal.subscribe(record.renderAgain));
    return () => stops.forEach((stop) => void stop());
  }, [record.signals]);
  framework.useUnmount(() => {
    record.field?.destroy();
    handOver(record, {});
  });

  const content = { id: record.id, hasError: first.hasError };
  const listeners = Object.entries(props).filter(([name]) => name.startsWith("on") && !(name in ENTRY_PROPS));
  const input = describeInput(
    props,
    content,
    { defaultValue: field ? (props.defaultValue ?? first.text) : first.text },
    attributes,
  );
  Object.assign(
    input,
    Object.fromEntries(listeners),
    field && props.id && { id: props.id },
    field?.isRevealed && isPassword && { type: "text" },
  );
  const width = fitWidth(props, props.autoWidth ? charsOf(first.text ?? "") : DEFAULT_WIDTH);
  const root = describeShell(props, content, { "data-entry": "", "data-width": width });
  const reveal = isPassword ? [framework.element("button", describePart("reveal", "", props.classes))] : [];
  return layout(framework, record, describeParts(framework, record, props, { root, input }), props, reveal);
}
