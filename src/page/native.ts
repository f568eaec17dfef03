import { create } from "./elements.ts";

/** A form's property, even where a control of that name hides it. */
export function ofForm<Name extends keyof HTMLFormElement & string>(
  form: HTMLFormElement,
  name: Name,
): HTMLFormElement[Name] {
  return Reflect.get(Object.getPrototypeOf(form), name, form);
}

/** An input's own property, even where the field has put another in its place. */
export function ofInput<Name extends "value" | "validity">(
  input: HTMLInputElement,
  name: Name,
): HTMLInputElement[Name] {
  return Reflect.get(HTMLInputElement.prototype, name, input);
}

export function setNativeValue(input: HTMLInputElement, value: unknown): void {
  Reflect.set(HTMLInputElement.prototype, "value", value, input);
}

export function setNativeValidity(input: HTMLInputElement, message: string): void {
  HTMLInputElement.prototype.setCustomValidity.call(input, message);
}

/** Submits a form as its user would. Safari before 16 has no `requestSubmit`, and takes a click on a button. */
export function requestSubmit(form: HTMLFormElement, submitter?: HTMLElement | null): void {
  const native = ofForm(form, "requestSubmit") as HTMLFormElement["requestSubmit"] | undefined;
  if (native) native.call(form, submitter ?? undefined);
  else {
    const button = submitter ?? form.appendChild(create(form, "button", { hidden: true }));
    button.click();
    if (!submitter) button.remove();
  }
}
