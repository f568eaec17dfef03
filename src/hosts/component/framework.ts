import type { Attributes } from "../../markup/attributes.ts";

/** What the components need of Preact or React. `Node` is what it renders. */
export interface Framework<Node = unknown> {
  /** Takes attributes under their names in HTML, with `ref` and `children` among them. */
  element(tag: string, attributes: Attributes): Node;
  /** Whether its forms commonly submit their state, and not what their inputs hold. */
  readonly submitsState?: boolean;
  /** What the nearest `SpinButtonProvider` gives. */
  useDefaults(): object | undefined;
  /** An id that the server and the browser agree on, if the framework needs them to. */
  useId?(): string;
  useState<State>(create: () => State): [State, (state: State) => void];
  useLayoutEffect(effect: () => (() => void) | undefined, dependencies?: unknown[]): void;
  /** Runs before the page is changed, if the framework resets forms while it changes the page. */
  useEarlyEffect?(effect: () => void): void;
  /** Runs once, when the component has gone for good. */
  useUnmount(stop: () => void): void;
}

/** A record that lives as long as the component. `renderAgain` renders the component. */
export function useRecord<Record>(framework: Framework, create: (renderAgain: () => void) => Record): Record {
  const [[record], setState] = framework.useState((): [Record] => [create(() => setState([record]))]);
  return record;
}
