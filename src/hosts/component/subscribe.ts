import { listen } from "../../page/events.ts";
import { callLatest, type Instance } from "./instance.ts";
import { SPIN_PROPS } from "./props.ts";

/** In `onLostPointerCapture` the last word is part of the event's name. */
const LISTENER = /^on(\w*PointerCapture|\w+?)(Capture)?$/;

/** Follows the signals among the props, and puts their listeners on the inputs. */
export function subscribe(instance: Instance): void {
  const { render, carrier, textInput } = instance;
  const stops = render?.signals?.map((signal) => signal.subscribe(instance.renderAgain)) ?? [];
  instance.stop?.();
  for (const name in render?.given) {
    const match = !(name in SPIN_PROPS) && LISTENER.exec(name);
    if (!match) continue;
    const [, type = "", capture] = match;
    const life = new AbortController();
    const handlers = { [type.toLowerCase()]: (event: Event) => callLatest(instance, name, [event]) };
    // The carrier fires `input` for steps too, and has the focus until the takeover.
    for (const target of [carrier, type !== "Input" && textInput])
      if (target) listen(target, handlers, life, !!capture);
    stops.push(() => life.abort());
  }
  instance.stop = stops.length ? () => stops.forEach((stop) => void stop()) : undefined;
}
