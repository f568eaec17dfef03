import { axeFactorySource } from "./axe-source.ts";
import type { Connection } from "./connection.ts";
import { type Driver, type Guard, type RemoteProbe, remoteProbe } from "./driver.ts";
import type { shieldForms } from "./in-page/form-shield.ts";
import { PROBE_CODE, SHIELD_CODE } from "./page-code.ts";
import type { Settings } from "./settings.ts";
import { within } from "./time.ts";

/** A busy machine can take this long over a frame. */
const LONGEST_FRAME_MS = 1000;
/** The wait in a page that draws no frames, as under a test's fake clock. */
const NO_FRAME_MS = 50;

type Callable = Record<string, (...parameters: unknown[]) => unknown>;

/** Makes `source` read these properties through the getters of `in-page/form-shield.ts`. */
function shielded(source: string, names: string[]): string {
  if (names.length === 0) return source;
  return source.replace(new RegExp(`(?<!\\.)\\.(${names.join("|")})\\b`, "g"), (_, name) => `.own$${name}`);
}

async function openProbe(
  connection: Connection,
  { axeLibrary, include, exclude }: Settings,
): Promise<RemoteProbe> {
  const start = (code: string, axe: string) =>
    `(${code})(window).createProbe(document.documentElement, ${JSON.stringify({ include, exclude })}, ${axeFactorySource(axe)})`;
  const evaluate = await connection.isolate();
  if (evaluate) {
    const { guarded, hidden } = await evaluate<ReturnType<typeof shieldForms>>(
      `(${SHIELD_CODE})(window).shieldForms(window)`,
    );
    await evaluate(`const probe = ${start(shielded(PROBE_CODE, guarded), shielded(axeLibrary, hidden))}`);
    return remoteProbe((name, parameters) => evaluate(`probe.${name}(...${JSON.stringify(parameters)})`));
  }
  const { page, answered } = connection;
  const handle = await answered(page.evaluateHandle<Callable>(start(PROBE_CODE, axeLibrary)));
  return remoteProbe((name, parameters) =>
    answered(handle.evaluate((probe, call) => probe[call.name]?.(...call.parameters), { name, parameters })),
  );
}

/** Drives a Playwright page with a real keyboard and mouse. */
export async function drivePage(
  connection: Connection,
  guard: Guard,
  settings: Settings,
  { hasScripts = true } = {},
): Promise<Driver> {
  const { page, answered } = connection;
  const { keyboard, mouse } = page;
  const probe = await openProbe(connection, settings);

  async function type(text: string): Promise<void> {
    if (text === "") await keyboard.press("Backspace");
    // As keys, a space or a line break could press a button or submit a form.
    else if (/^[\w.,-]+$/.test(text)) await keyboard.type(text);
    else await keyboard.insertText(text.replace(/[\r\n]/g, " "));
  }

  let isFrameOverdue = false;
  async function nextFrame(): Promise<void> {
    // With scripts off, the callback never comes.
    if (!hasScripts) return;
    const drawn = probe.nextFrame().then(() => {
      isFrameOverdue = false;
    });
    await within(isFrameOverdue ? NO_FRAME_MS : LONGEST_FRAME_MS, "a frame", drawn).catch(() => {
      isFrameOverdue = true;
    });
  }

  return {
    guard,
    nextFrame,
    probe,
    press: (key) => answered(keyboard.press(key)),
    type: (text) => answered(type(text)),
    mouse: {
      async moveTo(id, stepper) {
        const point = await probe.aim(id, stepper);
        if (!point) return false;
        await answered(mouse.move(point.x, point.y));
        // The pointer's arrival may have moved the target, or opened something over it.
        const after = await probe.aim(id, stepper);
        if (after && (after.x !== point.x || after.y !== point.y))
          await answered(mouse.move(after.x, after.y));
        return !!after;
      },
      moveAway: () => answered(mouse.move(0, 0)),
      down: () => answered(mouse.down()),
      up: () => answered(mouse.up()),
      wheel: (deltaY) => answered(mouse.wheel(0, deltaY)),
    },
    screen: {
      async show(scheme) {
        const colorScheme = scheme === "dark" ? "dark" : "light";
        const forcedColors = scheme === "forced-colors" ? "active" : "none";
        await answered(page.emulateMedia({ colorScheme, forcedColors }));
        await nextFrame();
      },
      async capture(clip) {
        const picture = page.screenshot({
          ...(clip && { clip }),
          caret: "initial",
          scale: "css",
          timeout: 0,
        });
        return (await answered(picture)).toString("base64");
      },
    },
  };
}
