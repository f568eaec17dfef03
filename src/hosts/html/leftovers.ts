import { ADDED, setAttributes } from "../../dom/elements.ts";
import { newId } from "../../markup/ids.ts";
import { VISIBLE_ATTRIBUTE } from "./read-markup.ts";

/** Gives a copied field ids of its own, so that its label and messages are not the original's. */
export function renameDuplicateIds(root: HTMLElement): void {
  const scope = root.isConnected ? (root.getRootNode() as Document) : document;
  for (const element of root.querySelectorAll("[id]")) {
    const { id } = element;
    const holders = scope.querySelectorAll(`[id=${JSON.stringify(id)}]`);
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

/** Turns an enhanced field, or a lifeless copy of one, back into the server's markup. */
export function restoreNative(root: HTMLElement, carrier: HTMLInputElement): void {
  const text = root.querySelector<HTMLInputElement>(`input[${ADDED}]`);
  if (text) {
    for (const { name, value } of text.attributes) {
      // These may be the field's own choice. The carrier has kept the author's.
      if (VISIBLE_ATTRIBUTE.test(name) && !/^(autocomplete|inputmode)/.test(name))
        carrier.setAttribute(name, value);
    }
    carrier.id ||= text.id;
    for (const label of [...(text.labels ?? [])]) label.htmlFor = carrier.id;
    if (!root.contains(carrier)) text.after(carrier);
  }
  carrier.style.display = "";
  const step = carrier.dataset.step ?? carrier.step;
  setAttributes(carrier, {
    step: step || null,
    "data-step": null,
    "aria-valuenow": null,
    "aria-hidden": null,
  });
  // A message that the field wrote must not pass for the server's.
  root.querySelector(`.spinbutton-error>[${ADDED}]`)?.parentElement?.replaceChildren();
  for (const element of root.querySelectorAll(`[${ADDED}]`)) {
    if (element.contains(carrier)) element.before(carrier);
    element.remove();
  }
  for (const button of root.querySelectorAll(".spinbutton-up,.spinbutton-down,.spinbutton-clear"))
    setAttributes(button, { hidden: true });
  setAttributes(root.querySelector(".spinbutton-unit"), { hidden: false, "aria-hidden": null });
  setAttributes(root, { "data-enhanced": false });
}
