import { h } from "preact";
import { renderToString } from "preact-render-to-string";
import { ErrorSummary, type ErrorSummaryProps, type SpinButtonProps } from "../src/hosts/preact.ts";
import { SpinButton } from "../src/hosts/preact-server.ts";

/** The field as an HTML string, for any template engine. The `auto` script enhances it, unless `host` says otherwise. */
export function renderSpinButton(props: SpinButtonProps): string {
  return renderToString(h(SpinButton, { ...props, host: props.host ?? "auto" } as SpinButtonProps));
}

/** The error summary as an HTML string, which is empty without errors. It needs no script. */
export function renderErrorSummary(props: ErrorSummaryProps): string {
  return renderToString(h(ErrorSummary, props));
}
