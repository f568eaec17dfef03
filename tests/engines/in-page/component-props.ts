import { h, type VNode } from "preact";
import { Entry, SpinButton } from "preact-spinbutton";
import { HookField } from "./hook-field.tsx";
import type { Props } from "./observed-field.ts";

/** A test's props without those that only steer the test. The server and the browser render from the same. */
export function componentProps({
  entry,
  hook,
  parent,
  cancelsSpin,
  ...props
}: Props): Record<string, unknown> {
  return props;
}

export function componentFor({ entry, hook }: Props, props: object): VNode {
  return h((entry ? Entry : hook ? HookField : SpinButton) as never, props as never);
}
