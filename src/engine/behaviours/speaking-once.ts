import { isComposing } from "../../page/editing.ts";
import { setAttributes } from "../../page/elements.ts";
import { onEnd } from "../../page/events.ts";
import { ofForm } from "../../page/native.ts";
import type { Context, Listeners } from "../field.ts";

/**
 * When Enter on a refused entry is about to be blocked by the form, the browser has the message spoken: Firefox as its
 * own bubble, and Chromium as the input's new description. The live region would say it a second time.
 */
export function speakingOnce(context: Context): Listeners {
  let muted: string | null | undefined;

  function unmute(): void {
    if (muted) setAttributes(context.elements.error, { "aria-live": muted });
    muted = undefined;
  }

  onEnd(context.life, unmute);
  return {
    textInput: {
      keydown(event) {
        const {
          input: { form, validity },
          elements: { error },
          options,
        } = context;
        unmute();
        const isBlocked =
          form && !ofForm(form, "noValidate") && !validity.valid && options.activatesDefault !== false;
        if (event.key !== "Enter" || isComposing(event) || !isBlocked) return;
        muted = error?.getAttribute("aria-live");
        if (muted) setAttributes(error, { "aria-live": "off" });
      },
      blur: unmute,
    },
  };
}
