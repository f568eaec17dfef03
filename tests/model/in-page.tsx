import { signal } from "@preact/signals";
import { render } from "preact";
import { SpinButton } from "preact-spinbutton";
import "../../src/auto.ts";
import { stopClock } from "../engines/in-page/clock.ts";
import "../engines/in-page/rules.ts";
import { hideViewport } from "../engines/in-page/viewport.ts";

type Props = Record<string, unknown>;
type Write = { input: string; by: string; text: string; hasEvents: boolean };

const form = document.forms[0] as HTMLFormElement;
const find = (selector: string): HTMLInputElement => form.querySelector(selector) as HTMLInputElement;
const advance = stopClock();
const showViewport = hideViewport();
const tick = (): Promise<unknown> => new Promise((resolve) => setTimeout(resolve));

let stage = find("#stage") as HTMLElement;
let run = { kind: "", delay: 0, props: {} as Props };
/** The number that the page's own code believes in: its state, or else the last that it heard of. */
const believed = signal<string | null>(null);
let unanswered = 0;
let clipboard = "";
const noNews = () => ({
  heard: [] as unknown[],
  submitted: [] as object[],
  errors: [] as string[],
  pastes: 0,
});
let news = noNews();

const visible = (): HTMLInputElement => stage.querySelector("input") as HTMLInputElement;
const named = (): HTMLInputElement => find("[name=n]");

function seen(): object {
  // First, since this starts a field that still waits.
  const post = new FormData(form);
  return {
    posted: post.get("n"),
    limit: post.get("a"),
    text: visible().value,
    isValid: visible().validity.valid,
    valueNow: visible().getAttribute("aria-valuenow"),
    believed: believed.value,
  };
}

function onChange(value: number | null, { exact }: { exact: string | null }): void {
  const { kind, delay } = run;
  news.heard.push(exact);
  if (kind === "signal" || (kind === "refusing parent" && Number(value) > 40)) return;
  unanswered++;
  function accept(): void {
    unanswered--;
    believed.value = exact;
    if (run.kind !== "auto" && run.kind !== "gone") show();
  }
  if (kind === "slow parent") setTimeout(accept, delay);
  else accept();
}

function show(): void {
  const value = run.kind === "uncontrolled" ? undefined : run.kind === "signal" ? believed : believed.value;
  render(<SpinButton label="Amount" {...run.props} value={value} onChange={onChange} />, stage);
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  news.submitted.push(seen());
});
addEventListener("error", ({ message }) => news.errors.push(message));
addEventListener("paste", () => news.pastes++, true);
// WebKit copies without a selection only if this is cancelled.
addEventListener("beforecopy", (event) => event.preventDefault(), true);
addEventListener("copy", (event) => {
  event.clipboardData?.setData("text/plain", clipboard);
  event.preventDefault();
});

const commands = {
  /** Returns whether the field waits. */
  async mount(newRun: typeof run, html: string): Promise<boolean> {
    // Unmounting commits a draft, to which the last parent must not answer any more.
    run.kind = "gone";
    stage.remove();
    render(null, stage);
    await tick();
    advance(10_000);
    find("[name=a]").value = "2000";
    stage = document.createElement("div");
    find("#before").after(stage);
    find("#before").focus();
    [run, news, believed.value] = [newRun, noNews(), newRun.props.defaultValue as string];
    if (run.kind === "auto") stage.innerHTML = html;
    else show();
    await tick();
    if (run.kind === "auto") spinButton.enhance(stage.firstElementChild, { onChange });
    return !stage.querySelector("[data-enhanced]");
  },

  /** A page without Preact changes the markup: `html` has the new options. */
  update(props: Props, html: string): void {
    run.props = props;
    if (run.kind !== "auto") {
      show();
      return;
    }
    const sent = new DOMParser().parseFromString(html, "text/html");
    const { min, max, step, required, defaultValue } = sent.querySelector("input") as HTMLInputElement;
    Object.assign(named(), { min, max, step, required, defaultValue });
    stage.firstElementChild?.setAttribute(
      "data-spinbutton",
      sent.querySelector("div")?.dataset.spinbutton as string,
    );
  },

  write({ input: which, by, text, hasEvents }: Write): void {
    const input = which === "named" ? named() : visible();
    if (by === "stepUp" || by === "stepDown") input[by]();
    else if (by === "prototype") Reflect.set(HTMLInputElement.prototype, "value", text, input);
    // A text input has no `valueAsNumber`, unless it is the named one.
    else if (by === "valueAsNumber" && input.name) input.valueAsNumber = text ? Number(text) : Number.NaN;
    else input.value = text;
    if (hasEvents)
      for (const type of ["input", "change"]) input.dispatchEvent(new Event(type, { bubbles: true }));
  },

  /** Shares of the text's length. */
  select(start: number, end: number): void {
    visible().focus();
    const { length } = visible().value;
    visible().setSelectionRange(Math.round(start * length), Math.round(end * length));
  },

  /** Returns whether the next key needs a Tab before it. */
  prepareKey(toCopy: string): boolean {
    clipboard = toCopy;
    if (document.activeElement === visible()) return false;
    find("#before").focus();
    return true;
  },

  prepareLimit(): void {
    find("#limit input").focus();
    find("#limit input").select();
  },

  async prepareClick(selector: string): Promise<object> {
    if (selector !== "#send") showViewport();
    await tick();
    const { x, y, width, height } = find(selector).getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  },

  reset: () => form.reset(),
  requestSubmit: () => form.requestSubmit(),
  scrollIntoView: showViewport,
  wait: advance,

  async observe(): Promise<object> {
    // A held submit is sent in a task of its own, which the first of these may only just have queued.
    await tick();
    await tick();
    const sight = { ...seen(), ...news, unanswered };
    news = noNews();
    return sight;
  },
};

export type Call = [name: keyof typeof commands, ...given: unknown[]];

/** Takes many calls at once, since each trip through the driver costs more than they do. */
async function perform(calls: Call[]): Promise<unknown[]> {
  const results = [];
  for (const [name, ...given] of calls) results.push(await Reflect.apply(commands[name], undefined, given));
  return results;
}

render(
  <SpinButton label="Limit" name="a" step={1} defaultValue={2000} activation="visible" />,
  find("#limit"),
);
Object.assign(window, { perform });
