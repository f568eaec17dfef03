// Acts out a keyboard and a mouse in a DOM that has no browser behind it: it dispatches events, and does their defaults.
import * as dom from "../../in-page/dom.ts";
import { activeElement } from "../../in-page/frames.ts";
import type { Driver } from "../../run/driver.ts";

type Input = Pick<Driver, "press" | "type" | "moveMouse" | "mouseDown" | "mouseUp" | "wheel">;

const KEY_CODES: Record<string, number> = {
  Tab: 9,
  PageUp: 33,
  PageDown: 34,
  End: 35,
  Home: 36,
  ArrowUp: 38,
  ArrowDown: 40,
};
const BUBBLING = { bubbles: true, composed: true };

function write(input: HTMLInputElement, text: string): void {
  // React watches the element's own setter, and ignores an input event that follows it.
  Object.getOwnPropertyDescriptor(dom.viewOf(input).HTMLInputElement.prototype, "value")?.set?.call(
    input,
    text,
  );
}

function stepNatively(input: HTMLInputElement, direction: number): void {
  if (input.readOnly) return;
  const copy = input.cloneNode() as HTMLInputElement;
  copy.value = input.value;
  if (copy.step === "any") copy.step = "1";
  if (direction > 0) copy.stepUp();
  else copy.stepDown();
  if (copy.value === input.value) return;
  write(input, copy.value);
  for (const type of ["input", "change"]) input.dispatchEvent(new (dom.viewOf(input).Event)(type, BUBBLING));
}

function moveFocus(from: HTMLElement, direction: number): void {
  const page = from.ownerDocument.documentElement;
  const inTabOrder = dom.tabStops(page);
  // From an element that is no tab stop, a browser goes on in the order of the document.
  const stops = inTabOrder.includes(from)
    ? inTabOrder
    : dom.all("*", page).filter((element) => element === from || inTabOrder.includes(element));
  const next = stops[stops.indexOf(from) + direction];
  if (next) next.focus();
  else from.blur();
}

/** False if the page cancelled the event. */
function sendMouseEvent(target: Element, type: string, buttons: number): boolean {
  const { MouseEvent, PointerEvent = MouseEvent } = dom.viewOf(target);
  const isPointer = type.startsWith("pointer");
  if (!isPointer && target.matches(":disabled")) return true;
  const init = { ...BUBBLING, cancelable: true, detail: 1, buttons, pointerType: "mouse", isPrimary: true };
  return target.dispatchEvent(new (isPointer ? PointerEvent : MouseEvent)(type, init));
}

/** `pause` lets the page react, as it does between two real events. */
export function createSimulator(page: Element, pause: () => Promise<void>): Input {
  let hovered = page;
  let pressed: Element | undefined;
  let edited: Element | undefined;

  function sendChange(): void {
    edited?.dispatchEvent(new (dom.viewOf(edited).Event)("change", BUBBLING));
    edited = undefined;
  }

  return {
    press(combination) {
      const target = activeElement(page) ?? page.ownerDocument.body;
      const { KeyboardEvent } = dom.viewOf(target);
      const key = combination.replace("Shift+", "");
      const shiftKey = key !== combination;
      const keyCode = KEY_CODES[key] ?? 0;
      const init = { ...BUBBLING, cancelable: true, key, code: key, keyCode, which: keyCode, shiftKey };
      if (target.dispatchEvent(new KeyboardEvent("keydown", init))) {
        if (key === "Tab") moveFocus(target, shiftKey ? -1 : 1);
        else if (key.startsWith("Arrow") && target.matches("input[type=number]")) {
          stepNatively(target as HTMLInputElement, key === "ArrowUp" ? 1 : -1);
        }
      }
      activeElement(page)?.dispatchEvent(new KeyboardEvent("keyup", init));
      return pause();
    },

    async type(text) {
      const input = activeElement(page);
      if (!input || !dom.isInput(input) || input.readOnly) return;
      const { InputEvent } = dom.viewOf(input);
      const init = {
        ...BUBBLING,
        data: text || null,
        inputType: text ? "insertText" : "deleteContentBackward",
      };
      if (!input.dispatchEvent(new InputEvent("beforeinput", { ...init, cancelable: true }))) return;
      // A number input has no selection.
      const { value, selectionStart, selectionEnd } = input;
      const [start, end] = [selectionStart ?? 0, selectionEnd ?? value.length];
      write(
        input,
        value.slice(0, text || start < end ? start : Math.max(0, start - 1)) + text + value.slice(end),
      );
      input.dispatchEvent(new InputEvent("input", init));
      if (edited !== input)
        dom.viewOf(input).addEventListener("blur", sendChange, { capture: true, once: true });
      edited = input;
      return pause();
    },

    async moveMouse(_, target) {
      if (target === hovered) return;
      for (const type of ["pointerout", "pointerleave", "mouseout", "mouseleave"])
        sendMouseEvent(hovered, type, 0);
      hovered = target;
      for (const type of ["pointerover", "mouseover"]) sendMouseEvent(hovered, type, 0);
    },

    mouseDown() {
      pressed = hovered;
      const goesOn = sendMouseEvent(hovered, "pointerdown", 1) && sendMouseEvent(hovered, "mousedown", 1);
      if (goesOn) (hovered as HTMLElement).focus();
      return pause();
    },

    mouseUp() {
      for (const type of ["pointerup", "mouseup"]) sendMouseEvent(hovered, type, 0);
      if (hovered === pressed) sendMouseEvent(hovered, "click", 0);
      return pause();
    },

    wheel(deltaY) {
      const { WheelEvent } = dom.viewOf(hovered);
      hovered.dispatchEvent(new WheelEvent("wheel", { ...BUBBLING, cancelable: true, deltaY }));
      return pause();
    },
  };
}
