import { readDecimal, refuse, shift } from "../../core/decimal.ts";
import { type FieldOptions, placeOf } from "../../engine/index.ts";
import { withDefaults } from "../../field/options.ts";
import { wirePowerOf } from "../../field/settings.ts";
import type { ServerError } from "../../field/state.ts";
import type { Messages } from "../../locale/message-keys.ts";
import { registry } from "../../locale/registry.ts";
import type { Attributes } from "../../markup/attributes.ts";
import { readStored } from "../../markup/stored.ts";
import { readWire } from "../../markup/wire.ts";
import { ADDED } from "../../page/elements.ts";
import { languageOf } from "../../page/language.ts";
import type { Found } from "./find.ts";

/** The attributes that both inputs have, and that a page may change on either. */
export const SHARED = ["disabled", "readonly", "required", "form"];

/** The step of an input as the page has written it. HTML's default is 1, but a server that sends a fraction allows them. */
export function sentStepOf({ step, defaultValue, type }: HTMLInputElement): string {
  return step || (defaultValue.includes(".") || type !== "number" ? "any" : "");
}

/** The step that the page asks for. It is kept in `data-step`, since the engine writes to `step`. */
export function stepOf(carrier: HTMLInputElement): string {
  return carrier.dataset.step ?? sentStepOf(carrier);
}

/** Whether the message on show is one that the field wrote. */
export function isOwnMessage({ error }: Found): boolean {
  return !!error?.querySelector(`[${ADDED}]`);
}

/** The message that the server or the page has put in the error element. */
export function readError({ root, error }: Found): ServerError | undefined {
  const message = !error?.hidden && error?.textContent?.trim();
  if (!message) return;
  const { refused } = readStored(root.dataset.spinbutton);
  return { message, isVerdict: refused };
}

/** `pt-BR` falls back to `pt`, and `zh-TW` finds `zh-Hant` by its likely script. */
function messagesFor(root: Element, locale: string | undefined): Messages | undefined {
  const { languages } = registry();
  const tag = languages.size && (languageOf(root) ?? locale);
  if (!tag) return;
  const { language, script, region } = new Intl.Locale(tag).maximize();
  const candidates = [`${language}-${region}`, `${language}-${script}`, language === "no" ? "nb" : language];
  return candidates.map((candidate) => languages.get(candidate.toLowerCase())).find(Boolean);
}

/** The attributes for the visible input, without references to the parts that the field manages itself. */
export function readAttributes(found: Found): Attributes {
  const { root, carrier, unit, description, error } = found;
  // A label around the root would add the buttons' names to the field's.
  const attributes: Attributes = { "aria-label": root.closest("label")?.textContent?.trim() };
  // By name: reading `attributes` would make a node of each.
  for (const name of carrier.getAttributeNames())
    if (/text|both|nowhere/.test(`${placeOf(name)}`)) attributes[name] = carrier.getAttribute(name);
  // `aria-invalid` is kept only for a message elsewhere, as the field cannot know when that one goes.
  if (readError(found)) attributes["aria-invalid"] = undefined;
  const isAuthors = (id: string): boolean =>
    !id.startsWith("spinbutton-") && ![unit, description, error].some((part) => part?.id === id);
  attributes["aria-describedby"] =
    carrier.getAttribute("aria-describedby")?.split(" ").filter(isAuthors).join(" ") || undefined;
  return attributes;
}

/** A field's options as its markup gives them, under those that the program gives. */
export function readOptions({ root, carrier }: Found, given: FieldOptions): FieldOptions {
  const stored = readStored(root.dataset.spinbutton);
  if (stored.host === "preact") refuse("host", '"auto" for enhance', stored.host);
  const power = wirePowerOf({ format: given.format ?? stored.format });
  // As in HTML, an attribute that is no number counts as absent.
  const numberIn = (text: string): string | undefined => {
    const number = readDecimal(text);
    return number && shift(number, -power);
  };
  const stepText = stepOf(carrier);
  const ownStep = +stepText > 0 ? numberIn(stepText) : undefined;

  const fromMarkup: FieldOptions = {
    ...stored,
    min: numberIn(carrier.min) ?? stored.min,
    max: numberIn(carrier.max) ?? stored.max,
    step: ownStep ?? stored.step ?? (/^any$/i.test(stepText) ? undefined : numberIn("1")),
    origin: (ownStep && readWire(carrier.defaultValue, power).exact) || undefined,
    required: carrier.required,
    value: undefined,
    defaultValue: undefined,
    messages: { ...messagesFor(root, stored.locale), ...stored.messages },
  };
  return withDefaults(fromMarkup, given);
}
