import type { Attributes } from "../../markup/attributes.ts";

/** Puts a provider's defaults under a field's own props. As a function, its code is bundled only with the provider. */
export type Defaults = <Own extends object>(own: Own) => Own;

export const NO_DEFAULTS: Defaults = (own) => own;

/** What the components need of Preact or React. `Node` is what it renders. */
export interface Framework<Node = unknown> {
  /** Takes attributes under their names in HTML, with `children` among them. */
  element(tag: string, attributes: Attributes, ref?: object): Node;
  /** Whether its forms commonly submit their state, and not what their inputs hold. */
  readonly submitsState?: boolean;
  /** What the nearest `SpinButtonProvider` gives. */
  useDefaults(): Defaults;
  /** An id that the server and the browser agree on, if the framework needs them to. */
  useId?(): string;
  useState<State>(create: () => State): [State, (state: State) => void];
  useLayoutEffect(effect: () => (() => void) | undefined, dependencies?: unknown[]): void;
  /** Runs once, when the component has gone for good. */
  useUnmount(stop: () => void): void;
}

const emptyBox = <Record>(): { record: Record | undefined } => ({ record: undefined });

/** A record that lives as long as the component. `renderAgain` renders the component. */
export function useRecord<Record>(framework: Framework, create: (renderAgain: () => void) => Record): Record {
  const [box, setBox] = framework.useState(emptyBox<Record>);
  box.record ??= create(() => setBox({ ...box }));
  return box.record;
}
