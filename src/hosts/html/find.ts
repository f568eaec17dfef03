import type { Elements } from "../../engine/index.ts";
import { ADDED } from "../../page/elements.ts";

export const ROOTS = "[data-spinbutton]";

/** Whatever lies inside one of these is the author's content, which may hold fields of its own. */
const SLOT =
  ".spinbutton-start,.spinbutton-end,.spinbutton-description,.spinbutton-error,[data-spinbutton],[data-entry]";
const PART = /(?:^|\s)spinbutton-(\w+)(?!\S)/;
const SENDS_TEXT = /"((fallback|input)"\s*:\s*"text"|stepping"\s*:\s*false)/;

export type Found = Elements & { readonly control?: HTMLElement };

/** The elements that match, in the root but outside its slots. */
export function ownAll<Match extends HTMLElement>(root: HTMLElement, selector: string): Match[] {
  return [...root.querySelectorAll<Match>(selector)].filter((element) => {
    const slot = element.parentElement?.closest(SLOT);
    return !slot || slot.contains(root);
  });
}

/** The server's input. It is a text input under some options, and when it shows unreadable text again. Of several, the one with `id`. */
export function findInput(root: HTMLElement, id?: string): HTMLInputElement | undefined {
  const isText = SENDS_TEXT.test(root.dataset.spinbutton ?? "");
  const text = isText ? "[type=text],:not([type])" : "[type=text][step]";
  const inputs = ownAll<HTMLInputElement>(root, `input:is([type=number],${text}):not([${ADDED}])`);
  return inputs.find((input) => input.id === id) ?? inputs[0];
}

export function findElements(root: HTMLElement, carrier: HTMLInputElement): Found {
  const found: Record<string, HTMLElement> = { root, carrier };
  for (const element of ownAll(root, "label,[class*=spinbutton-]")) {
    const name = element.localName === "label" ? "label" : PART.exec(element.className)?.[1];
    // A part that the page brings later takes the place of the one that the field made.
    if (name && (!found[name] || found[name].hasAttribute(ADDED))) found[name] = element;
  }
  return found as Found;
}
