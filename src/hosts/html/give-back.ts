import { BUTTONS, carrierSettings, type Elements, NAMED } from "../../engine/index.ts";
import { joinWords, valueAria } from "../../markup/attributes.ts";
import { INVALID, readPost, toNative } from "../../markup/wire.ts";
import { ADDED, setAttribute, setAttributes } from "../../page/elements.ts";
import { setNativeValidity } from "../../page/native.ts";
import type { Enhanced } from "./enhanced.ts";
import { stepOf } from "./read-markup.ts";

/** The attributes of the text input that are the field's own choice, and not the author's. */
const OWN_ATTRIBUTE =
  /^(type|role|value|style|id|inputmode|spellcheck|data-spinbutton-added|aria-(value.*|description|invalid))$/;

/** Makes enhanced markup native again. It needs nothing but the markup, so it serves a copy of a field too. */
export function restoreMarkup(elements: Elements, textInput: HTMLInputElement | null | undefined): void {
  const { root, carrier, unit, error } = elements;
  if (textInput) {
    for (const name of textInput.getAttributeNames()) {
      const value = textInput.getAttribute(name);
      if (!OWN_ATTRIBUTE.test(name) && `${name}=${value}` !== "autocomplete=off")
        setAttribute(carrier, name, value);
    }
    if (carrier.id) for (const label of [...(textInput.labels ?? [])]) label.htmlFor = carrier.id;
    else carrier.id = textInput.id;
    textInput.remove();
  }
  carrier.style.display = "";
  setAttributes(carrier, { "aria-hidden": null, style: carrier.getAttribute("style") || null });
  // A message that the field wrote must not pass for the server's.
  if (error?.querySelector(`[${ADDED}]`)) error.replaceChildren();
  for (const [name] of BUTTONS) {
    const button = elements[name];
    if (button?.hasAttribute(NAMED)) setAttributes(button, { [NAMED]: false, "aria-label": null });
    setAttributes(button, { hidden: true, disabled: false, "aria-disabled": null });
  }
  setAttributes(unit, { hidden: false, "aria-hidden": null });
  setAttributes(root, {
    "data-enhanced": false,
    "data-empty": false,
    "data-overwrite": false,
    "data-pending": false,
    "data-invalid": !!error?.textContent?.trim(),
  });
}

/** Gives back the markup that the field found, with the current entry in it. */
export function giveBack(enhanced: Enhanced): void {
  const { input, view, textInput, settings, hadRole } = enhanced;
  if (!view) return;
  const { elements, attributes } = input;
  const { carrier, unit, description, error } = elements;
  const { current, isEnhanced } = view;
  const { exact, unreadable, text = "" } = current;
  setNativeValidity(carrier, "");
  restoreMarkup(elements, isEnhanced ? textInput : undefined);

  const hasError = !!error?.textContent?.trim();
  setAttributes(carrier, {
    ...valueAria(hadRole ? exact : null, hadRole ? settings : {}, settings.wirePower),
    role: hadRole ? "spinbutton" : null,
    "aria-invalid": hasError || attributes["aria-invalid"],
    "aria-describedby": joinWords(
      unit?.id,
      description?.id,
      hasError && error?.id,
      attributes["aria-describedby"],
    ),
    pattern: attributes.pattern,
  });
  // A morph may have written the server's value there.
  if (!isEnhanced || carrier.value !== enhanced.carried) return;
  carrier.value = toNative(current, carrierSettings(enhanced)) ?? "";
  if (!unreadable) return;
  // As the server does for refused text. By its `step`, `findInput` still finds it.
  if (carrier.type === "number") setAttributes(carrier, { "data-step": stepOf(carrier) || 1, type: "text" });
  // Some text, such as an ambiguous 1.234, would pass for a number.
  carrier.value = readPost(text, settings).unreadable ? text : INVALID + text;
}
