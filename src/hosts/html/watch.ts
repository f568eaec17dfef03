import { REGISTERED_EVENT } from "../../field/register.ts";
import { ADDED } from "../../page/elements.ts";
import { enhanceAfresh, type Field, fieldOf, takeInMovedField } from "./enhance.ts";
import { findInput, ROOTS } from "./find.ts";

/** Turbo leaves a placeholder in the new page, and moves a permanent input there a few microtasks later. */
const PERMANENT = "[data-turbo-permanent],[name^=turbo-permanent]";

function isOurs(root: HTMLElement): boolean {
  return (
    root.isConnected && root.matches(ROOTS) && !/"host"\s*:\s*"preact"/.test(`${root.dataset.spinbutton}`)
  );
}

/** Enhances every field in the document that no component hosts, now and later, and releases removed ones. */
export function watch(): void {
  const fields = new WeakSet<Field>();

  function update(root: HTMLElement, isLate = false): void {
    let field = fieldOf(root);
    try {
      if (!field && !isOurs(root)) return;
      field ??= takeInMovedField(root);
      if (!isLate && root.querySelector(PERMANENT)) {
        field?.refresh();
        setTimeout(update, 0, root, true);
      } else if (!field) fields.add(enhanceAfresh(root, {}, true));
      else if (!isOurs(root) && fields.has(field)) field.destroy();
      // One that is still native reads its markup again at the takeover.
      else if (isOurs(root) && root.hasAttribute("data-enhanced")) field.refresh();
    } catch (error) {
      // The field stays native, and the others carry on.
      console.error(error, root);
    }
  }

  function updateWithin(node: Node): void {
    if (node instanceof Element)
      for (const root of [node as HTMLElement, ...node.querySelectorAll<HTMLElement>(ROOTS)]) update(root);
  }

  function follow(records: MutationRecord[]): void {
    for (const { addedNodes, removedNodes } of records) {
      removedNodes.forEach(updateWithin);
      for (const node of addedNodes) {
        // Every takeover adds parts, and none of them holds a field.
        if (!(node instanceof Element) || node.hasAttribute(ADDED)) continue;
        // A root may arrive before its input.
        const root = node.parentElement?.closest<HTMLElement>(ROOTS);
        updateWithin(root && node.contains(findInput(root) ?? null) ? root : node);
      }
    }
  }

  new MutationObserver((records) => {
    for (const { target, attributeName } of records) if (attributeName) update(target as HTMLElement);
    // After the fields' own observers, as a field may follow its input to a new root.
    queueMicrotask(() => follow(records));
  }).observe(document, {
    subtree: true,
    childList: true,
    attributeFilter: ["data-spinbutton"],
  });

  const updateAll = (): void => updateWithin(document.documentElement);
  document.addEventListener(REGISTERED_EVENT, updateAll);
  updateAll();
}
