import type { NumberEntry } from "../core/codec.ts";
import { inputMode, nativeStep } from "../markup/attributes.ts";
import { toNative, toWire } from "../markup/wire.ts";
import { carrierSettings } from "./carrier.ts";
import { type Field, isEnhanced } from "./field.ts";
import { setAttribute, setAttributes } from "./page.ts";
import { labelsOf, paintButtons } from "./paint-shell.ts";

/** Only the carrier has these. htmx looks for its attributes on the input that fires `change`. */
const CARRIER_ONLY = /^(name|(data-)?hx-.*)$/;
const ON_BOTH = /^(class|form|disabled|readonly|required|inputmode)$/;

/** Writes the author's attributes that have changed, each on the input or inputs that it belongs to. */
function paintAttributes(field: Field): void {
  const {
    elements: { carrier },
    textInput,
    applied,
    options: { attributes = {} },
  } = field;
  const isDivided = isEnhanced(field);
  for (const name in { ...applied, ...attributes }) {
    const value = attributes[name];
    // A pattern for the phone's keypad, such as `[0-9]*`, would refuse the field's own marks.
    if (value === applied[name] || (isDivided && name === "pattern")) continue;
    const isOwn = !isDivided || CARRIER_ONLY.test(name);
    // Chromium fills no expiry date if a second input claims the month. `off` also keeps Back from restoring the value.
    const isShared = ON_BOTH.test(name) || (name === "autocomplete" && value === "off");
    setAttribute(carrier, name, isOwn || isShared ? value : null);
    if (!isOwn) setAttribute(textInput, name, value);
  }
  field.applied = attributes;
}

/** Brings up to date all that depends on the options and not on the value. */
export function paintOptions(field: Field, defaultEntry: NumberEntry): void {
  const {
    elements: { carrier },
    input,
    settings,
    options,
  } = field;
  const { attributes = {}, id = field.id } = options;
  const hasSteps = options.stepping !== false;
  const isTakenOver = isEnhanced(field);
  paintAttributes(field);

  // With one word for both, `form.elements[name]` would find two inputs.
  const isNamesake = isTakenOver && id === carrier.name;
  const visibleId = isNamesake ? `${id}-field` : id;
  if (isNamesake && input.id !== visibleId) for (const label of labelsOf(carrier)) label.htmlFor = visibleId;
  if (isTakenOver) setAttribute(carrier, "id", isNamesake ? id : null);
  setAttribute(input, "id", visibleId);
  if (options.defaultValue !== undefined)
    setAttribute(carrier, "value", toNative(defaultEntry, carrierSettings(field)));
  if (carrier.type === "number" || carrier.step) {
    setAttributes(carrier, {
      min: toWire(settings.min, settings.wirePower),
      max: toWire(settings.max, settings.wirePower),
      // A hidden input must not block the submit over its own floating-point grid.
      step: isTakenOver ? "any" : nativeStep(settings, defaultEntry.exact),
    });
  }
  if (isTakenOver) {
    // A page's own rule for `display` would beat the hidden attribute. htmx resets the style when a swap settles.
    if (carrier.style.display !== "none") carrier.style.setProperty("display", "none", "important");
    setAttributes(input, {
      type: "text",
      role: hasSteps ? "spinbutton" : null,
      autocomplete: attributes.autocomplete ?? "off",
      spellcheck: attributes.spellcheck ?? false,
      inputmode: attributes.inputmode ?? (hasSteps && options.stepOnly ? "none" : inputMode(settings)),
    });
  }
  paintButtons(field, (name) => isTakenOver && (hasSteps || name === "clear"));
}
