import { readDecimal } from "../../core/decimal.ts";
import { hasFocus, insertText, isComposing } from "../../page/editing.ts";
import type { Field, Listeners } from "../field.ts";
import { takeOver } from "../takeover.ts";
import { separateCells } from "./pasting.ts";

/** Chromium steps a focused number input under the wheel, unless it is read-only for that moment. */
function ignoreWheel(carrier: HTMLInputElement): void {
  if (carrier.readOnly) return;
  carrier.readOnly = true;
  setTimeout(() => {
    carrier.readOnly = false;
  });
}

/**
 * Follows the server's input while somebody is still typing in it, and takes the field over at the first chance.
 * After that, only autofill and scripts reach that input.
 */
export function nativeInput(field: Field): Listeners {
  return {
    carrier: {
      beforeinput(event) {
        // For a phone, which sends no useful `keydown`. A number input drops a decimal mark that the browser's language lacks.
        const { data, inputType } = event;
        // A number is safe with the browser. In Chromium it may also be the input's own step, and no typing at all.
        const isAtRisk = data && (inputType === "insertFromPaste" || !readDecimal(data));
        if (!isAtRisk || event.isComposing || !event.cancelable || !takeOver(field)) return;
        event.preventDefault();
        insertText(field.textInput, separateCells(data));
      },
      keydown(event) {
        // Before the key acts, or Orca hears of a change in an input that is gone, and reads it as zero.
        const isStep = /^(Arrow|Page)(Up|Down)/.test(event.key);
        const isCharacter = event.key?.length === 1 && !event.ctrlKey && !event.metaKey;
        if (!(isStep || isCharacter) || isComposing(event) || !takeOver(field)) return;
        // A character follows the focus by itself. A key that the field acts on would go to the hidden input.
        if (!isStep && event.code !== "NumpadDecimal") return;
        event.stopImmediatePropagation();
        const isLeftToBrowser = field.textInput.dispatchEvent(new KeyboardEvent(event.type, event));
        if (isStep || !isLeftToBrowser) event.preventDefault();
      },
      keyup: (event) => isComposing(event) || takeOver(field),
      // Any action takes in what the carrier holds.
      input: () => field.outbox || field.send({ type: "refresh" }),
      change: () => field.outbox || field.send({ type: field.state.isEnhanced ? "refresh" : "commit" }),
      blur() {
        // Switching windows fires `blur` too.
        if (!hasFocus(field.input) && field.send({ type: "commit" }) !== undefined) takeOver(field);
      },
      wheel: () => field.options.wheel || ignoreWheel(field.elements.carrier),
      invalid: () => field.send({ type: "check" }),
    },
  };
}
