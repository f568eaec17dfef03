import { hydrate, render } from "preact";
import { enhance, registerRule } from "preact-spinbutton/dom";
import { ANSWER_WAIT_MS } from "../../src/field/ask.ts";
import { dropTimersOf } from "../../tests/support/endless-wait.ts";
import { type Field, view } from "./fields.ts";

const MARK_AGAIN_MS = 500;

const stage = document.querySelector("main") as HTMLElement;
/** The document that holds the field: this one, or a frame in which scripts are off. */
let shown = document;
let unmount: (() => void) | undefined;
let marking: ReturnType<typeof setInterval> | undefined;
let released: Promise<void> | undefined;
let answer: ((message: string) => void) | undefined;

function find(selector: string): HTMLElement {
  const element = shown.querySelector<HTMLElement>(selector);
  if (!element) throw new Error(`The page has no ${selector}.`);
  return element;
}

async function frameWithoutScripts(html: string): Promise<Document> {
  const frame = document.createElement("iframe");
  frame.setAttribute("sandbox", "allow-same-origin allow-forms");
  Object.assign(frame, { title: "Without scripts", width: 600, height: 400, srcdoc: html });
  stage.replaceChildren(frame);
  await new Promise((resolve) => frame.addEventListener("load", resolve));
  if (!frame.contentWindow?.matchMedia("(scripting: none)").matches)
    throw new Error("Scripts are on in the frame.");
  return frame.contentWindow.document;
}

const commands = {
  /** Shows the server's HTML in place of the last. Nothing hydrates it yet. */
  async show(html: string, hasScripts: boolean): Promise<void> {
    // Orca would look for a new place if the focused element went.
    document.getElementById("park")?.focus();
    unmount?.();
    unmount = released = undefined;
    if (hasScripts) stage.innerHTML = html;
    shown = hasScripts ? document : await frameWithoutScripts(html);
  },

  hydrate(field: Field): void {
    const island = find("#island");
    if ("native" in field) {
      const enhanced = enhance(find("[data-spinbutton]"));
      unmount = () => enhanced.destroy();
    } else {
      hydrate(view(field), island);
      unmount = () => render(null, island);
    }
  },

  /** Puts a field in the long page's gap, in place of the last. */
  fillGap(html: string, field: Field): void {
    const gap = find("#gap");
    if (gap.firstElementChild) render(null, gap.firstElementChild);
    gap.innerHTML = `<div>${html}</div>`;
    hydrate(view(field), gap.firstElementChild as Element);
  },

  focus(selector: string): void {
    find(selector).focus();
  },

  /** Has the rule "asks" answer its last call. */
  answer(message: string): void {
    answer?.(message);
  },

  has(selector: string): boolean {
    return !!shown.querySelector(selector);
  },

  /** The type of the focused input, which tells whether it is the native one. */
  focusedType(): string | null | undefined {
    return shown.activeElement?.getAttribute("type");
  },

  centreOf(selector: string): number[] {
    const { x, y, width, height } = find(selector).getBoundingClientRect();
    return [x + width / 2, y + height / 2].map(Math.round);
  },

  /** Holds the next mark back until so many keys or buttons have come up. */
  expectReleases(type: "keyup" | "pointerup", count: number): void {
    let left = count;
    released = new Promise((resolve) => {
      shown.addEventListener(type, function countDown() {
        if (--left > 0) return;
        shown.removeEventListener(type, countDown);
        resolve();
      });
    });
  },

  /** Sends an accessibility event behind all those so far. Orca does not speak it. */
  async mark(name: string): Promise<void> {
    clearInterval(marking);
    await released;
    // The second frame comes after the first one's changes have been laid out.
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    const mark = find("#mark");
    mark.ariaLabel = name;
    // An element that the browser has yet to expose sends no event, so go on changing it.
    marking = setInterval(() => (mark.ariaLabel += "."), MARK_AGAIN_MS);
  },
};

export type Commands = typeof commands;

export function takeCommands(): void {
  dropTimersOf(ANSWER_WAIT_MS);
  registerRule("asks", () => new Promise<string>((resolve) => (answer = resolve)));
  new EventSource("/commands").onmessage = async ({ data }) => {
    const [name, ...args] = JSON.parse(data) as [keyof Commands, ...unknown[]];
    let reply: object;
    try {
      reply = { result: await Reflect.apply(commands[name], undefined, args) };
    } catch (error) {
      reply = { error: String(error) };
    }
    await fetch("/reply", { method: "POST", body: JSON.stringify(reply) });
  };
}
