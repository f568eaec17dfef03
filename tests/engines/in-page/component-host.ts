import { h, hydrate, render, type VNode } from "preact";
import { Entry, SpinButton } from "preact-spinbutton";
import { componentProps } from "./component-props.ts";

for (const field of fixture.fields) {
  const { entry } = field.props;
  const { onWrap: _, onBeforeSpin: __, ...entryCallbacks } = field.callbacks;
  const props = { ...componentProps(field.props), ...(entry ? entryCallbacks : field.callbacks) };
  // A field with a handle starts at once, so only the first has one, and long forms start in slices.
  const handleRef =
    field === fixture.field ? (handle: unknown) => Object.assign(field, { handle }) : undefined;
  const view = (): VNode => h((entry ? Entry : SpinButton) as never, { ...props, handleRef });

  field.update = (changed) => {
    Object.assign(props, changed);
    // As a parent's state would, it renders after the event.
    queueMicrotask(() => render(view(), field.island));
  };
  field.unmount = () => render(null, field.island);
  hydrate(view(), field.island);
}
