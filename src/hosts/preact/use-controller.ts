import type { Ref } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { startInTurn } from "../../dom/shell/slices.ts";
import type { Optional } from "../../markup/options.ts";
import type { FirstRender } from "./shell.tsx";

export type HandleProps<Handle> = Optional<{
  /** Receives the handle. Preact 10 does not pass `ref` to a component: use `handleRef` there. */
  ref: Ref<Handle>;
  handleRef: Ref<Handle>;
}>;

/** What a component keeps between renders. It is also the `ref` of the root element. */
export interface Host<Controller> extends FirstRender {
  current?: HTMLElement | null;
  controller?: Controller;
  /** The ref that holds the handle now. */
  holder?: Ref<unknown> | undefined;
}

function setRef<Handle>(ref: Ref<Handle> | undefined, handle: Handle | null): void {
  if (typeof ref === "function") ref(handle);
  else if (ref) ref.current = handle;
}

function handOver<Handle>(host: Host<Handle>, ref: Ref<Handle> | undefined): void {
  if (ref === host.holder) return;
  setRef(host.holder, null);
  host.holder = ref as Ref<unknown>;
  setRef(ref, host.controller ?? null);
}

/** Returns the host, and a function that renders the component again. */
export function useHost<State>(create: () => State): [State, () => void] {
  const [[host], setState] = useState((): [State] => [create()]);
  return [host, () => setState([host])];
}

/** Runs `sync` after every render, and ends the controller with the component. */
export function useController<Handle>(
  host: Host<Handle & { destroy(): void }>,
  props: HandleProps<Handle>,
  sync: (root: HTMLElement, input: HTMLInputElement) => void,
): void {
  const ref = props.handleRef ?? props.ref;
  useLayoutEffect(() => {
    const root = host.current as HTMLElement;
    const run = (): void => sync(root, root.querySelector(".spinbutton-control>input") as HTMLInputElement);
    // Whoever asks for the handle expects it at once.
    const withdraw = host.controller || ref ? run() : startInTurn(run);
    handOver<Handle>(host, ref);
    return withdraw;
  });
  useLayoutEffect(
    () => () => {
      handOver(host, undefined);
      host.controller?.destroy();
    },
    [],
  );
}
