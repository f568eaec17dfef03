import type { Decimal } from "../core/decimal.ts";
import type { ErrorCode } from "../core/rules.ts";

/** The server's verdict on one field. `Code` includes `"custom"` only for a field with `validate`. */
export type SpinButtonResult<Code extends string = ErrorCode> =
  | { ok: true; value: number | null; exact: Decimal | null }
  | {
      ok: false;
      error: Code;
      message: string;
      text: string;
      /** From `readForm`, for a field without an `id`: the one that the error summary links to. */
      id?: string;
    };
