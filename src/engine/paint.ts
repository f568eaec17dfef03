import { say } from "../locale/messages.ts";
import { type View, view } from "../markup/view.ts";
import { readSent, toCarried, toNative } from "../markup/wire.ts";
import { hasFocus } from "../page/editing.ts";
import { create, hideVisually, setAttribute, setAttributes } from "../page/elements.ts";
import { ofInput, setNativeValidity, setNativeValue } from "../page/native.ts";
import type { Field } from "./field.ts";
import { paintMessages } from "./paint-message.ts";
import { paintText } from "./paint-text.ts";
import { attempted } from "./scope.ts";
import { carrierSettings } from "./sources.ts";

let announcements = 0;

/** What an announcement is about. It goes when this changes. */
function subjectOf({ input, state }: Field): string {
  return `${ofInput(input, "value")} ${state.validity.pending}`;
}

/** Speaks through a live region, for what the focused input does not say by itself. */
export function announce(field: Field, text: string): void {
  field.painted.announcedFor = subjectOf(field);
  // Orca drops a text equal to the last one, even after a clear, so every other one ends in a space.
  if (text || field.status.firstChild)
    hideVisually(field.status).textContent = text && text + (announcements++ % 2 ? "\u00a0" : "");
}

export function viewOf({ state, settings, options, input, textSettings }: Field): View {
  const isAttempted = attempted.has(input.form ?? input);
  return view(state, settings, { options, hasFocus: hasFocus(input), isAttempted, textSettings });
}

function paintCarrier(field: Field, { current, isEnhanced, isDraft }: View): void {
  const { carrier } = field.elements;
  const held = ofInput(carrier, "value");
  const settings = carrierSettings(field);
  const wanted = (isEnhanced ? toCarried : toNative)(current, settings) ?? "";
  // What somebody is typing into the server's input is theirs, spelling included.
  const isTheirs =
    !isEnhanced && (isDraft || current.unreadable || readSent(held, settings).exact === current.exact);
  if (held !== wanted && !isTheirs) setNativeValue(carrier, wanted);
  field.painted.carried = ofInput(carrier, "value");
  field.painted.isHidden = !isEnhanced && ofInput(carrier, "validity").badInput;
}

/** Orca reads an empty spin button as zero. `aria-description` says otherwise, but `aria-describedby` overrides it. */
function paintEmptyNote(field: Field, isEmpty: boolean): HTMLElement | undefined {
  const { root } = field.elements;
  const text = isEmpty ? say(field, "empty") : undefined;
  setAttribute(field.input, "aria-description", text);
  if (!text) return;
  field.emptyNote ??= create(root, "span", { hidden: true, "aria-hidden": true });
  const note = field.emptyNote;
  if (note.textContent !== text) note.textContent = text;
  if (!note.parentNode) root.append(note);
  return note;
}

/** Copies a view into the page. */
export function paint(field: Field, shown: View): void {
  const { elements, input, state } = field;
  const { root, carrier, unit } = elements;
  const { isEnhanced, text, aria, messages, objection } = shown;

  if (isEnhanced && !state.isComposing) paintText(field, text);
  paintCarrier(field, shown);
  const emptyNote = isEnhanced && paintEmptyNote(field, !!aria.role && !text.trim());
  // A number input is a spin button already. Told so, Firefox builds it anew, and Orca names it again.
  const keepsRole = aria.role && !isEnhanced && carrier.type === "number";
  setAttributes(input, keepsRole ? { ...aria, role: input.getAttribute("role") } : aria);
  setAttribute(root, "data-pending", !!shown.validity.pending);
  // Not `disabled`: a button disabled under the pointer loses its release.
  for (const name of ["up", "down"] as const)
    setAttributes(elements[name], { "aria-disabled": !shown.buttons[name] || null });
  // `aria-hidden`, because Chromium exposes what `content-visibility` skips.
  if (isEnhanced)
    setAttributes(unit, {
      hidden: !shown.showsUnit || !(field.settings.codec.unit || unit?.textContent),
      "aria-hidden": true,
    });
  paintMessages(field, messages, !isEnhanced && unit, emptyNote);
  // Last, or Firefox goes on telling Orca that a corrected entry is invalid.
  for (const each of [input, carrier])
    if (objection || ofInput(each, "validity").customError) setNativeValidity(each, objection);
  if (field.painted.announcedFor !== subjectOf(field) && field.status.firstChild) announce(field, "");
}
