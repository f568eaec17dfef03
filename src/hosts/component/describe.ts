import type { NumberEntry } from "../../core/codec.ts";
import { assessBuiltIn } from "../../field/assess.ts";
import { resolve, type Settings } from "../../field/settings.ts";
import { refusal, type Validity } from "../../field/validity.ts";
import type { Attributes } from "../../markup/attributes.ts";
import {
  describeNumberInput,
  describeRoot,
  hostedOf,
  isUnitFirst,
  type NumberContent,
} from "../../markup/describe.ts";
import { labelText } from "../../markup/label.ts";
import { refusedEntry } from "../../markup/result.ts";
import { toEntry } from "../../markup/wire.ts";
import type { Framework } from "./framework.ts";
import { describeParts, type Parts, type Rendering } from "./parts.ts";
import { inputAttributes, type PlainProps, SPIN_PROPS } from "./props.ts";

/** What the server sent, which stays as it is: from then on the engine is the only writer of the input and the message. */
export interface Sent extends NumberContent {
  readonly validity: Validity;
  readonly input: Attributes;
  readonly hosted: string;
  /** The props that it was made of. */
  readonly props: PlainProps;
}

/** All that follows from one set of props. Renders with equal props share it. */
export interface Described {
  readonly props: PlainProps;
  /** The last settings that could be used. */
  readonly settings: Settings;
  readonly sent: Sent;
  readonly attributes: Attributes;
  /** What the component or the hook has made of the parts. A framework skips an element that it has rendered before. */
  readonly output: unknown;
}

/** Makes a component's output of its parts. */
export type Arrange = (
  framework: Framework,
  parts: Parts,
  props: PlainProps,
  isUnitFirst: boolean,
  rendering: Rendering,
) => unknown;

export function idOf({ id, result }: PlainProps): string | undefined {
  return id ?? (result?.ok === false ? result.id : undefined);
}

/** What a field shows first. An entry that was posted comes before any other. */
export function entryOf(
  { result, adjustment, value, defaultValue }: PlainProps,
  settings: Settings,
): NumberEntry {
  if (result) return result.ok ? { exact: result.exact } : refusedEntry(result, settings);
  if (value !== undefined) return toEntry(value, "value", settings);
  return adjustment ? { exact: adjustment.exact.value } : toEntry(defaultValue, "defaultValue", settings);
}

function describeSent(
  rendering: Rendering,
  props: PlainProps,
  settings: Settings,
  attributes: Attributes,
): Sent {
  const { result, error, messages } = props;
  const entry = entryOf(props, settings);
  const isRefused = result?.ok === false;
  const validity = isRefused
    ? refusal(result.error, result.message)
    : assessBuiltIn(entry, settings, { messages, label: labelText(props) });
  const isDue = isRefused || (validity.error !== "required" && props.validateOn !== "submit");
  rendering.message = error || (isDue && validity.message) || undefined;
  const hasError = !!rendering.message;
  const { id } = rendering;
  const input = describeNumberInput(props, settings, { id, entry, hasError }, attributes);
  return { id, entry, hasError, validity, input, hosted: hostedOf(props, settings), props };
}

/** Bad props throw only at the first render. Later the engine refuses every entry and says why. */
export function describe(
  framework: Framework,
  rendering: Rendering,
  props: PlainProps,
  arrange: Arrange,
  last?: Described,
): Described {
  let settings: Settings;
  try {
    settings = resolve(props);
  } catch (error) {
    if (!last) throw error;
    settings = last.settings;
  }
  const attributes = inputAttributes(props, SPIN_PROPS);
  const sent = last?.sent ?? describeSent(rendering, props, settings, attributes);
  const parts = describeParts(framework, rendering, props, {
    root: describeRoot(props, settings, sent),
    // React writes the name again whenever it touches the input.
    input: last ? { ...sent.input, name: attributes.name, class: attributes.class } : sent.input,
    unit: settings.codec.unit,
  });
  return {
    props,
    settings,
    sent,
    attributes,
    output: arrange(framework, parts, props, isUnitFirst(settings), rendering),
  };
}
