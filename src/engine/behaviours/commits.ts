import { hasFocus } from "../../page/editing.ts";
import { ofForm, requestSubmit } from "../../page/native.ts";
import type { Context, Listeners } from "../field.ts";

const stopPropagation = (event: Event): void => event.stopPropagation();

/** How the text input takes part in its form: it commits when it is left, and Enter submits. */
export function commits(context: Context): Listeners {
  const { textInput } = context;
  /** The form hears each event once, from the named input. The text input's own listeners still come first. */
  const contain = ({ type }: Event): void =>
    textInput.addEventListener(type, stopPropagation, { once: true });

  function leave(event: Event): void {
    // Switching windows fires `blur` and `change` too, and leaves the focus where it is.
    const isScriptsChange = event.type === "change" && !event.isTrusted;
    if (isScriptsChange || !hasFocus(textInput)) context.send({ type: "commit" });
  }

  return {
    textInput: {
      input: contain,
      change(event) {
        contain(event);
        leave(event);
      },
      blur: leave,
      invalid: () => context.send({ type: "check" }),
      keypress(event) {
        // Without a submit button, a browser submits on Enter only a form of one input. This field has two.
        const { form } = textInput;
        if (event.key !== "Enter" || !form) return;
        const controls = [
          ...ofForm(form, "elements"),
          ...ofForm(form, "querySelectorAll").call(form, "input"),
        ];
        if (controls.some((control) => /^(submit|image)$/.test((control as HTMLInputElement).type))) return;
        event.preventDefault();
        requestSubmit(form);
      },
    },
  };
}
