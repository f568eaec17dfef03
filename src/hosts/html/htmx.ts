import { ADDED } from "../../page/elements.ts";
import { listen, onAny } from "../../page/events.ts";
import type { Enhanced } from "./enhanced.ts";

// The text input has the id, so htmx finds that one. But the name and htmx's listeners are on the carrier.

/** How htmx 4 marks an element that it listens to. */
export const POWERED = "data-htmx-powered";

export function suitHtmx(enhanced: Enhanced): void {
  const { textInput, life } = enhanced;
  Object.assign(textInput, {
    /** `hx-include` sends the named controls inside each element that it finds. */
    querySelectorAll: (selector: string) =>
      /^(input|\[name])/.test(selector) ? [enhanced.input.elements.carrier] : [],
    /** A morph that writes here goes on to remove the carrier's listeners and delayed requests, unless it has left. */
    setAttribute(name: string, value: string): void {
      const { carrier } = enhanced.input.elements;
      if (name.includes("hx-") && carrier.hasAttribute(POWERED)) carrier.remove();
      Element.prototype.setAttribute.call(textInput, name, value);
    },
  });
  // After that morph, the text input has the `hx-` attributes for a moment.
  listen(
    textInput,
    onAny("htmx:before:init htmx:before:on:init", (event) => event.preventDefault()),
    life,
  );
}

/** After a swap, htmx 4 gives the new input the old one's caret and then the focus. A number input throws at the first. */
export function keepFocusInSwaps(): void {
  let focused: Element | null;
  addEventListener("htmx:before:swap", () => (focused = document.activeElement), true);
  addEventListener(
    "htmx:before:settle",
    () => {
      if (focused?.hasAttribute(ADDED) && !focused.isConnected && document.activeElement === document.body)
        document.getElementById(focused.id)?.focus({ preventScroll: true });
    },
    true,
  );
}
