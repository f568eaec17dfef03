import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { findProgram } from "./engines.ts";
import { type Action, MouseButton, type Point } from "./input.ts";

/**
 * WebKitGTK's driver (2.50) releases the left button whichever was pressed, and the other then sticks for good.
 * So the middle and right buttons go through the X server.
 */
export function needsXServer(actions: Action[]): boolean {
  return actions.some(({ button }) => button === MouseButton.MIDDLE || button === MouseButton.RIGHT);
}

/** Performs pointer actions with `xdotool`, and returns when the page has had each press and release. */
export async function actThroughXServer(
  browser: { run<Result>(inPage: () => Result): Promise<Awaited<Result>> },
  display: string,
  actions: Action[],
): Promise<void> {
  const xdotool = (...args: unknown[]): Promise<unknown> =>
    promisify(execFile)(findProgram("XDOTOOL_BIN", "xdotool"), args.map(String), {
      env: { DISPLAY: display },
    });

  for (const action of actions) {
    if (action.type === "pointerMove") {
      const page: Point = await browser.run(() => ({ x: screenX, y: screenY + outerHeight - innerHeight }));
      await xdotool("mousemove", page.x + Number(action.x), page.y + Number(action.y));
      continue;
    }
    await browser.run((type) => {
      const heard = new Promise((resolve) => addEventListener(type, resolve, { once: true, capture: true }));
      Object.assign(window, { heard });
    }, action.type.toLowerCase());
    await xdotool(action.type === "pointerDown" ? "mousedown" : "mouseup", Number(action.button) + 1);
    await browser.run(() => Reflect.get(window, "heard").then(() => {}));
  }
}
