import type { ComponentChildren, VNode } from "preact";
import { useContext, useRef } from "preact/hooks";
import { withDefaults } from "../../field/options.ts";
import { Defaults } from "./defaults.ts";
import { isSame } from "./props.ts";
import type { SpinButtonOwnProps } from "./spin-driver.ts";

/** The props that say which field this is, what it holds or who hears of it can have no default. */
type PerField = "id" | "name" | "label" | "error" | "result" | "value" | "ref" | "handleRef" | `on${string}`;

export type SpinButtonProviderProps = Omit<SpinButtonOwnProps, PerField> & { children?: ComponentChildren };

/** Gives the fields inside it their default props. A field's own props win, and so do those of an inner provider. */
export function SpinButtonProvider({ children, ...own }: SpinButtonProviderProps): VNode {
  const defaults = withDefaults(useContext(Defaults), own);
  // The same object for as long as its content is the same, so that the fields do not render again.
  const last = useRef(defaults);
  if (!isSame(defaults, last.current)) last.current = defaults;
  return <Defaults.Provider value={last.current}>{children}</Defaults.Provider>;
}
