import type { FieldOptions } from "../../engine/index.ts";
import { hasSteppers } from "../../field/options.ts";
import { newId } from "../../markup/ids.ts";
import { describePart, type PartName } from "../../markup/parts.ts";
import { hasFocus } from "../../page/editing.ts";
import { ADDED, create, setAttribute, setAttributes } from "../../page/elements.ts";
import { type Found, ownAll } from "./find.ts";

/** The parts that a field has made, by name. After a morph the same ones go back, so a press is not cut short. */
export type AddedParts = { [Name in PartName]?: HTMLElement };

/** Places the text input and adds the parts that the server's markup lacks. The carrier is never moved. */
export function addMissingParts(
  found: Found,
  textInput: HTMLElement,
  options: FieldOptions,
  added: AddedParts,
): Found {
  const { root, carrier, label } = found;
  const parts = { ...found };
  const make = (name: PartName, tag: "div" | "button"): HTMLElement => {
    // A morph makes new elements out of old ones, unless they have an id.
    added[name] ??= create(root, tag, { ...describePart(name, ""), id: newId() });
    return added[name];
  };

  // A server with buttons of its own has its own layout too.
  if (!parts.control && !parts.up) {
    parts.control = make("control", "div");
    // Inside a wrapping label, the buttons' names would become part of the field's.
    if (label?.contains(carrier)) label.after(parts.control);
    else carrier.before(parts.control);
  }
  const { control } = parts;
  if (control?.hasAttribute(ADDED)) {
    // htmx resets the root's class when a swap settles.
    root.classList.toggle("spinbutton", true);
    // Where there is `moveBefore`, the focus stays through the move.
    const move = (hasFocus(textInput) && control.moveBefore) || control.insertBefore;
    if (textInput.parentNode !== control) move.call(control, textInput, control.firstChild);
  } else if (textInput.nextSibling !== carrier) carrier.before(textInput);

  for (const name of ["clear", "down", "up"] as const) {
    const isWanted = name === "clear" ? options.clearable : hasSteppers(options);
    if (isWanted) parts[name] ??= control?.appendChild(make(name, "button"));
    else if (parts[name] === added[name]) parts[name] = added[name]?.remove() ?? undefined;
    // A server's button must neither submit the form nor add a tab stop.
    setAttributes(parts[name], { type: "button", tabindex: -1 });
  }

  parts.error ??= root.appendChild(make("error", "div"));
  if (parts.error !== added.error) added.error?.remove();
  setAttribute(parts.error, "hidden", false);
  if (!parts.error.matches("[aria-live],[role=alert]")) parts.error.setAttribute("aria-live", "polite");
  return parts;
}

export function removeAddedParts({ root, carrier, control }: Found): void {
  if (control?.hasAttribute(ADDED)) {
    root.classList.remove("spinbutton");
    setAttribute(root, "class", root.className || null);
  }
  for (const element of ownAll(root, `[${ADDED}]`)) {
    if (element.contains(carrier)) element.before(carrier);
    element.remove();
  }
  // The engine has made the carrier's own step "any".
  setAttributes(carrier, {
    step: (carrier.hasAttribute("step") && (carrier.dataset.step ?? carrier.step)) || null,
    "data-step": null,
  });
}
