import type { VNode } from "preact";
import { layout } from "./layout.ts";
import type { InputProps, Labelled } from "./props.ts";
import { SPIN_DRIVER, type SpinButtonOwnProps, type SpinInstance } from "./spin-driver.ts";
import { skipEqualRenders, useInstance } from "./use-instance.ts";

export type { SpinButtonOwnProps };
export type SpinButtonProps = SpinButtonOwnProps & InputProps<SpinButtonOwnProps> & Labelled;

/** A number field: a native input on the server, and a spin button in the user's locale once hydrated. */
export function SpinButton(this: unknown, props: SpinButtonProps): VNode {
  const instance = useInstance(SPIN_DRIVER, props as never) as SpinInstance;
  const { buttons, stepping, upIcon, downIcon } = instance.props;
  const hasSteppers = buttons !== false && stepping !== false;
  skipEqualRenders(this, instance);
  return layout(instance, { isUnitFirst: instance.isUnitFirst, hasSteppers, upIcon, downIcon });
}
