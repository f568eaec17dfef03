import { emptyValueNow } from "./empty-value-now.ts";
import { errorExposed } from "./error-exposed.ts";
import { focusKept } from "./focus-kept.ts";
import { focusVisible } from "./focus-visible.ts";
import { keyboardStep } from "./keyboard-step.ts";
import { keyboardTrap } from "./keyboard-trap.ts";
import { lockedValue } from "./locked-value.ts";
import { noJsFallback } from "./no-js-fallback.ts";
import { rangeRespected } from "./range-respected.ts";
import type { Rule } from "./rule.ts";
import { staticValueNow } from "./static-value-now.ts";
import { stepperWorks } from "./stepper-works.ts";
import { typedNumberKept } from "./typed-number-kept.ts";
import { valueExposed } from "./value-exposed.ts";
import { valueInSync } from "./value-in-sync.ts";
import { valuePosted } from "./value-posted.ts";
import { wheelSafe } from "./wheel-safe.ts";

/** Within a state, the rules run in this order. */
export const RULES: Rule[] = [
  keyboardStep,
  valueInSync,
  rangeRespected,
  errorExposed,
  focusVisible,
  noJsFallback,
  keyboardTrap,
  focusKept,
  lockedValue,
  staticValueNow,
  emptyValueNow,
  valuePosted,
  valueExposed,
  wheelSafe,
  typedNumberKept,
  stepperWorks,
];
