// The package's parts in GOV.UK Frontend's markup. Nothing here is about the claim.

import type { VNode } from "preact";
import {
  ErrorSummary,
  type ErrorSummaryProps,
  type UseSpinButtonProps,
  useSpinButton,
} from "preact-spinbutton";

const BUTTON = "govuk-button govuk-button--secondary govuk-!-margin-bottom-0 govuk-!-margin-left-2";

export type NumberInputProps = UseSpinButtonProps & {
  /** In characters. */
  width: 2 | 3 | 4 | 5 | 10;
};

export function NumberInput({ width, ...props }: NumberInputProps): VNode {
  const parts = useSpinButton(props);
  const ifError = (name: string): string => (parts.showsError ? name : "");
  // A class after the spread replaces the package's own, and with it the package's look.
  return (
    <div {...parts.root} class={`govuk-form-group ${ifError("govuk-form-group--error")}`}>
      {/* biome-ignore lint/a11y/noLabelWithoutControl: the spread brings `for` and the text. */}
      <label {...parts.label} class="govuk-label govuk-label--s" />
      {props.description && <div {...parts.description} class="govuk-hint" />}
      {/* Always there, since a screen reader announces only changes to a live region that it already knows. */}
      <div {...parts.error} class={ifError("govuk-error-message")} />
      <div class="govuk-input__wrapper">
        {parts.isUnitFirst && <div {...parts.unit} class="govuk-input__prefix" />}
        <input
          {...parts.input}
          class={`govuk-input govuk-input--width-${width} ${ifError("govuk-input--error")}`}
        />
        {!parts.isUnitFirst && <div {...parts.unit} class="govuk-input__suffix" />}
        {props.stepping !== false && (
          <>
            <button {...parts.down} class={BUTTON}>
              −
            </button>
            <button {...parts.up} class={BUTTON}>
              +
            </button>
          </>
        )}
      </div>
    </div>
  );
}

const SUMMARY_CLASSES = {
  root: "govuk-error-summary",
  title: "govuk-error-summary__title",
  body: "govuk-error-summary__body",
  list: "govuk-list govuk-error-summary__list",
};

export function Summary({ errors }: Pick<ErrorSummaryProps, "errors">): VNode {
  return <ErrorSummary errors={errors} classes={SUMMARY_CLASSES} />;
}
