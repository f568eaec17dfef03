import { ADDED } from "../../engine/index.ts";
import { findInput } from "./find.ts";

const TAKES_ONE = /((?:^|,)\s*(?:find|next|previous) [^,]+?)(?=\s*(?:\/>)?\s*(?:,|$))/g;

/** Gives each carrier its text input's id until the current script ends. htmx then finds both, and sends the named one. */
function lendIds(): void {
  for (const textInput of document.querySelectorAll(`input[${ADDED}]`)) {
    const root = textInput.closest<HTMLElement>("[data-enhanced]");
    const carrier = root && findInput(root);
    if (!carrier || carrier.id) continue;
    carrier.id = textInput.id;
    queueMicrotask(() => carrier.removeAttribute("id"));
  }
}

/** `find input`, `next input` and `previous input` take one element, which must be the named one. */
function passOverTextInputs(element: Element | null): void {
  if (!element) return;
  for (const name of ["hx-include", "data-hx-include"]) {
    const selectors = element.getAttribute(name) ?? "";
    const narrowed = selectors.replace(TAKES_ONE, `$1:not([${ADDED}])`);
    if (narrowed === selectors || selectors.includes(ADDED)) continue;
    element.setAttribute(name, narrowed);
    queueMicrotask(() => element.setAttribute(name, selectors));
  }
  // htmx inherits the attribute.
  passOverTextInputs(element.parentElement);
}

/**
 * `hx-include="#price"` finds the text input, which has the id but no name. This listener for `htmx:confirm` comes just
 * before htmx gathers its values, so that htmx's own rules for selectors, inheritance and `hx-params` all hold.
 */
export function includeById(event: Event): void {
  const { detail } = event as CustomEvent<{ elt?: Element; issueRequest?: (...given: unknown[]) => unknown }>;
  const { elt, issueRequest } = detail;
  if (!elt?.closest("[hx-include],[data-hx-include]")) return;
  const prepare = (): void => {
    lendIds();
    passOverTextInputs(elt);
  };
  prepare();
  // A page with a dialog of its own goes on later.
  detail.issueRequest = (...given) => {
    prepare();
    return issueRequest?.(...given);
  };
}
