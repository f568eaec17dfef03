import { carrierSettings, nativeValue, setNativeValidity, setNativeValue } from "../../engine/carrier.ts";
import { defaultOf } from "../../engine/configuration.ts";
import { type Field, isEnhanced } from "../../engine/field.ts";
import { ADDED, hasFocus, setAttribute, setAttributes } from "../../engine/page.ts";
import { BUTTONS, NAMED } from "../../engine/paint-shell.ts";
import type { Elements } from "../../engine/shell.ts";
import { currentOf } from "../../field/state.ts";
import { joinWords, nativeStep, valueAria } from "../../markup/attributes.ts";
import { INVALID, readPost, toNative } from "../../markup/wire.ts";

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
  for (const note of root.querySelectorAll(`:scope>span[${ADDED}]`)) note.remove();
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
    "data-invalid": !!error?.textContent?.trim(),
  });
}

/** Gives back the markup that the field found, with the current entry in it. */
export function giveBack(field: Field): void {
  const { elements, textInput, settings, options } = field;
  const { carrier, unit, description, error } = elements;
  const current = currentOf(field.state, settings);
  const { exact, unreadable, text = "" } = current;
  const hadFocus = hasFocus(textInput);
  setNativeValidity(carrier, "");
  restoreMarkup(elements, isEnhanced(field) ? textInput : undefined);

  const hasError = !!error?.textContent?.trim();
  setAttributes(carrier, {
    ...valueAria(field.hadRole ? exact : null, field.hadRole ? settings : {}, settings.wirePower),
    role: field.hadRole ? "spinbutton" : null,
    "aria-invalid": hasError || options.attributes?.["aria-invalid"],
    "aria-describedby": joinWords(
      unit?.id,
      description?.id,
      hasError && error?.id,
      options.attributes?.["aria-describedby"],
    ),
  });
  if (carrier.step) carrier.step = nativeStep(settings, defaultOf(field).exact);
  // A morph may have written the server's value there.
  const isOurs = isEnhanced(field) && nativeValue(carrier) === field.carried;
  if (isOurs) setNativeValue(carrier, toNative(current, carrierSettings(field)) ?? "");
  if (unreadable && isOurs) {
    // As the server does for refused text. Some, such as an ambiguous 1.234, would pass for a number.
    carrier.type = "text";
    setNativeValue(carrier, readPost(text, settings).unreadable ? text : INVALID + text);
  }
  if (hadFocus) carrier.focus();
}
