export { registerCodec, registerRule } from "../src/field/register.ts";
export type { SpinButtonOutput, Validate } from "../src/field/validity.ts";
export type { SpinButtonResult } from "../src/markup/result.ts";
export type { SpinButtonRules } from "./read-field.ts";
export { readSpinButton, readSpinButtons } from "./read-field.ts";
export type { FormError, FormResult } from "./read-form.ts";
export { readForm } from "./read-form.ts";
export type { SpinButtonSchema } from "./schema.ts";
export { spinButtonSchema } from "./schema.ts";
