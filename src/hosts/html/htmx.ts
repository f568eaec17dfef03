import { findInput } from "./read-markup.ts";

/** `hx-include="#price"` finds the text input, which has the id but no name. This sends the carrier for it. */
export function includeById(event: Event): void {
  const { elt, formData } = (event as CustomEvent<{ elt?: Element; formData?: FormData }>).detail;
  const holder = elt?.closest("[hx-include],[data-hx-include]");
  const selectors = holder?.getAttribute("hx-include") ?? holder?.getAttribute("data-hx-include");
  const sent = new Set(formData?.keys());
  for (const selector of selectors?.split(",") ?? []) {
    const id = /^\s*#([\w-]+)\s*$/.exec(selector)?.[1] ?? "";
    const root = document.getElementById(id)?.closest<HTMLElement>("[data-enhanced]");
    const carrier = root && findInput(root);
    if (carrier?.name && !sent.has(carrier.name) && !carrier.matches(":disabled"))
      formData?.append(carrier.name, carrier.value);
  }
}
