import type { Elements } from "../../engine/index.ts";
import { ADDED } from "../../engine/index.ts";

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

/** The server's input. It is a text input under some options, and when it shows unreadable text again. */
export function findInput(root: HTMLElement): HTMLInputElement | undefined {
  const isText = SENDS_TEXT.test(root.dataset.spinbutton ?? "");
  const text = isText ? "[type=text],:not([type])" : "[type=text][step]";
  return ownAll<HTMLInputElement>(root, `input:is([type=number],${text}):not([${ADDED}])`)[0];
}

export function findElements(root: HTMLElement, carrier: HTMLInputElement): Found {
  const found: Record<string, HTMLElement> = { root, carrier };
  for (const element of ownAll(root, "label,[class*=spinbutton-]")) {
    const name = element.localName === "label" ? "label" : PART.exec(element.className)?.[1];
    if (name) found[name] ??= element;
  }
  return found as Found;
}
