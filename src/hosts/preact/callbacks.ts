import { listen } from "../../engine/page.ts";
import type { Shell } from "../../engine/shell.ts";
import type { Attributes } from "../../markup/attributes.ts";
import type { AnyProps, Instance } from "./instance.ts";

/** The props, with each callback replaced by one that calls the latest of its name. */
export function withLatestCallbacks<Props extends AnyProps>(
  instance: Pick<Instance<Props>, "props">,
  props: Props,
): Props {
  const options = { ...props } as Attributes;
  for (const name in props) {
    if (name.startsWith("on")) options[name] = (...given: unknown[]) => callLatest(instance, name, given);
  }
  return options as Props;
}

function callLatest({ props }: { props: object }, name: string, given: unknown[]): unknown {
  return ((props as Attributes)[name] as ((...given: unknown[]) => unknown) | undefined)?.(...given);
}

/** Puts the author's listeners on the inputs. Returns the ways to take them off. */
export function listenForAuthor(
  instance: Instance,
  { elements: { carrier }, textInput }: Shell,
): (() => void)[] {
  return Object.keys(instance.props).flatMap((name) => {
    // In `onLostPointerCapture` the last word is part of the event's name.
    const [, type, capture] = /^on(\w*PointerCapture|\w+?)(Capture)?$/.exec(name) ?? [];
    if (!type || name in instance.driver.declared) return [];
    const handlers = { [type.toLowerCase()]: (event: Event) => callLatest(instance, name, [event]) };
    // The carrier fires `input` for steps too, and has the focus until the takeover.
    const inputs = type === "Input" || textInput === carrier ? [carrier] : [carrier, textInput];
    return inputs.map((input) => listen(input, handlers, !!capture));
  });
}
