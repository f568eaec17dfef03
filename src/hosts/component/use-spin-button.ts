import { readDecimal, shift } from "../../core/decimal.ts";
import {
  type Elements,
  type FieldInput,
  placeOf,
  type SpinButtonHandle,
  type View,
} from "../../engine/index.ts";
import { withDefaults } from "../../field/options.ts";
import { wirePowerOf } from "../../field/settings.ts";
import type { Validity } from "../../field/validity.ts";
import type { Attributes } from "../../markup/attributes.ts";
import type { Extension, Instance } from "./connection.ts";
import type { Arrange } from "./describe.ts";
import type { Framework } from "./framework.ts";
import { type Parts, refOf } from "./parts.ts";
import { isSame, type SpinProps } from "./props.ts";
import { useField } from "./use-field.ts";

/** Each part's attributes, ref and default content, to spread on an element. Only `root` and `input` are needed. */
export interface SpinButtonParts extends Parts {
  /** The verdict on the committed entry, whether or not its message shows yet. */
  readonly validity: Validity;
  /** Whether the error element holds a message, the server's included. Use it for error classes. */
  readonly showsError: boolean;
  /** Whether the locale writes the unit before the number, as English does `£`. */
  readonly isUnitFirst: boolean;
  readonly handle: SpinButtonHandle;
}

type Verdict = Pick<SpinButtonParts, "validity" | "showsError">;

interface HookInstance extends Instance {
  /** What the author's elements were like at the last render. */
  found?: object;
  /** The carrier's attributes as the engine left them. Whatever differs at the next render is the author's doing. */
  left?: Attributes;
  adopted?: Attributes;
  verdict?: Verdict;
  handle?: SpinButtonHandle;
}

const BOUNDS = /^(min|max|step)$/;

function attributesOf(carrier: Element): Attributes {
  return Object.fromEntries(carrier.getAttributeNames().map((name) => [name, carrier.getAttribute(name)]));
}

/** The author's element is the carrier, which gets hidden. So the field follows what the author writes on it. */
function adopt(instance: HookInstance, carrier: HTMLInputElement): Attributes {
  const { described, connection } = instance;
  const { left, adopted = {} } = connection ? instance : ({} as HookInstance);
  const [now, sent] = [attributesOf(carrier), described?.sent.input ?? {}];
  const changes: Attributes = {};
  for (const name in { ...left, ...now }) {
    const isOurs =
      name !== "class" &&
      (name in (described?.attributes ?? {}) || Object.keys(sent).some((own) => own.toLowerCase() === name));
    // From the takeover on, the carrier's style is what hides it.
    const isEngines = placeOf(name) === "engine" || (name === "style" && left);
    const isChanged = now[name] !== (left ?? (BOUNDS.test(name) ? sent : {}))[name];
    if (isChanged && (BOUNDS.test(name) || !(isOurs || isEngines))) changes[name] = now[name];
  }
  instance.adopted = { ...adopted, ...changes };
  return instance.adopted;
}

function amend(instance: HookInstance, input: FieldInput): FieldInput {
  const { elements, options, error } = input;
  if (!elements.carrier) return input;
  if (!elements.root) throw new TypeError("SpinButton: spread parts.root on an element around the input");
  const adopted = adopt(instance, elements.carrier);
  const found = { elements, adopted, error, label: elements.label?.textContent };
  if (!isSame(found, instance.found)) instance.isDue = true;
  instance.found = found;

  const attributes = { ...input.attributes };
  const own: Attributes = { required: adopted.required };
  for (const [name, value] of Object.entries(adopted)) {
    if (!BOUNDS.test(name)) attributes[name] = value ?? attributes[name];
    else {
      const bound = readDecimal(`${value}`);
      own[name] = bound && shift(bound, -wirePowerOf(options));
    }
  }
  return { ...input, attributes, options: withDefaults(own, options) };
}

function onView(instance: HookInstance, view: View): void {
  instance.left = attributesOf((instance.input as FieldInput).elements.carrier);
  const verdict = { validity: view.validity, showsError: view.messages.length > 0 };
  if (isSame(verdict, instance.verdict)) return;
  instance.verdict = verdict;
  instance.renderAgain();
}

/** The author may put the parts anywhere, so each is found by a ref. */
const withRefs: Arrange = (_framework, parts, _props, isUnitFirst, rendering) => {
  const { label, description, input, unit, up, down, clear, error } = parts;
  for (const [name, part] of Object.entries({
    label,
    description,
    carrier: input,
    unit,
    up,
    down,
    clear,
    error,
  }))
    part.ref = refOf(rendering, name as keyof Elements);
  unit.hidden = !unit.children;
  return [parts, isUnitFirst];
};

const EXTENSION: Extension = { amend, onView };

/** A handle that the first render can give out, although the field is connected only after it. */
function earlyHandle(instance: Instance): SpinButtonHandle {
  let last: SpinButtonHandle | undefined;
  function handle(): SpinButtonHandle {
    last = instance.connection?.handle ?? last;
    if (!last) throw new TypeError("SpinButton: the handle works once the field is mounted");
    return last;
  }
  const members = ["value", "exact", "valueAsInt", "validity"] as const;
  const methods = ["spin", "update", "focus", "select", "setCustomValidity"] as const;
  const early = Object.fromEntries(
    methods.map((name) => [name, (...given: unknown[]) => Reflect.apply(handle()[name], undefined, given)]),
  );
  for (const name of members)
    Object.defineProperty(early, name, {
      get: () => handle()[name],
      set: (value) => Reflect.set(handle(), name, value),
    });
  return early as unknown as SpinButtonHandle;
}

/** `rename` gives a part's attributes the framework's own names. */
export function useParts(
  framework: Framework,
  props: SpinProps,
  rename = (part: Attributes): Attributes => part,
): SpinButtonParts {
  const [field, { output, sent }] = useField(framework, props, withRefs, EXTENSION);
  const [parts, isUnitFirst] = output as [Parts, boolean];
  const instance: HookInstance = field;
  instance.verdict ??= { validity: sent.validity, showsError: sent.hasError };
  instance.handle ??= earlyHandle(instance);
  const renamed = Object.fromEntries(
    Object.entries(parts).map(([name, part]) => [name, rename(part)]),
  ) as Parts;
  return { ...renamed, ...instance.verdict, isUnitFirst, handle: instance.handle };
}
