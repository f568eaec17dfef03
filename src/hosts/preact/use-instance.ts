import { Component, type Ref } from "preact";
import { useContext, useLayoutEffect, useState } from "preact/hooks";
import type { Shell } from "../../engine/shell.ts";
import { isOn } from "../../field/options.ts";
import type { Attributes } from "../../markup/attributes.ts";
import { newId } from "../../markup/ids.ts";
import { disconnect, handOver, sync } from "./connection.ts";
import { Defaults } from "./defaults.ts";
import type { AnyProps, Driver, Instance } from "./instance.ts";
import { isSame } from "./props.ts";
import { isSignal, unwrap } from "./signal.ts";

/** Takes the props of a render. If they mean the same as the last, nothing is described or configured again. */
function receive(instance: Instance, own: AnyProps): void {
  const { defaults, driver } = instance;
  const given = defaults ? driver.withDefaults(defaults, own) : own;
  let props = given;
  let signals: Instance["signals"];
  for (const name in given) {
    const value = (given as Attributes)[name];
    if (typeof value !== "object" || !isSignal(value)) continue;
    props = { ...props, [name]: value.value };
    signals = [...(signals ?? []), value];
  }
  const isNew = !instance.version || !isSame(props, instance.props) || !isSame(signals, instance.signals);
  instance.given = given;
  instance.props = props;
  if (!isNew) return;
  instance.signals = signals;
  driver.describe(instance);
  instance.version++;
}

function createInstance<Props extends AnyProps, Field extends Shell>(
  driver: Driver<Props, Field>,
  given: Props,
  renderAgain: () => void,
): Instance<Props, Field> {
  const id = (unwrap(driver.idOf(given)) as string | undefined) ?? newId();
  const { autoFocus, autofocus = autoFocus } = given as Attributes;
  const wantsFocus = isOn(unwrap(autofocus)) && !globalThis.document?.getElementById(id);
  // The first render fills in the rest.
  return { driver, id, refs: { root: { current: null } }, version: 0, renderAgain, wantsFocus } as Instance<
    Props,
    Field
  >;
}

function wantedHolder({ handleRef, ref }: AnyProps): Ref<unknown> | undefined {
  return (handleRef ?? ref) as Ref<unknown> | undefined;
}

/** For `shouldComponentUpdate`. The field still takes the new listeners from props that are otherwise the same. */
function needsRender(instance: Instance, own: AnyProps): boolean {
  receive(instance, own);
  return instance.version !== instance.syncedVersion || wantedHolder(instance.given) !== instance.holder;
}

/** Lets Preact skip a field whose props mean the same as before. `component` is the function component's `this`. */
export function skipEqualRenders(component: unknown, instance: Pick<Instance, "syncedVersion">): void {
  if (instance.syncedVersion || !(component instanceof Component)) return;
  component.shouldComponentUpdate = (own) => needsRender(instance as Instance, own as AnyProps);
}

/** Connects a field to the elements that get the instance's refs, and keeps it in step with the props. */
export function useInstance<Props extends AnyProps, Field extends Shell>(
  driver: Driver<Props, Field>,
  own: Props,
  beforeSync?: (instance: Instance<Props, Field>) => void,
): Instance<Props, Field> {
  const defaults = useContext(Defaults);
  const [[typed], setState] = useState((): [Instance<Props, Field>] => [
    createInstance(driver, own, () => setState([typed])),
  ]);
  const instance = typed as unknown as Instance;
  instance.defaults = defaults;
  receive(instance, own);

  const ref = wantedHolder(instance.given);
  useLayoutEffect(
    () => {
      if (instance.given.host === "auto") return;
      beforeSync?.(typed);
      // A hook's input need not be rendered yet.
      if (instance.syncedVersion !== instance.version && instance.refs.carrier?.current !== null) {
        instance.syncedVersion = instance.version;
        sync(instance);
      }
      handOver(instance, ref);
    },
    beforeSync ? undefined : [instance.version, ref],
  );
  useLayoutEffect(
    () => () => {
      disconnect(instance);
      handOver(instance, undefined);
    },
    [],
  );
  return typed;
}
