export type {
  FormError,
  FormResult,
  Rows,
  SpinButtonOutput,
  SpinButtonResult,
  SpinButtonSchema,
} from "./read.ts";
export { readForm, readFormAsync, readSpinButton, readSpinButtons, rows, spinButtonSchema } from "./read.ts";
export { renderErrorSummary, renderSpinButton } from "./render.ts";
