import { readDecimal, refuse, shift } from "../../core/decimal.ts";
import { ADDED, languageOf } from "../../dom/elements.ts";
import type { FieldOptions } from "../../dom/spin/spin-api.ts";
import type { Messages } from "../../locale/messages.ts";
import { registry } from "../../locale/registry.ts";
import type { Attributes } from "../../markup/options.ts";
import { scaleOf } from "../../markup/settings.ts";
import { readStored } from "../../markup/stored.ts";
import { readWire } from "../../markup/wire.ts";

/** The attributes that both inputs have, and that a page may change on either. */
export const SHARED = ["disabled", "readonly", "required", "form"];

/** The attributes of a server's input that belong on the visible one. */
export const VISIBLE_ATTRIBUTE =
  /^(aria-(?!value|invalid|description|hidden)|(class|form|disabled|readonly|required|autocomplete|autofocus|placeholder|title|tabindex|accesskey|inputmode|enterkeyhint|maxlength|list|lang|dir|data-testid)$)/;

/** The server's input. It is a text input when it shows unreadable text again. */
export function findInput(root: HTMLElement): HTMLInputElement | null {
  return root.querySelector(`input:is([type=number],[type=text][step]):not([${ADDED}])`);
}

/** The step that the page asks for. HTML's default is 1, but a server that sends a fraction plainly allows them. */
export function stepOf({ dataset, step, defaultValue }: HTMLInputElement): string {
  return dataset.step ?? (step || (defaultValue.includes(".") ? "any" : ""));
}

/** The server's message. When the one on show was written by the field, `known` still holds. */
export function readError(root: HTMLElement, known?: string): string | undefined {
  const element = root.querySelector(".spinbutton-error:not([hidden])");
  return element?.querySelector(`[${ADDED}]`) ? known : element?.textContent?.trim() || undefined;
}

/** `pt-BR` falls back to `pt`, and `zh-TW` finds `zh-Hant` by its likely script. */
function messagesFor(tag: string | undefined): Messages | undefined {
  const { languages } = registry();
  if (!tag || !languages.size) return;
  const { language, script, region } = new Intl.Locale(tag).maximize();
  const candidates = [`${language}-${region}`, `${language}-${script}`, language === "no" ? "nb" : language];
  return candidates.map((candidate) => languages.get(candidate.toLowerCase())).find(Boolean);
}

/** The attributes for the visible input, without references to the parts that the field manages itself. */
export function readAttributes(root: HTMLElement, carrier: HTMLInputElement): Attributes {
  // A label around the root would lend the field the names of its buttons too.
  const attributes: Attributes = { "aria-label": root.closest("label")?.textContent?.trim() };
  // By name: reading `attributes` would make a node of each.
  for (const name of carrier.getAttributeNames())
    if (VISIBLE_ATTRIBUTE.test(name)) attributes[name] = carrier.getAttribute(name);
  // A server that shows its message elsewhere is the only one who knows when it is over.
  if (!readError(root)) attributes["aria-invalid"] = carrier.getAttribute("aria-invalid");
  const isAuthors = (id: string): boolean =>
    !id.startsWith("spinbutton-") && !root.querySelector(`[id=${JSON.stringify(id)}][class*=spinbutton-]`);
  attributes["aria-describedby"] = carrier
    .getAttribute("aria-describedby")
    ?.split(" ")
    .filter(isAuthors)
    .join(" ");
  return attributes;
}

/** A field's options as its markup gives them, under those that the program gives. */
export function readOptions(root: HTMLElement, carrier: HTMLInputElement, given: FieldOptions): FieldOptions {
  const stored = readStored(root.dataset.spinbutton);
  if (stored.host === "preact") refuse("host", '"auto" for enhance', stored.host);
  const scale = scaleOf({ ...stored, ...given });
  // As in HTML, an attribute that is no number counts as absent.
  const numberIn = (text: string): string | undefined => {
    const number = readDecimal(text);
    return number && shift(number, -scale);
  };
  const defaultValue = readWire(carrier.defaultValue, scale).exact;
  const stepText = stepOf(carrier);
  const ownStep = +stepText > 0 ? numberIn(stepText) : undefined;

  return {
    ...stored,
    min: numberIn(carrier.min) ?? stored.min,
    max: numberIn(carrier.max) ?? stored.max,
    step: ownStep ?? stored.step ?? (/^any$/i.test(stepText) ? undefined : numberIn("1")),
    origin: (ownStep && defaultValue) || undefined,
    required: carrier.required,
    value: undefined,
    defaultValue,
    ...given,
    messages: { ...messagesFor(languageOf(root) ?? stored.locale), ...stored.messages, ...given.messages },
  };
}
