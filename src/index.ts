export type { AdjustmentOptions } from "./core/adjustment.ts";
export { Adjustment } from "./core/adjustment.ts";
export type { Codec } from "./core/codec.ts";
export type { Numeric } from "./core/decimal.ts";
export type { ErrorCode } from "./core/rules.ts";
export type { SpinDirection } from "./core/stepping.ts";
export type { SpinButtonHandle } from "./engine/index.ts";
export type { ChangeReason } from "./field/options.ts";
export type { Validate, ValidateAsync, Validity } from "./field/validity.ts";
export type { EntryHandle } from "./hosts/component/entry.ts";
export type { SpinButtonParts } from "./hosts/component/use-spin-button.ts";
export type {
  EntryProps,
  ErrorSummaryProps,
  SpinButtonProps,
  SpinButtonProviderProps,
  UseSpinButtonProps,
} from "./hosts/preact.ts";
export {
  Entry,
  ErrorSummary,
  SpinButton,
  SpinButtonProvider,
  useAdjustment,
  useSpinButton,
} from "./hosts/preact.ts";
export type { Messages } from "./locale/message-keys.ts";
export type { SpinButtonResult } from "./markup/result.ts";
