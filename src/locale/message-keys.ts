import type { BuiltInError } from "../core/rules.ts";

/** Why text is `not-a-number`, where that can be known. */
export type Cause = "other-unit" | "several" | "too-long";

/** What can be wrong with a post itself. Only the server sees these. */
export type Malformed = "missing" | "repeated" | "not-text" | "renumbered" | "bad-row" | "too-many-rows";

type Name = "increase" | "decrease" | "clear" | "reveal" | "summary";
type Announcement = "empty" | "limit" | "replaced" | "checking";
type Failure = "unavailable" | "unchecked" | "unconfirmed";

export type MessageKey = BuiltInError | Cause | Failure | Name | Announcement;
export type CurrencyCode = Uppercase<string>;

/** What each language's module holds. Under a currency's code are its abbreviations, with spaces between them. */
export type Translation = Record<MessageKey | CurrencyCode, string>;

/**
 * Templates with `{name}` placeholders: plain data, so they pass through island props and markup.
 * One that is left out is English.
 */
export type Messages = Partial<Translation & Record<Malformed, string>>;
