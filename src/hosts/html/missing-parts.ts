import { ADDED, create, hasFocus, setAttributes } from "../../dom/elements.ts";
import type { FieldOptions } from "../../dom/spin/spin-api.ts";
import { newId } from "../../markup/ids.ts";

/** The parts that a field has made, by name. After a morph the same ones go back, so a press is not cut short. */
export type AddedParts = Record<string, HTMLElement>;

/** Places the text input and adds the parts that the server's markup lacks. The carrier is never moved. */
export function addMissingParts(
  root: HTMLElement,
  carrier: HTMLElement,
  textInput: HTMLElement,
  options: FieldOptions,
  added: AddedParts,
): void {
  const find = (name: string): HTMLElement | null => root.querySelector(`.spinbutton-${name}`);
  const make = (name: string, tag: "div" | "button"): HTMLElement => {
    added[name] ??= create(tag, { class: `spinbutton-${name}` });
    return added[name];
  };

  let control = find("control");
  // A server with buttons of its own has its own layout too.
  if (!control && !find("up")) {
    control = make("control", "div");
    // Inside a wrapping label, the buttons' names would become part of the field's.
    const label = root.querySelector("label");
    if (label?.contains(carrier)) label.after(control);
    else carrier.before(control);
  }
  if (control?.hasAttribute(ADDED)) {
    // htmx resets the root's class when a swap settles.
    root.classList.toggle("spinbutton", true);
    // Where there is `moveBefore`, the focus stays through the move.
    if (textInput.parentNode !== control)
      ((hasFocus(textInput) && control.moveBefore) || control.insertBefore).call(
        control,
        textInput,
        control.firstChild,
      );
  } else if (textInput.nextSibling !== carrier) carrier.before(textInput);

  const hasSteppers = options.buttons !== false;
  const wanted = { clear: options.clearable, down: hasSteppers, up: hasSteppers };
  for (const [name, isWanted] of Object.entries(wanted)) {
    if (!isWanted) added[name]?.remove();
    else if (!find(name)) control?.append(make(name, "button"));
    // A server's button must neither submit the form nor add a tab stop.
    setAttributes(find(name), { type: "button", tabindex: -1 });
  }

  const error = find("error") ?? root.appendChild(make("error", "div"));
  error.hidden = false;
  if (!error.matches("[aria-live],[role=alert]")) error.setAttribute("aria-live", "polite");
  // A morph makes new elements out of old ones, unless they have an id.
  for (const element of root.querySelectorAll(`[${ADDED}]:not([id],input)`)) element.id = newId();
}
