import { type NumberEntry, unreadable } from "../core/codec.ts";
import type { Decimal } from "../core/decimal.ts";
import type { ErrorCode } from "../core/rules.ts";
import type { Settings } from "../field/settings.ts";
import { readPost } from "./wire.ts";

/** The server's verdict on one field. */
export type SpinButtonResult =
  | { ok: true; value: number | null; exact: Decimal | null }
  | {
      ok: false;
      error: ErrorCode;
      message: string;
      text: string;
      /** The number that `text` was read as, where another locale would read another. */
      readAs?: Decimal;
      /** From `readForm`, for a field without an `id`: the one that the error summary links to. */
      id?: string;
    };

/** The entry that a refused result shows again. The page may be in another locale than the post was read in. */
export function refusedEntry(
  { error, text, readAs }: SpinButtonResult & { ok: false },
  settings: Settings,
): NumberEntry {
  if (error === "not-a-number" || error === "ambiguous") return unreadable(text, error);
  const entry = readPost(text, settings);
  return readAs && entry.exact !== readAs ? { exact: readAs } : entry;
}
