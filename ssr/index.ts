export type {
  FormError,
  FormResult,
  SpinButtonOutput,
  SpinButtonResult,
  SpinButtonRules,
  SpinButtonSchema,
} from "./read.ts";
export { readForm, readSpinButton, readSpinButtons, spinButtonSchema } from "./read.ts";
export { renderErrorSummary, renderSpinButton } from "./render.ts";
