import type { VNode } from "preact";
import { type UseSpinButtonProps, useSpinButton } from "preact-spinbutton";

/** A field of the author's own elements, laid out so that the package's stylesheet fits it. */
export function HookField(props: UseSpinButtonProps): VNode {
  const parts = useSpinButton(props);
  const hasSteppers = props.buttons !== false && props.stepping !== false;
  return (
    <div {...parts.root}>
      {/* biome-ignore lint/a11y/noLabelWithoutControl: the part has `for` and the text. */}
      <label {...parts.label} />
      {props.description && <div {...parts.description} />}
      <div {...parts.control}>
        {props.start && <span class="spinbutton-start">{props.start}</span>}
        <input {...parts.input} />
        <span {...parts.unit} />
        {props.end && <span class="spinbutton-end">{props.end}</span>}
        {props.clearable && <button {...parts.clear} />}
        {hasSteppers && <button {...parts.down} />}
        {hasSteppers && <button {...parts.up} />}
      </div>
      <div {...parts.error} />
    </div>
  );
}
