import { signal } from "@preact/signals";
import { render } from "preact";
import { SpinButton } from "preact-spinbutton";
import { stopClock } from "../engines/in-page/clock.ts";

const SLOW_MS = 100;
const form = document.forms[0] as HTMLFormElement;
let stage = form.firstElementChild as HTMLElement;
const advance = stopClock();
const tick = (): Promise<unknown> => new Promise((resolve) => setTimeout(resolve));

let kind = "";
let props: Record<string, unknown> = {};
/** The number that the page's own code believes in: its state, or else the last that it heard of. */
const believed = signal<string | null>(null);
let heard = 0;
let submitted: object[] = [];

const input = (): HTMLInputElement => stage.querySelector("[role=spinbutton]") as HTMLInputElement;
const seen = (): object => ({
  text: input().value,
  posted: new FormData(form).get("n"),
  isValid: input().validity.valid,
  valueNow: input().getAttribute("aria-valuenow"),
  believed: believed.value,
});

function onChange(_: unknown, { exact }: { exact: string | null }): void {
  heard++;
  const accept = (): void => {
    believed.value = exact;
    if (kind !== "auto" && kind !== "gone") show();
  };
  if (kind === "slow parent") setTimeout(accept, SLOW_MS);
  else if (kind !== "signal") accept();
}

function show(): void {
  const value = kind === "uncontrolled" ? undefined : kind === "signal" ? believed : believed.value;
  render(<SpinButton label="Amount" {...props} value={value} onChange={onChange} />, stage);
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  submitted.push(seen());
});

const model = {
  async mount(newKind: string, newProps: typeof props, html: string): Promise<void> {
    // Unmounting commits a draft, to which the last parent must not answer any more.
    kind = "gone";
    stage.remove();
    render(null, stage);
    await tick();
    advance(10_000);
    stage = form.insertBefore(document.createElement("div"), form.firstChild);
    [heard, submitted] = [0, []];
    [kind, props, believed.value] = [newKind, newProps, newProps.defaultValue as string];
    if (kind !== "auto") return show();
    stage.innerHTML = html;
    await tick();
    spinButton.enhance(stage.firstElementChild, { onChange });
  },

  /** A page without Preact changes the markup: `html` has the new options. */
  update(newProps: typeof props, html: string): void {
    props = newProps;
    if (kind !== "auto") {
      show();
      return;
    }
    const sent = new DOMParser().parseFromString(html, "text/html");
    const { min, max, step, required, defaultValue } = sent.querySelector("input") as HTMLInputElement;
    Object.assign(form.elements.namedItem("n") as HTMLInputElement, {
      min,
      max,
      step,
      required,
      defaultValue,
    });
    stage.firstElementChild?.setAttribute(
      "data-spinbutton",
      sent.querySelector("div")?.dataset.spinbutton as string,
    );
  },

  /** Shares of the text's length. */
  select(start: number, end: number): void {
    const { length } = input().value;
    input().focus();
    input().setSelectionRange(Math.round(start * length), Math.round(end * length));
  },

  focus: () => input().focus(),
  reset: () => form.reset(),
  requestSubmit: () => form.requestSubmit(),
  wait: advance,

  async observe(): Promise<object> {
    await tick();
    const report = { ...seen(), heard, submitted, isFocused: document.activeElement === input() };
    [heard, submitted] = [0, []];
    return report;
  },
};

Object.assign(window, { model });
