import { hasFocus } from "../../page/editing.ts";
import { setAttribute } from "../../page/elements.ts";
import { type Handlers, listen, onAny, onEnd } from "../../page/events.ts";
import { windowOf } from "../../page/tree.ts";
import type { Context, Listeners } from "../field.ts";
import { canStep, type Distance, directionOf, startRepeat } from "../repeat.ts";
import { preventDefault } from "./clearing.ts";

const REPEAT_DELAY_MS = 500;
const REPEAT_INTERVAL_MS = 50;
/** GTK does not count a held button's first two moves towards a climb. */
const WARM_UP_MOVES = 2;
/** A finger that travels this far is scrolling, whether or not the page can. */
const SLIP_PX = 10;
const MIDDLE = 1;
const RIGHT = 2;

/** Clicks, taps and holds on the up and the down button. */
export function buttons(context: Context): Listeners {
  let endPress: (() => void) | undefined;
  /** Whether the press has stepped already, so that its click must not. */
  let hasStepped = false;
  let isTouch = false;

  /** A finger opens no keyboard. It does leave another control, whose typing must be committed and must end. */
  function leaveOtherControl(button: HTMLElement): void {
    if (isTouch && !hasFocus(context.input)) button.focus({ preventScroll: true });
  }

  function moveOnce(isUp: boolean, distance: Distance): void {
    context.send({ type: "spin", direction: directionOf(isUp, distance), reason: "button" });
    context.send({ type: "release" });
  }

  function press(down: PointerEvent, isUp: boolean): void {
    endPress?.();
    hasStepped = false;
    if (!canStep(context) || down.button > RIGHT) return;
    const button = down.currentTarget as HTMLElement;
    isTouch = /touch|pen/.test(down.pointerType);
    const isRight = !isTouch && down.button === RIGHT;
    const next = startRepeat(
      context,
      isUp,
      down.button === MIDDLE ? "page" : "step",
      "button",
      WARM_UP_MOVES,
    );
    const pressing = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;

    function step(delayMs: number): void {
      hasStepped = true;
      // Set first, so that anything the step sets off can cancel it.
      timer = setTimeout(step, delayMs, REPEAT_INTERVAL_MS);
      leaveOtherControl(button);
      if (!canStep(context) || !button.isConnected || !next()) clearTimeout(timer);
    }

    function end(isClickDue = false): void {
      endPress = undefined;
      clearTimeout(timer);
      pressing.abort();
      setAttribute(button, "data-pressed", false);
      hasStepped &&= isClickDue;
      context.send({ type: "release" });
    }

    // On the window, which hears of a release anywhere, even when the button has gone.
    const handlers: Handlers = {
      pointerup(event) {
        // The window cannot see into a closed shadow root, where hovering tells instead.
        const isOnButton = isTouch || event.composedPath().includes(button) || button.matches(":hover");
        end(isOnButton && !down.button);
        if (isOnButton && isRight) moveOnce(isUp, "bound");
      },
      pointermove({ clientX, clientY }) {
        if (isTouch && Math.hypot(clientX - down.clientX, clientY - down.clientY) > SLIP_PX) end(true);
      },
      pointercancel: () => end(),
      blur: ({ target }) => (target as Node).nodeType || end(),
    };
    listen(windowOf(button), handlers, pressing);
    endPress = end;
    setAttribute(button, "data-pressed", true);

    // A touch may yet become a scroll, so it steps on its click, or once it has stayed put.
    if (isTouch) timer = setTimeout(step, REPEAT_DELAY_MS, REPEAT_INTERVAL_MS);
    else {
      // Focus comes first, or the step would be announced as well as spoken by the input.
      context.input.focus();
      if (!isRight) step(REPEAT_DELAY_MS);
    }
  }

  const handlersFor = (isUp: boolean): Handlers => ({
    // Also no context menu on a right click or long press, and no paste on a middle click under X11.
    ...onAny("mousedown contextmenu mouseup auxclick", preventDefault),
    pointerdown: (event) => press(event, isUp),
    // Taps, screen readers, voice control and scripts all arrive here.
    click({ currentTarget }) {
      if (canStep(context) && !hasStepped) {
        leaveOtherControl(currentTarget as HTMLElement);
        moveOnce(isUp, "step");
      }
      hasStepped = isTouch = false;
    },
  });
  onEnd(context.life, () => endPress?.());
  return { up: handlersFor(true), down: handlersFor(false) };
}
