import { ADDED } from "../../dom/elements.ts";
import { CONTROLLER, type Root } from "../../dom/shell/scope.ts";
import { startInTurn } from "../../dom/shell/slices.ts";
import { enhance } from "./enhance.ts";
import type { Field } from "./enhanced-field.ts";
import { findInput } from "./read-markup.ts";
import { REGISTERED_EVENT } from "./register.ts";

const ROOTS = "[data-spinbutton]";

function isOurs(root: HTMLElement): boolean {
  return (
    root.isConnected && root.matches(ROOTS) && !/"host"\s*:\s*"preact"/.test(`${root.dataset.spinbutton}`)
  );
}

/** Enhances every field in the document that Preact does not host, now and later, and releases removed ones. */
export function watch(): void {
  const fields = new WeakMap<Element, Field>();

  function settle(root: Root): void {
    try {
      if (!isOurs(root)) fields.get(root)?.destroy();
      else if (root[CONTROLLER]) enhance(root, {});
      else fields.set(root, enhance(root));
    } catch (error) {
      // The field stays native, and the others carry on.
      console.error(error, root);
    }
  }

  function settleWithin(node: Node): void {
    if (!(node instanceof Element)) return;
    for (const root of [node as Root, ...node.querySelectorAll<HTMLElement>(ROOTS)]) {
      if (isOurs(root)) startInTurn(() => settle(root));
      else settle(root);
    }
  }

  /** htmx and Turbo focus an input as they add it. Nobody has typed there yet, so it need not stay native. */
  function settleFocused(added: Node): void {
    const input = document.activeElement as HTMLElement;
    const root = added.contains(input) && input.closest<Root>(ROOTS);
    if (!root || root[CONTROLLER] || !isOurs(root) || input !== findInput(root)) return;
    input.blur();
    settle(root);
    input.focus({ preventScroll: true });
  }

  new MutationObserver((records) => {
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      if (attributeName) settleWithin(target);
      removedNodes.forEach(settleWithin);
      for (const node of addedNodes) {
        // Every takeover adds parts, and none of them holds a field.
        if (!(node instanceof Element) || node.hasAttribute(ADDED)) continue;
        settleFocused(node);
        // A root may arrive before its input.
        const root = node.parentElement?.closest<Root>(ROOTS);
        settleWithin(root && !root[CONTROLLER] && node.contains(findInput(root)) ? root : node);
      }
    }
  }).observe(document, { subtree: true, childList: true, attributeFilter: ["data-spinbutton", "lang"] });

  const settleAll = (): void => settleWithin(document.documentElement);
  document.addEventListener(REGISTERED_EVENT, settleAll);
  settleAll();
}
