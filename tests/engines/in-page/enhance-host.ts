import { enhance } from "preact-spinbutton/dom";

for (const field of fixture.fields) {
  const handle = enhance(field.root, field.callbacks);
  field.handle = handle;
  // A page without Preact sets the value on the handle, and all else on the input.
  field.update = ({ value, ...attributes }) => {
    Object.assign(field.named, attributes);
    if (value !== undefined) handle.value = value as number | null;
    handle.refresh();
  };
  field.unmount = () => handle.destroy();
}
