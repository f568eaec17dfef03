import { hasFocus } from "../../page/editing.ts";
import type { Context, Listeners } from "../field.ts";
import { canStep, directionOf } from "../repeat.ts";

/** A mouse's notch is at least this large in every engine. Smaller deltas come from a touchpad. */
const NOTCH_PX = 40;
const TOUCHPAD_STEP_PX = 100;

/** The `wheel` option. */
export function wheel(context: Context): Listeners {
  let travelled = 0;
  return {
    textInput: {
      wheel(event) {
        const { deltaMode, deltaX, deltaY, ctrlKey } = event;
        const isWanted =
          context.options.wheel && hasFocus(context.input) && canStep(context) && !event.defaultPrevented;
        // Ctrl marks a pinch or a zoom.
        if (!isWanted || ctrlKey || Math.abs(deltaY) <= Math.abs(deltaX)) return;
        event.preventDefault();
        travelled = travelled * deltaY > 0 ? travelled + deltaY : deltaY;
        if (!deltaMode && Math.abs(deltaY) < NOTCH_PX && Math.abs(travelled) < TOUCHPAD_STEP_PX) return;
        travelled = 0;
        context.send({ type: "spin", direction: directionOf(deltaY < 0, "step"), reason: "wheel" });
      },
    },
  };
}
