// Node's end of the browser driver: a real keyboard, mouse and camera. `page/bridge.ts` is the other end.
import type { PageGuard } from "../blocking/guard.ts";
import type { shieldForms } from "../in-page/form-shield.ts";
import type { Recorder } from "../report/recorder.ts";
import type { Run } from "../run/index.ts";
import { axeFactorySource } from "./axe-source.ts";
import type { Connection } from "./connection.ts";
import type { Outside, Turn } from "./page/bridge.ts";
import { RUN_CODE, SHIELD_CODE } from "./page-code.ts";
import { remote } from "./remote.ts";
import type { Settings } from "./settings.ts";
import { frameWaiter, now, sleep } from "./time.ts";

/** Makes `source` read these properties through the getters of `in-page/form-shield.ts`. */
function shielded(source: string, names: string[]): string {
  if (names.length === 0) return source;
  return source.replace(new RegExp(`(?<!\\.)\\.(${names.join("|")})\\b`, "g"), (_, name) => `.own$${name}`);
}

function outsideOf({ page, evaluate }: Connection, guard: PageGuard, hasScripts: boolean): Outside {
  const { keyboard, mouse } = page;
  return {
    sleep,
    // With scripts off, the callback never comes.
    nextFrame: frameWaiter(async () => hasScripts && evaluate("new Promise(requestAnimationFrame)")),
    press: (key) => keyboard.press(key),
    type(text) {
      if (text === "") return keyboard.press("Backspace");
      // As keys, a space or a line break could press a button or submit a form.
      return /^[\w.,-]+$/.test(text)
        ? keyboard.type(text)
        : keyboard.insertText(text.replace(/[\r\n]/g, " "));
    },
    moveMouse: ({ x, y }) => mouse.move(x, y),
    mouseDown: () => mouse.down(),
    mouseUp: () => mouse.up(),
    wheel: (deltaY) => mouse.wheel(0, deltaY),
    show: (scheme) =>
      page.emulateMedia({
        colorScheme: scheme === "dark" ? "dark" : "light",
        forcedColors: scheme === "forced-colors" ? "active" : "none",
      }),
    async capture(clip) {
      const picture = await page.screenshot({
        ...(clip && { clip }),
        caret: "initial",
        scale: "css",
        timeout: 0,
      });
      return picture.toString("base64");
    },
    takeAttempts: guard.takeAttempts,
    letFramesLoad: guard.letFramesLoad,
    networkTime: async () => now(),
    isFetching: async (since) => guard.isFetching(since),
  };
}

/** Puts a run into the page, in an isolated world where the browser has those. Returns its methods. */
export async function openRun(
  connection: Connection,
  guard: PageGuard,
  recorder: Recorder,
  { axeLibrary, ...settings }: Settings,
  hasScripts = true,
): Promise<Run> {
  const isolated = await connection.isolate();
  const evaluate = isolated ?? connection.evaluate;
  const { guarded = [], hidden = [] } =
    (await isolated?.<ReturnType<typeof shieldForms>>(`(${SHIELD_CODE})(window).shieldForms(window)`)) ?? {};
  await evaluate(`void (self.spinbuttonAudit = (${shielded(RUN_CODE, guarded)})(window).openBridge(
    ${JSON.stringify(settings)}, ${!!isolated && hasScripts}, ${axeFactorySource(shielded(axeLibrary, hidden))}))`);

  const outside = outsideOf({ ...connection, evaluate }, guard, hasScripts);
  const takeTurn = (method: string, ...parameters: unknown[]) =>
    evaluate<Turn>(`self.spinbuttonAudit.${method}(${now()}, ...${JSON.stringify(parameters)})`);
  return remote<Run>(async (...call) => {
    let turn = await takeTurn("begin", ...call);
    for (;;) {
      for (const [entry, ...parameters] of turn.logged) Reflect.apply(recorder[entry], recorder, parameters);
      if (turn.error !== undefined) throw new Error(turn.error);
      if (!turn.request) return turn.result;
      const [request, ...parameters] = turn.request;
      turn = await takeTurn(
        "answer",
        await connection.answered(Reflect.apply(outside[request], outside, parameters)),
      );
    }
  });
}
