import { withDefaults } from "../../field/options.ts";
import { newId } from "../../markup/ids.ts";
import { disconnect, type Extension, type Instance, sync } from "./connection.ts";
import { type Described, describe, idOf } from "./describe.ts";
import { type Framework, useRecord } from "./framework.ts";
import { layout } from "./layout.ts";
import { isSame, type PlainProps, type SpinProps, wantsFocus } from "./props.ts";
import { unwrapSignals } from "./signal.ts";

/**
 * Describes a spin button's parts, and connects a field to the elements that get their refs.
 * `extension` adds what only the author's own elements need.
 */
export function useField(framework: Framework, own: SpinProps, extension?: Extension): [Instance, Described] {
  const given = withDefaults(framework.useDefaults(), own);
  const [props, signals] = unwrapSignals<PlainProps>(given);
  const ownId = framework.useId?.();
  const instance = useRecord(framework, (renderAgain): Instance => {
    const id = idOf(props) ?? ownId ?? newId();
    return { id, refs: {}, renderAgain, wantsFocus: wantsFocus(props, id), extension };
  });
  const last = instance.described;
  const described = last && isSame(props, last.props) ? last : describe(framework, instance, props, last);
  instance.described = described;

  const render = { given, described, signals };
  framework.useEarlyEffect?.(() => {
    instance.coming = render;
  });
  framework.useLayoutEffect(() => void (props.host === "auto" || sync(instance, render)));
  framework.useUnmount(() => disconnect(instance));
  return [instance, described];
}

/** A spin button in the package's own layout. */
export function useLaidOut<Node>(framework: Framework<Node>, own: SpinProps): Node {
  const [, described] = useField(framework, own);
  const { parts, props, isUnitFirst } = described;
  if (!described.element) {
    const steppers = props.buttons !== false && props.stepping !== false ? [parts.down, parts.up] : [];
    const buttons = steppers.map((button) => framework.element("button", button));
    const element = layout(framework, parts, props, buttons, isUnitFirst);
    described.element = framework.keep?.(element) ?? element;
  }
  return described.element as Node;
}
