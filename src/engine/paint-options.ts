import { isFiniteDecimal } from "../core/decimal.ts";
import { hasSteppers, isStepOnly } from "../field/options.ts";
import { say } from "../locale/messages.ts";
import { type Attributes, inputMode, nativeStep } from "../markup/attributes.ts";
import { toWire } from "../markup/wire.ts";
import { setAttribute, setAttributes } from "../page/elements.ts";
import { placeOf } from "./attributes.ts";
import type { Field } from "./field.ts";
import { defaultOf } from "./sources.ts";

/** Each button, and the message that names it. */
export const BUTTONS = [
  ["clear", "clear"],
  ["down", "decrease"],
  ["up", "increase"],
] as const;

/** Marks a button whose name was written here, not by the server. */
export const NAMED = "data-spinbutton-named";

/** The text that names an input, for its buttons and messages. */
export function readLabel(input: HTMLInputElement, attributes: Attributes, label?: Element | null): string {
  const named = (attributes["aria-labelledby"] as string | undefined)
    ?.split(" ")
    .map((id) => (input.getRootNode() as Document).getElementById?.(id)?.textContent);
  const text =
    named?.join(" ") ?? attributes["aria-label"] ?? (label ?? input.labels?.[0])?.textContent ?? "";
  return String(text).trim();
}

/** Puts the text input in the carrier's place, and hides the carrier. A morph may have undone any of this. */
function swapInputs({ elements: { root, carrier }, textInput, status }: Field): void {
  if (!root.contains(textInput)) carrier.before(textInput);
  if (status.parentNode !== root) root.append(status);
  setAttribute(root, "data-enhanced", true);
  for (const name of carrier.getAttributeNames())
    if (/^(aria-(?!hidden)|role$)/.test(name)) carrier.removeAttribute(name);
  // Where `content-visibility` skips a field, Chromium exposes whatever only a style hides.
  setAttribute(carrier, "aria-hidden", true);
  // A page's own rule for `display` would beat the hidden attribute. htmx resets the style when a swap settles.
  if (carrier.style.display !== "none") carrier.style.setProperty("display", "none", "important");
}

/** Writes the author's attributes that have changed, each on the input or inputs that it belongs to. A blank text input gets them all. */
function paintAttributes({ elements: { carrier }, textInput, attributes, painted, state }: Field): void {
  const isBlank = state.isEnhanced && !textInput.hasAttribute("type");
  for (const name in { ...painted.attributes, ...attributes }) {
    const value = attributes[name];
    if (value === painted.attributes[name] && !isBlank) continue;
    const place = state.isEnhanced ? (placeOf(name, value) ?? "text") : "carrier";
    setAttribute(carrier, name, /carrier|both/.test(place) ? value : null);
    if (/text|both/.test(place)) setAttribute(textInput, name, value);
  }
  painted.attributes = attributes;
}

function paintId({ elements: { carrier, label }, input, options, id: sentId }: Field): void {
  const { id = sentId } = options;
  // With one word for both, `form.elements[name]` would find two inputs.
  const isNamesake = input !== carrier && id === carrier.name;
  const visibleId = isNamesake ? `${id}-field` : id;
  if (isNamesake && input.id !== visibleId)
    for (const each of [...(carrier.labels ?? [])]) each.htmlFor = visibleId;
  if (input !== carrier) setAttribute(carrier, "id", isNamesake ? id : null);
  setAttribute(input, "id", visibleId);
  setAttributes(label, { for: visibleId });
}

/** Gives a button a name that includes the label, unless the author has named it. */
export function nameButton(button: Element | null | undefined, name: string): void {
  if (button?.matches(`[${NAMED}],:not([aria-label])`))
    setAttributes(button, { [NAMED]: true, "aria-label": name });
}

/** Shows the buttons that work. */
function paintButtons(field: Field): void {
  const { elements, input, options, state } = field;
  for (const [name, message] of BUTTONS) {
    nameButton(elements[name], say(field, message));
    setAttributes(elements[name], {
      hidden: !state.isEnhanced || !(hasSteppers(options) || name === "clear"),
      disabled: input.disabled || input.readOnly,
    });
  }
}

/** Keeps the browser from refusing a number that the field accepts. */
function paintConstraints(field: Field): void {
  const { elements, host, settings, state } = field;
  const { carrier } = elements;
  for (const bound of ["min", "max"] as const)
    if (!host.readsBound?.(bound)) setAttribute(carrier, bound, toWire(settings[bound], settings.wirePower));
  // The browser's grid is in floating point, and starts at the input's own `min`. So it serves only the native arrows.
  const isGridless = state.isEnhanced || (isFiniteDecimal(settings.min) && !carrier.min);
  setAttribute(carrier, "step", isGridless ? "any" : nativeStep(settings, defaultOf(field).exact));
}

/** Brings up to date all that depends on the options and the takeover, and not on the value. */
export function paintOptions(field: Field): void {
  const { input, settings, options, attributes } = field;
  const { carrier } = field.elements;
  const { isEnhanced } = field.state;
  paintAttributes(field);
  if (isEnhanced) {
    swapInputs(field);
    setAttributes(input, {
      type: "text",
      autocomplete: attributes.autocomplete ?? "off",
      spellcheck: attributes.spellcheck ?? false,
      inputmode: attributes.inputmode ?? (isStepOnly(options) ? "none" : inputMode(settings)),
    });
  }
  paintId(field);
  paintButtons(field);
  if (carrier.type === "number" || carrier.step) paintConstraints(field);
}
