import { activate, type Dormant } from "../../engine/activation.ts";
import { ADDED } from "../../engine/page.ts";
import { CONTROLLER, type Root } from "../../engine/scope.ts";
import { REGISTERED_EVENT } from "../../field/register.ts";
import { enhance, enhanceFor, type Field } from "./enhance.ts";
import { findInput } from "./find.ts";

const ROOTS = "[data-spinbutton]";
const WHEN_VISIBLE = /"activation"\s*:\s*"visible"/;
/** The browser alone would give another verdict on a field with one of these. */
const IS_JUDGED = /"(validate|text|refused)"\s*:/;

function isOurs(root: HTMLElement): boolean {
  return (
    root.isConnected && root.matches(ROOTS) && !/"host"\s*:\s*"preact"/.test(`${root.dataset.spinbutton}`)
  );
}

/** Enhances every field in the document that Preact does not host, now and later, and releases removed ones. */
export function watch(): void {
  const fields = new WeakMap<Element, Field>();

  function enhanceNow(root: Root, cause?: Event): void {
    try {
      if (root[CONTROLLER]) enhance(root, {});
      else fields.set(root, enhanceFor(root, undefined, cause));
    } catch (error) {
      // The field stays native, and the others carry on.
      console.error(error, root);
    }
  }

  function update(root: Root): void {
    (root[CONTROLLER] as Partial<Dormant> | undefined)?.withdraw?.();
    if (!isOurs(root)) {
      fields.get(root)?.destroy();
      return;
    }
    // A copy of an enhanced field cannot wait, as its text input does nothing yet.
    const input = !root[CONTROLLER] && !root.hasAttribute("data-enhanced") && findInput(root);
    const json = `${root.dataset.spinbutton}`;
    const start = (cause?: Event): void => enhanceNow(root, cause);
    if (input) activate(root, input, WHEN_VISIBLE.test(json) && !IS_JUDGED.test(json), start);
    else start();
  }

  function updateWithin(node: Node): void {
    if (node instanceof Element)
      for (const root of [node as Root, ...node.querySelectorAll<Root>(ROOTS)]) update(root);
  }

  new MutationObserver((records) => {
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      if (attributeName) updateWithin(target);
      removedNodes.forEach(updateWithin);
      for (const node of addedNodes) {
        // Every takeover adds parts, and none of them holds a field.
        if (!(node instanceof Element) || node.hasAttribute(ADDED)) continue;
        // A root may arrive before its input.
        const root = node.parentElement?.closest<Root>(ROOTS);
        updateWithin(root && node.contains(findInput(root) ?? null) ? root : node);
      }
    }
  }).observe(document, { subtree: true, childList: true, attributeFilter: ["data-spinbutton"] });

  const updateAll = (): void => updateWithin(document.documentElement);
  document.addEventListener(REGISTERED_EVENT, updateAll);
  updateAll();
}
