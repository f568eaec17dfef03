import type { Decimal } from "../core/decimal.ts";
import type { ErrorCode } from "../core/rules.ts";

/** The server's verdict on one field. */
export type SpinButtonResult =
  | { ok: true; value: number | null; exact: Decimal | null }
  | {
      ok: false;
      error: ErrorCode;
      message: string;
      text: string;
      /** From `readForm`, for a field without an `id`: the one that the error summary links to. */
      id?: string;
    };
