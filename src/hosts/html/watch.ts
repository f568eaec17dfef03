import { ADDED } from "../../engine/index.ts";
import { REGISTERED_EVENT } from "../../field/register.ts";
import { enhanceWhenNeeded, type Field, fieldOf } from "./enhance.ts";
import { findInput } from "./find.ts";

const ROOTS = "[data-spinbutton]";

function isOurs(root: HTMLElement): boolean {
  return (
    root.isConnected && root.matches(ROOTS) && !/"host"\s*:\s*"preact"/.test(`${root.dataset.spinbutton}`)
  );
}

/** Enhances every field in the document that no component hosts, now and later, and releases removed ones. */
export function watch(): void {
  const fields = new WeakMap<Element, Field>();

  function update(root: HTMLElement): void {
    const field = fieldOf(root);
    try {
      if (!isOurs(root)) fields.get(root)?.destroy();
      else if (!field) fields.set(root, enhanceWhenNeeded(root));
      // One that is still native reads its markup again at the takeover.
      else if (root.hasAttribute("data-enhanced")) field.refresh();
    } catch (error) {
      // The field stays native, and the others carry on.
      console.error(error, root);
    }
  }

  function updateWithin(node: Node): void {
    if (node instanceof Element)
      for (const root of [node as HTMLElement, ...node.querySelectorAll<HTMLElement>(ROOTS)]) update(root);
  }

  new MutationObserver((records) => {
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      if (attributeName) updateWithin(target);
      removedNodes.forEach(updateWithin);
      for (const node of addedNodes) {
        // Every takeover adds parts, and none of them holds a field.
        if (!(node instanceof Element) || node.hasAttribute(ADDED)) continue;
        // A root may arrive before its input.
        const root = node.parentElement?.closest<HTMLElement>(ROOTS);
        updateWithin(root && node.contains(findInput(root) ?? null) ? root : node);
      }
    }
  }).observe(document, { subtree: true, childList: true, attributeFilter: ["data-spinbutton"] });

  const updateAll = (): void => updateWithin(document.documentElement);
  document.addEventListener(REGISTERED_EVENT, updateAll);
  updateAll();
}
