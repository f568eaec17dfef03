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
import { disconnect } from "./connection.ts";
import type { Arrange } from "./describe.ts";
import type { Framework } from "./framework.ts";
import type { Extension, Instance, Render } from "./instance.ts";
import { errorOf, type Parts, refOf } from "./parts.ts";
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

interface Found {
  readonly elements: Elements;
  /** The attributes that the author has written on the input. */
  readonly adopted: Attributes;
  readonly error: unknown;
  readonly label: unknown;
}

interface HookInstance extends Instance {
  /** What the author's elements were like at the last render. */
  found?: Found;
  /** The carrier's attributes as the engine left them. Whatever differs at the next render is the author's doing. */
  left?: Attributes;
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
  const { left, found } = connection ? instance : ({} as HookInstance);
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
  return { ...found?.adopted, ...changes };
}

function look(instance: HookInstance, { described }: Render): void {
  const refs = Object.entries(instance.refs).map(([name, { current }]) => [name, current]);
  const elements: Elements = Object.fromEntries(refs);
  const { root, carrier, label } = elements;
  if (carrier && !root) throw new TypeError("SpinButton: spread parts.root on an element around the input");
  if (carrier !== instance.carrier || root !== instance.root) disconnect(instance);
  const adopted = carrier ? adopt(instance, carrier) : {};
  const found = { elements, adopted, error: errorOf(instance, described.props), label: label?.textContent };
  if (isSame(found, instance.found)) return;
  // A field that waits is started first, as it was.
  instance.connection?.need();
  const hasOwnRules = Object.keys(adopted).some((name) => BOUNDS.test(name) || name === "required");
  Object.assign(instance, { found, hasOwnRules, isDue: true });
}

function amend(instance: HookInstance, input: FieldInput): FieldInput {
  const { options } = input;
  const { elements, adopted } = instance.found as Found;
  const attributes = { ...input.attributes };
  const own: Attributes = { required: adopted.required };
  for (const [name, value] of Object.entries(adopted)) {
    if (!BOUNDS.test(name)) attributes[name] = value ?? attributes[name];
    else {
      const bound = readDecimal(`${value}`);
      own[name] = bound && shift(bound, -wirePowerOf(options));
    }
  }
  return { ...input, elements, attributes, options: withDefaults(own, options) };
}

function onView(instance: HookInstance, view: View): void {
  instance.left = attributesOf(instance.carrier as Element);
  const verdict = { validity: view.validity, showsError: view.messages.length > 0 };
  if (isSame(verdict, instance.verdict)) return;
  instance.verdict = verdict;
  instance.renderAgain();
}

/** The author may put the parts anywhere, so each is found by a ref. */
const withRefs: Arrange = (_framework, parts, _props, isUnitFirst, rendering) => {
  parts.unit.hidden = !parts.unit.children;
  const withRef = Object.entries(parts).map(([name, part]) => [
    name,
    name === "control"
      ? part
      : { ...part, ref: refOf(rendering, name === "input" ? "carrier" : (name as keyof Elements)) },
  ]);
  return [Object.fromEntries(withRef), isUnitFirst];
};

const EXTENSION: Extension = { look, amend, onView };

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
