import type { Severity } from "./report.ts";

interface Rule {
  severity: Severity;
  wcag: string[];
  summary: string;
  fix: string;
}

/** The rules that axe cannot check. Their ids are stable: baselines and `--disable` lists hold them. */
const BASIC_RULES = {
  "keyboard-step": {
    severity: "error",
    wcag: ["2.1.1"],
    summary: "Tab reaches the field, Up raises its value and Down lowers it",
    fix: "Put the field in the tab order, and step its value on ArrowUp and ArrowDown.",
  },
  "value-in-sync": {
    severity: "error",
    wcag: ["4.1.2"],
    summary: "After a step, aria-valuenow and aria-valuetext match what is shown",
    fix: "Update aria-valuenow and aria-valuetext wherever the shown value is updated.",
  },
  "range-respected": {
    severity: "error",
    wcag: ["4.1.2"],
    summary: "Stepping stays within the declared bounds, and the bounds do not cross",
    fix: "Stop or wrap every step at the bounds, and declare a minimum that is not above the maximum.",
  },
  "error-exposed": {
    severity: "error",
    wcag: ["3.3.1"],
    summary: "An out-of-range entry is corrected, or marked invalid with a message",
    fix: 'Set aria-invalid="true", and tie a message to the field with aria-describedby.',
  },
  "focus-visible": {
    severity: "error",
    wcag: ["2.4.7"],
    summary: "Focus changes something on screen, in light, dark and forced colours",
    fix: "Draw an outline on focus; forced colours remove shadows and backgrounds.",
  },
  "no-js-fallback": {
    severity: "error",
    wcag: [],
    summary: "With scripts off the field is there, and the form posts what is typed into it",
    fix: "Render a named, editable input on the server, and enhance it afterwards.",
  },
  "keyboard-trap": {
    severity: "error",
    wcag: ["2.1.2"],
    summary: "Tab leaves the field",
    fix: "Cancel only the keys that the field handles, never Tab.",
  },
  "focus-kept": {
    severity: "error",
    wcag: ["3.2.2"],
    summary: "Focus stays in the field after a step",
    fix: "Update the input in place instead of replacing, disabling or blurring it.",
  },
  "locked-value": {
    severity: "error",
    wcag: ["4.1.2"],
    summary: "Keys do not change a disabled or read-only field",
    fix: "Ignore the step keys while the field is disabled or read-only, or do not declare it so.",
  },
  "static-value-now": {
    severity: "warning",
    wcag: ["4.1.2"],
    summary: "With scripts off, aria-valuenow does not go stale",
    fix: "If the page may be used without scripts, leave aria-valuenow for the script to add.",
  },
  "empty-value-now": {
    severity: "warning",
    wcag: ["4.1.2"],
    summary: "An emptied field does not keep its last aria-valuenow",
    fix: "Remove aria-valuenow while the field is empty.",
  },
  "posted-value": {
    severity: "warning",
    wcag: [],
    summary: "The hidden input that the form posts follows a step",
    fix: "Write the hidden input whenever the shown value changes.",
  },
} satisfies Record<string, Rule>;

/** These run only under `strict`, so that a pipeline that passed without them still passes. */
const STRICT_RULES = {
  "stepper-works": {
    severity: "error",
    wcag: [],
    summary: "Each button steps its own way, stops at the bound and on release, and submits nothing",
    fix: 'Give each button type="button", step as the arrow key does, and end any repeat on every release.',
  },
  "typed-number-kept": {
    severity: "error",
    wcag: [],
    summary: "A number typed with a comma, a dot or group marks is read as meant, or visibly refused",
    fix: "Parse the whole text by the page's locale, and show an error for text that does not fit it.",
  },
  "value-posted": {
    severity: "error",
    wcag: [],
    summary: "The form posts a named field's value",
    fix: "Keep the value in an enabled, named input that belongs to the form, or call setFormValue.",
  },
  "value-exposed": {
    severity: "warning",
    wcag: ["4.1.2"],
    summary: "The field tells assistive technology its value and its bounds",
    fix: 'Set role="spinbutton" and aria-valuenow, and aria-valuemin and aria-valuemax where it has bounds.',
  },
  "wheel-safe": {
    severity: "warning",
    wcag: [],
    summary: "Scrolling over the field does not change its value",
    fix: "Leave the wheel to the page, unless the user has asked for it to step.",
  },
} satisfies Record<string, Rule>;

export const RULES = { ...BASIC_RULES, ...STRICT_RULES };

export type RuleId = keyof typeof RULES;

export const RULE_IDS = Object.keys(BASIC_RULES) as RuleId[];
export const STRICT_RULE_IDS = Object.keys(STRICT_RULES) as RuleId[];
