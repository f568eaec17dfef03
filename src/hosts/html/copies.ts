import { newId } from "../../markup/ids.ts";
import { ADDED, setAttributes } from "../../page/elements.ts";
import { treeOf } from "../../page/tree.ts";
import { type Found, ownAll } from "./find.ts";
import { restoreMarkup } from "./give-back.ts";
import { removeAddedParts } from "./missing-parts.ts";

/** Gives a copied field ids of its own, so that its label and messages are not the original's. */
function renameDuplicateIds(root: HTMLElement): void {
  for (const element of root.querySelectorAll("[id]")) {
    const { id } = element;
    const holders = treeOf(root).querySelectorAll(`[id=${JSON.stringify(id)}]`);
    if ([...holders].every((holder) => holder === element)) continue;
    element.id += `-${newId()}`;
    for (const name of ["for", "aria-labelledby", "aria-describedby"]) {
      for (const referrer of [root, ...root.querySelectorAll("*")]) {
        const ids = referrer.getAttribute(name)?.split(" ");
        setAttributes(referrer, {
          [name]: ids?.map((other) => (other === id ? element.id : other)).join(" "),
        });
      }
    }
  }
}

/** Text that a copy shows and that its number input cannot hold. */
export function unreadableTextIn({ root, carrier }: Found): string | undefined {
  if (carrier.value) return;
  return ownAll<HTMLInputElement>(root, `[${ADDED}][role=spinbutton]:not([aria-valuenow])`)[0]?.value;
}

/**
 * A clone, or a page from a history cache, has the markup of an enhanced field but no listeners.
 * This makes it native again, and says whether it was such a copy.
 */
export function restoreCopy(found: Found): boolean {
  const { root } = found;
  const added = ownAll<HTMLInputElement>(root, `[${ADDED}]`);
  if (!added.length && !root.hasAttribute("data-enhanced")) return false;
  renameDuplicateIds(root);
  restoreMarkup(
    found,
    added.find(({ localName }) => localName === "input"),
  );
  removeAddedParts(found);
  return true;
}
