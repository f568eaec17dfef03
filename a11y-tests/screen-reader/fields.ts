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
  | { spinButton: SpinButtonProps; errors?: ErrorSummaryProps["errors"] }
  | { entry: EntryProps }
  /** A plain number input, in the least markup that `enhance` accepts. */
  | { native: { label: string; defaultValue: number; min: number; max: number } };

/** The summary comes just after hydration, as it would after a submit that the page has handled. */
function Appearing({ errors }: ErrorSummaryProps): VNode {
  const [shown, show] = useState<ErrorSummaryProps["errors"]>([]);
  useLayoutEffect(() => show(errors), []);
  return h(ErrorSummary, { errors: shown }) as VNode;
}

export function view(field: Field): VNode {
  if ("spinButton" in field) {
    const errors = field.errors ?? [];
    return h(Fragment, null, h(Appearing, { errors }), h(SpinButton, field.spinButton)) as VNode;
  }
  if ("entry" in field) return h(Entry, field.entry) as VNode;
  const { label, ...attributes } = field.native;
  const input = h("input", { ...attributes, id: "native", type: "number" });
  return h("div", { "data-spinbutton": "" }, h("label", { for: "native" }, label), input) as VNode;
}
