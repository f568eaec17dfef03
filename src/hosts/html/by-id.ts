import { leftIn } from "../../engine/index.ts";
import { registry } from "../../locale/registry.ts";
import { ADDED } from "../../page/elements.ts";
import type { Enhanced } from "./enhanced.ts";
import { findInput, ownAll, ROOTS } from "./find.ts";

// A library finds an input by its id, and moves, replaces or removes it. The field has two, and the other must follow.

/** Either input of a field, unless a morph has rewritten it. */
const UNTOUCHED = `input:is([${ADDED}],[data-step])`;

/** Each field's text input, and how to have that field read its markup now. */
export const textInputs = new WeakMap<Element, () => void>();

/** A morph has made one field's text input the server's input of another. That one gets a copy. */
export function leaveCopy(textInput: HTMLInputElement): HTMLInputElement {
  const copy = textInput.cloneNode() as HTMLInputElement;
  textInput.replaceWith(copy);
  const left = leftIn.get(textInput);
  if (left !== undefined) leftIn.set(copy, left);
  return copy;
}

/** Follows an input that was kept through a swap, as with `hx-preserve`, or moved by a morph. Returns the root that the field is in now. */
export function followKeptInput({ input, textInput, view }: Enhanced): HTMLElement {
  const { root, carrier } = input.elements;
  for (const own of view?.isEnhanced ? [textInput, carrier] : []) {
    // A Turbo stream keeps a copy.
    const twin = own.isConnected ? null : own.ownerDocument.getElementById(own.id);
    if (twin?.matches(`${UNTOUCHED}[data-turbo-permanent]`)) twin.replaceWith(own);
    if (!own.isConnected || root.contains(own)) continue;
    const next = own.closest<HTMLElement>(ROOTS);
    const isFree = next && !registry().enhanced.has(next);
    if (!own.matches(UNTOUCHED)) {
      // A morph that reorders rows builds a new root around the input with the id, and drops the old one.
      if (own === textInput && isFree && !root.isConnected) return next;
      if (own === textInput) leaveCopy(own);
      continue;
    }
    // Turbo has yet to put the old page in its cache, and the field is about to take its parts away.
    if (!root.isConnected) root.replaceWith(root.cloneNode(true));
    if (own === textInput) own.after(carrier);
    if (!isFree) break;
    // Turbo leaves a copy in the old root, and a page from its cache has copies too.
    for (const each of [root, next])
      for (const stale of ownAll(each, `${UNTOUCHED},:scope>span[${ADDED}]`))
        if (stale !== textInput && stale !== carrier) stale.remove();
    return next;
  }
  return root;
}

/** Follows an input that was replaced or removed while the rest of the field stayed. Returns whether one was. */
export function followLostInput({ input, textInput }: Enhanced, root: HTMLElement): boolean {
  const { carrier } = input.elements;
  // A morph or a swap of the whole root takes the live region away.
  if (!root.querySelector(`:scope>span[${ADDED}]`)) return false;
  const sent = findInput(root, textInput.id);
  if (sent === textInput || (root.contains(textInput) && root.contains(carrier))) return false;
  if (sent && sent !== carrier) carrier.replaceWith(sent);
  else for (const own of [textInput, carrier]) if (root.contains(own)) own.remove();
  return true;
}
