import type { Browser } from "./browser.ts";

/**
 * WebDriver has no input method. These send the events of one, in the order of the UI Events specification,
 * to the focused input. The text goes in through the browser's own editor, whose events are held back.
 */
export async function compose(browser: Browser, text: string): Promise<void> {
  await browser.run((data) => {
    const input = document.activeElement as HTMLInputElement;
    const init = { data, bubbles: true, composed: true };
    const inputInit = { ...init, isComposing: true, inputType: "insertCompositionText" };
    const holdBack = (event: Event): void => event.stopImmediatePropagation();
    input.dispatchEvent(new CompositionEvent("compositionstart", { ...init, data: "" }));
    input.dispatchEvent(new CompositionEvent("compositionupdate", init));
    input.dispatchEvent(new InputEvent("beforeinput", inputInit));
    for (const type of ["beforeinput", "input"]) addEventListener(type, holdBack, true);
    document.execCommand("insertText", false, data);
    for (const type of ["beforeinput", "input"]) removeEventListener(type, holdBack, true);
    input.dispatchEvent(new InputEvent("input", inputInit));

    // A browser ends a composition before the input loses focus.
    const end = (): void => {
      removeEventListener("mousedown", end, true);
      input.dispatchEvent(new CompositionEvent("compositionend", init));
    };
    addEventListener("mousedown", end, true);
    Object.assign(window, { endComposition: end });
  }, text);
}

export async function confirmComposition(browser: Browser): Promise<void> {
  await browser.run(() => Reflect.get(window, "endComposition")());
}

/** A key that the input method takes. Returns whether the page cancelled it. */
export function pressWhileComposing(browser: Browser, key: string): Promise<boolean> {
  return browser.run((name) => {
    const init = { key: name, isComposing: true, bubbles: true, cancelable: true, composed: true };
    return !document.activeElement?.dispatchEvent(new KeyboardEvent("keydown", init));
  }, key);
}
