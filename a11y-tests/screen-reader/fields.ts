import { Fragment, h, type VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import {
  Entry,
  type EntryProps,
  ErrorSummary,
  type ErrorSummaryProps,
  SpinButton,
  type SpinButtonProps,
} from "preact-spinbutton";

/** What to render, as plain data, so that the server and the page can both build it. */
export type Field =
  | { spinButton: SpinButtonProps; errors?: ErrorSummaryProps["errors"]; hasSubmit?: boolean }
  /** A page of 1,000 fields, with a gap in the place of field 900. */
  | { longPage: true }
  | { entry: EntryProps }
  /** A plain number input, in the least markup that `enhance` accepts. */
  | { native: { label: string; defaultValue: number; min: number; max: number } };

/** The summary comes just after hydration, as it would after a submit that the page has handled. */
function Appearing({ errors }: ErrorSummaryProps): VNode {
  const [shown, show] = useState<ErrorSummaryProps["errors"]>([]);
  useLayoutEffect(() => show(errors), []);
  return h(ErrorSummary, { errors: shown }) as VNode;
}

/** The gap is screens away from the button before it, so that a field there still waits when Orca comes from the button. */
function rowOfLongPage(_: unknown, index: number): VNode {
  if (index !== 899) return h(SpinButton, { label: `Row ${index + 1}`, step: 1, defaultValue: 1 }) as VNode;
  const buttons = ["near", "last"].map((id) => h("p", null, h("button", { type: "button", id }, id)));
  return h(Fragment, null, ...buttons, h("div", { id: "gap", style: "margin-top: 300vh" })) as VNode;
}

export function view(field: Field): VNode {
  if ("spinButton" in field) {
    const errors = field.errors ?? [];
    const submit = field.hasSubmit && h("button", null, "Send");
    return h(Fragment, null, h(Appearing, { errors }), h(SpinButton, field.spinButton), submit) as VNode;
  }
  if ("longPage" in field) return h(Fragment, null, ...Array.from({ length: 1000 }, rowOfLongPage)) as VNode;
  if ("entry" in field) return h(Entry, field.entry) as VNode;
  const { label, ...attributes } = field.native;
  const input = h("input", { ...attributes, id: "native", type: "number" });
  return h("div", { "data-spinbutton": "" }, h("label", { for: "native" }, label), input) as VNode;
}
