import { hasFocus, isComposing } from "../../page/editing.ts";
import { byDefault } from "../../page/events.ts";
import type { Context, Listeners } from "../field.ts";
import { canStep, type Distance, startRepeat } from "../repeat.ts";

/** Which way a key moves the value and how far. Home and End belong to the caret while there is typing. */
function moveOf(
  { key, shiftKey, ctrlKey, altKey, metaKey }: KeyboardEvent,
  stepOnly = false,
): [boolean, Distance] | undefined {
  const isUp = /Up|End|\+/.test(key);
  if (altKey || metaKey) return;
  if (/^Page/.test(key)) return [isUp, ctrlKey ? "bound" : "page"];
  if (ctrlKey) return;
  if (/^Arrow(Up|Down)/.test(key)) return [isUp, shiftKey ? "page" : "step"];
  if (stepOnly && /^(Home|End|\+|-)$/.test(key)) return [isUp, key.length > 1 ? "bound" : "step"];
  return;
}

/** The keys that step, pressed or held. */
export function keys(context: Context): Listeners {
  let held: { readonly move: string; readonly code: string; readonly next: () => unknown } | undefined;

  function release(): void {
    if (held) context.send({ type: "release" });
    held = undefined;
  }

  return {
    textInput: {
      keydown(event) {
        const move = moveOf(event, context.options.stepOnly);
        if (!move || isComposing(event) || !canStep(context)) return;
        const hadFocus = hasFocus(context.input);
        // A table may cancel the key to move between its rows, as it can on a native input.
        byDefault(event, () => {
          event.preventDefault();
          if (!event.repeat || held?.move !== String(move))
            held = { move: String(move), code: event.code, next: startRepeat(context, ...move, "key") };
          held.next();
          // The key will come up elsewhere.
          if (hadFocus && !hasFocus(context.input)) release();
        });
      },
      keyup: ({ code }) => code === held?.code && release(),
      blur: release,
    },
  };
}
