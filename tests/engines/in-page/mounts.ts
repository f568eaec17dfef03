import { h, render } from "preact";
import { Adjustment, Entry, SpinButton } from "preact-spinbutton";
import { enhance } from "preact-spinbutton/dom";
import { startCensus } from "./census.ts";

const stage = document.querySelector("form") as HTMLFormElement;
const serverHtml = stage.innerHTML;
const adjustment = new Adjustment({ upper: 1e6, stepIncrement: 1 });
const subscriptions = new Set<unknown>();
let changes = 0;

const options = { label: "Field", wheel: true, onChange: () => changes++ };
const signal = {
  value: 0,
  subscribe(listener: unknown) {
    subscriptions.add(listener);
    return () => subscriptions.delete(listener);
  },
};

function component(type: unknown, props: object): () => void {
  render(h(type as never, { ...options, ...props }), stage);
  return () => render(null, stage);
}

/** Each mounts a field, and returns the way to unmount it. */
const MOUNTS = {
  component: (round: number) => component(SpinButton, round % 2 ? { adjustment } : { value: signal }),
  Entry: () => component(Entry, { clearable: true, defaultValue: "text" }),
  enhance() {
    stage.innerHTML = serverHtml;
    const field = enhance(stage.firstElementChild as HTMLElement, options);
    return () => field.destroy();
  },
};

/** Every field is in use when it goes: a button is held, or a text has just been cleared. */
function cycle(host: keyof typeof MOUNTS, rounds: number): object {
  const running = startCensus();
  let whileMounted: string[] = [];
  stage.replaceChildren();
  for (let round = 0; round < rounds; round++) {
    // Only a visible field takes focus, but laying out every one would take most of the time.
    stage.hidden = round % 25 !== 0;
    const unmount = MOUNTS[host](round);
    const button = stage.querySelector(".spinbutton-up,.spinbutton-clear") as HTMLElement;
    button.dispatchEvent(new PointerEvent("pointerdown", { bubbles: true, pointerType: "mouse" }));
    if (host === "Entry") button.click();
    if (!round) whileMounted = running();
    unmount();
  }
  return {
    changes,
    whileMounted: whileMounted.map((name) => name.split(" ")[0]),
    // In the same task as the last unmount, so that a stray timer has had no time to run out.
    leftBehind: [...running(), ...Array.from(subscriptions, () => "subscription")],
  };
}

Object.assign(window, { cycle });
