import type { FieldOptions } from "../../engine/index.ts";
import type { Settings } from "../../field/settings.ts";
import { rangeWidth } from "../../markup/width.ts";
import { ADDED, setAttribute } from "../../page/elements.ts";
import { complete, type Enhanced, takeOptions, update } from "./enhanced.ts";
import { type Found, findElements } from "./find.ts";
import { isOwnMessage, readError, SHARED, sentStepOf } from "./read-markup.ts";

const CONSTRAINTS = ["min", "max", "step", ...SHARED];
const WATCHED = [...CONSTRAINTS, "class", "style", "data-spinbutton", "data-step", ADDED];

/** `value` is watched on the carrier alone, as the field writes the text input's at every key. */
export function observeMarkup({ observer, input: { elements } }: Enhanced): void {
  observer.observe(elements.root, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: WATCHED,
  });
  observer.observe(elements.carrier, { attributeFilter: ["value"] });
}

/** The width and the unit were written for the previous options. They stay as long as the new ones ask for the same. */
function followLooks(
  { input, settings }: Enhanced,
  { root, unit }: Found,
  options: FieldOptions,
  previous: Settings,
): void {
  // `complete` writes the new one.
  if (rangeWidth(options, settings, null) !== rangeWidth(input.options, previous, null))
    root.removeAttribute("data-width");
  if (unit && settings.codec.unit !== previous.codec.unit) unit.textContent = settings.codec.unit ?? "";
}

/** Takes in what only the records tell. This must come before a waiting field starts, which writes over the step and the message. */
export function readRecords(enhanced: Enhanced, records: MutationRecord[]): void {
  const { textInput, input } = enhanced;
  const { elements } = input;
  const { carrier } = elements;
  for (const { target, attributeName: name } of records) {
    // The text input has the id, so a page's script finds that one as easily as the named one.
    const isOnText = target === textInput && name && CONSTRAINTS.includes(name);
    if (isOnText) setAttribute(carrier, name, textInput.getAttribute(name));
    const isStep = name === "step" && (isOnText || target === carrier);
    if (isStep && carrier.hasAttribute("data-step")) carrier.dataset.step = sentStepOf(carrier);
    const isInError = !name && [target, target.parentNode].includes(elements.error as Node);
    if (isInError && !isOwnMessage(elements)) enhanced.input = { ...input, error: readError(elements) };
  }
}

/** Takes in the markup as it is now. From the takeover on, it also adds the parts that the markup lacks. */
export function follow(enhanced: Enhanced, isTakingOver: boolean): void {
  const { input: before, settings: previous } = enhanced;
  const { root, carrier } = before.elements;
  const found = findElements(root, carrier);
  // A morph of a field that is still native writes the server's value, and takes this mark away.
  const isMorphed = !carrier.hasAttribute("data-step");
  const error =
    found.error !== before.elements.error && !isOwnMessage(found) ? readError(found) : before.error;
  // The other attributes have left the carrier, so they are taken from the last update.
  const attributes = { ...before.attributes };
  for (const name of ["class", ...SHARED]) attributes[name] = carrier.getAttribute(name);
  const options = takeOptions(enhanced, found, before.options.id, isMorphed);
  followLooks(enhanced, found, options, previous);
  const elements = isTakingOver || enhanced.view?.isEnhanced ? complete(enhanced, found, options) : found;
  update(enhanced, { elements, options, attributes, error, answer: isMorphed ? {} : before.answer });
}
