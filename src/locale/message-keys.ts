import type { ErrorCode } from "../core/rules.ts";

/** Why text is `not-a-number`, where that can be known. */
export type Cause = "other-unit" | "several" | "too-long";

/** Templates with `{name}` placeholders: plain data, so they pass through island props and markup. */
export type Messages = Record<
  ErrorCode | "increase" | "decrease" | "clear" | "reveal" | "empty" | "limit",
  string
> &
  Partial<Record<Cause | "replaced" | "unavailable" | "unchecked" | "summary", string>> &
  // For malformed posts, which only the server sees.
  Partial<Record<"missing" | "repeated" | "not-text", string>>;
