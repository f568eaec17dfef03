import { renderSpinButton } from "preact-spinbutton/ssr";
import * as input from "../engines/harness/index.ts";

const { Key, PASTE, TAB } = input;
const KEYS = {
  Backspace: input.BACKSPACE,
  Delete: input.DELETE,
  Up: input.UP,
  Down: input.DOWN,
  PageUp: input.PAGE_UP,
  Tab: TAB,
  Enter: input.ENTER,
  Undo: input.UNDO,
  Redo: input.REDO,
  Escape: input.ESCAPE,
  Home: input.HOME,
  End: input.END,
};

export const PAGE = {
  body: `<form><button type="button" id="before">Before</button><div id="stage"></div>
    <button id="send">Send</button><div id="limit"></div></form>`,
  script: 'import "./tests/model/in-page.tsx";',
};

const inputTypeOf = (props) => /type="(number|text)"/.exec(renderSpinButton(props))[1];

/** Pairs each action with the props that hold after it. Markup is patched in place, so it keeps its kind of input. */
export function stepsOf({ kind, props: first, actions }) {
  let props = first;
  return actions.flatMap((action) => {
    const next = action.props ? { ...props, ...action.props } : props;
    if (kind === "auto" && action.props && inputTypeOf(next) !== inputTypeOf(first)) return [];
    props = next;
    return { action, props };
  });
}

/** Mounts a field and performs the steps, with real keys and clicks. Returns what the page held after each. */
export async function drive(browser, { kind, delay, props }, steps) {
  const sights = [];
  let calls = [["mount", { kind, delay, props }, renderSpinButton(props)]];
  let wasWaiting: boolean | undefined;

  /** Sends the calls so far and this one, whose result it returns. */
  async function flush(...last) {
    const sent = [...calls, last];
    calls = [];
    // As JSON, since a driver would turn an undefined prop into null.
    const results = await browser.run((json) => window.perform(JSON.parse(json)), JSON.stringify(sent));
    wasWaiting ??= results[0];
    sights.push(...results.filter((_, index) => sent[index][0] === "observe"));
    return results.at(-1);
  }

  for (const { action, props } of steps) {
    const { type, erase, commit, press, paste, limit, click, select, write, call, wait } = action;
    if (action.props) calls.push(["update", props, renderSpinButton(props)]);
    else if (select) calls.push(["select", ...select]);
    else if (write) calls.push(["write", write]);
    else if (wait) calls.push(["wait", wait]);
    else if (call) calls.push([call]);
    else if (click) await browser.click(await flush("prepareClick", click));
    else if (limit) await flush("prepareLimit").then(() => browser.keys(limit));
    else {
      const keys = paste ? [[Key.CONTROL, "c"], PASTE] : [type ?? KEYS[erase ?? commit ?? press]];
      await browser.keys(...((await flush("prepareKey", paste)) ? [TAB, ...keys] : keys));
    }
    calls.push(["observe"]);
  }
  await flush(...calls.pop());
  return { sights, wasWaiting };
}
