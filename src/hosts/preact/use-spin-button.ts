import type { SpinButtonHandle } from "../../engine/handle.ts";
import type { Validity } from "../../field/validity.ts";
import type { Attributes } from "../../markup/attributes.ts";
import { describeLabel, describePart } from "../../markup/parts.ts";
import { disconnect, handleOf } from "./connection.ts";
import { elementsOf, errorContent, refOf } from "./elements.ts";
import type { Instance } from "./instance.ts";
import { type InputProps, isSame } from "./props.ts";
import { SPIN_DRIVER, type SpinButtonOwnProps, type SpinInstance } from "./spin-driver.ts";
import { useInstance } from "./use-instance.ts";

export type UseSpinButtonProps = SpinButtonOwnProps & InputProps<SpinButtonOwnProps>;

type PartName =
  "root" | "label" | "description" | "control" | "input" | "unit" | "up" | "down" | "clear" | "error";

/** Each part's attributes, ref and default content, to spread on an element. Only `root` and `input` are needed. */
export interface SpinButtonParts extends Readonly<Record<PartName, Readonly<Attributes>>> {
  /** The verdict on the committed entry, whether or not its message shows yet. */
  readonly validity: Validity;
  /** Whether the error element holds a message, the server's included. Use it for error classes. */
  readonly showsError: boolean;
  /** Whether the locale writes the unit before the number, as English does `£`. */
  readonly isUnitFirst: boolean;
  readonly handle: SpinButtonHandle;
}

interface HookInstance extends SpinInstance {
  showsError?: boolean;
  /** The elements at the last render. */
  elements?: object;
}

/** The engine writes these on the carrier, so they are not the author's. */
const ENGINES_OWN = /^(id|value|min|max|step|style|role|aria-(hidden|value.*|invalid))$/;
/** These stay on the carrier too, so their absence there means that the author has taken them away. */
const KEPT = ["class", "form", "disabled", "readonly", "required"];

/** The author's element is the carrier, which gets hidden. So the visible input follows what is written on it. */
function adoptAttributes(instance: HookInstance, carrier: HTMLInputElement): void {
  const adopted = { ...instance.adopted };
  const fromProps = new Set(
    [...Object.keys(instance.input), ...Object.keys(instance.props)].map((name) => name.toLowerCase()),
  );
  for (const name of [...KEPT, ...carrier.getAttributeNames()]) {
    const isAuthors = name === "class" || !(fromProps.has(name) || ENGINES_OWN.test(name));
    const isFormerProp = instance.field?.applied[name] !== undefined && !(name in adopted);
    const value = isAuthors && !isFormerProp ? carrier.getAttribute(name) : null;
    if (value === null) delete adopted[name];
    else adopted[name] = value;
  }
  // Only at first: from the takeover on, the carrier's style is what hides it.
  adopted.style = instance.field ? instance.adopted?.style : (carrier.getAttribute("style") ?? undefined);
  instance.adopted = adopted;
}

/** Any render of the author's may have changed the elements, or what is written on them. */
function beforeSync(given: unknown): void {
  const instance = given as HookInstance;
  const elements = elementsOf(instance);
  const { field, adopted } = instance;
  if (field && (field.elements.carrier !== elements.carrier || field.elements.root !== elements.root)) {
    // The next sync starts another field, on the new elements.
    disconnect(instance as never);
    instance.field = undefined;
  }
  if (!elements.carrier) return;
  if (!elements.root) throw new TypeError("SpinButton: spread parts.root on an element around the input");
  adoptAttributes(instance, elements.carrier);
  const content = [elements.label?.textContent, elements.error && instance.refs.markup?.current?.textContent];
  const now = { ...elements, content };
  if (!isSame(now, instance.elements) || !isSame(instance.adopted, adopted)) instance.version++;
  instance.elements = now;
}

function onPainted(instance: HookInstance): void {
  const { field } = instance;
  if (!field) return;
  const { toldValidity: validity } = field.state;
  const showsError = !!field.written;
  if (isSame(validity, instance.validity) && showsError === instance.showsError) return;
  Object.assign(instance, { validity, showsError });
  instance.renderAgain();
}

/** All of `SpinButton`'s behaviour, for the author's own elements in any order. */
export function useSpinButton(props: UseSpinButtonProps): SpinButtonParts {
  const instance = useInstance(SPIN_DRIVER, props as never, beforeSync) as HookInstance;
  const { label, description, upIcon, downIcon, classes } = instance.props;
  instance.onPainted ??= () => onPainted(instance);
  instance.showsError ??= !!instance.message;
  const { id, unit } = instance;
  const part = (
    name: Exclude<PartName, "root" | "label" | "control" | "input">,
    content?: unknown,
  ): Attributes => ({
    ...describePart(name, id, classes, content),
    ref: refOf(instance, name),
  });
  return {
    root: instance.root,
    label: { ...describeLabel(id, classes, label), ref: refOf(instance, "label") },
    description: part("description", description),
    control: describePart("control", id, classes),
    input: { ...instance.input, class: classes?.input, ref: refOf(instance, "carrier") },
    unit: { ...part("unit", unit), hidden: !unit },
    up: part("up", upIcon),
    down: part("down", downIcon),
    clear: part("clear"),
    error: part("error", errorContent(instance)),
    validity: instance.validity,
    showsError: instance.showsError,
    isUnitFirst: instance.isUnitFirst,
    handle: handleOf(instance as unknown as Instance) as SpinButtonHandle,
  };
}
