import { hydrate, render, type VNode } from "preact";
import { componentFor, componentProps } from "./component-props.ts";

for (const field of fixture.fields) {
  const { entry } = field.props;
  const { onWrap, onBeforeSpin, onSpinEnd, ...entryCallbacks } = field.callbacks;
  const props = { ...componentProps(field.props), ...(entry ? entryCallbacks : field.callbacks) };
  const handleRef =
    field === fixture.field ? (handle: unknown) => Object.assign(field, { handle }) : undefined;
  const view = (): VNode => componentFor(field.props, { ...props, handleRef });

  field.update = (changed) => {
    Object.assign(props, changed);
    // As a parent's state would, it renders after the event.
    queueMicrotask(() => render(view(), field.island));
  };
  field.unmount = () => render(null, field.island);
  hydrate(view(), field.island);
}
