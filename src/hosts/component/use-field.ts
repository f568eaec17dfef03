import { hasSteppers } from "../../field/options.ts";
import type { Attributes } from "../../markup/attributes.ts";
import { newId } from "../../markup/ids.ts";
import { disconnect, sync } from "./connection.ts";
import { type Arrange, type Described, describe, idOf } from "./describe.ts";
import { type Framework, useRecord } from "./framework.ts";
import type { Extension, Instance } from "./instance.ts";
import { layout } from "./layout.ts";
import { isSame, type PlainProps, type SpinProps, wantsFocus } from "./props.ts";
import { unwrapSignals } from "./signal.ts";

export interface FieldFramework<Node = unknown> extends Framework<Node> {
  /** For a framework that resets forms while it changes the page. */
  useBeforeCommit?(instance: Instance, coming: Described): void;
}

/**
 * Describes a spin button's parts, and connects a field to the elements that get their refs.
 * `extension` adds what only the author's own elements need.
 */
export function useField(
  framework: FieldFramework,
  own: SpinProps,
  arrange: Arrange,
  extension?: Extension,
): [Instance, Described] {
  const defaults = framework.useDefaults();
  const given = defaults(own);
  const [props, signals] = unwrapSignals<PlainProps>(given);
  const ownId = framework.useId?.();
  const instance = useRecord(framework, (renderAgain): Instance => {
    const id = idOf(props) ?? ownId ?? newId();
    return { id, refs: {}, renderAgain, wantsFocus: wantsFocus(props, id), extension };
  });
  const last = instance.described;
  const described =
    last && isSame(props, last.props) ? last : describe(framework, instance, props, arrange, last);
  instance.described = described;

  const render = { defaults, given, described, signals, submitsParent: framework.submitsState };
  framework.useBeforeCommit?.(instance, described);
  framework.useLayoutEffect(() => void (props.host === "auto" || sync(instance, render)));
  framework.useUnmount(() => disconnect(instance));
  return [instance, described];
}

/** Whether new props, or anything else since the last render, make a difference. New callbacks are taken either way. */
export function needsRender(instance: Instance, own: SpinProps): boolean {
  const { render, isDue, held } = instance;
  if (!render || isDue) return true;
  const given: SpinProps & Attributes = render.defaults(own);
  const [props, signals] = unwrapSignals(given);
  instance.render = { ...render, given };
  const isSameRef = (given.handleRef ?? given.ref ?? undefined) === held?.[0];
  return !isSameRef || !isSame(props, render.described.props) || !isSame(signals, render.signals);
}

/** The package's own layout. */
export const inLayout: Arrange = (framework, parts, props, isUnitFirst, rendering) => {
  const { element } = framework;
  const steppers = hasSteppers(props) ? [element("button", parts.down), element("button", parts.up)] : [];
  return layout(framework, rendering, parts, props, steppers, isUnitFirst);
};
