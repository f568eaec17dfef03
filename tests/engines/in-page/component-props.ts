import type { Props } from "./observed-field.ts";

/** A test's props without those that only steer the test. The server and the browser render from the same. */
export function componentProps({ entry, parent, cancelsSpin, ...props }: Props): Record<string, unknown> {
  return props;
}
