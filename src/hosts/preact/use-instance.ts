import type { Ref } from "preact";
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
function receive(instance: Instance, given: AnyProps): void {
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
  instance.view = undefined;
  instance.driver.describe(instance);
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

/** Connects a field to the elements that get the instance's refs, and keeps it in step with the props. */
export function useInstance<Props extends AnyProps, Field extends Shell>(
  driver: Driver<Props, Field>,
  own: Props,
  beforeSync?: (instance: Instance<Props, Field>) => void,
): Instance<Props, Field> {
  const defaults = useContext(Defaults);
  const given = defaults ? driver.withDefaults(defaults, own) : own;
  const [[typed], setState] = useState((): [Instance<Props, Field>] => [
    createInstance(driver, given, () => setState([typed])),
  ]);
  const instance = typed as unknown as Instance;
  receive(instance, given);

  const ref = (given.handleRef ?? given.ref) as Ref<unknown> | undefined;
  useLayoutEffect(
    () => {
      if (given.host === "auto") return;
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
