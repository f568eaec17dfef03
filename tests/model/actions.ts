import fc from "fast-check";

const maybe = (...values) => fc.constantFrom(undefined, ...values);
const share = fc.constantFrom(0, 0.2, 0.4, 0.5, 0.6, 0.8, 1);

export const KINDS = ["uncontrolled", "controlled", "slow parent", "signal", "auto"];
export const LOCALES = ["en-US", "de-DE", "fr-FR", "en-IN", "ar-EG", "he-IL"];

/** What a page may change while the field is in use. */
const liveProps = fc.record({
  locale: fc.constantFrom(...LOCALES),
  min: maybe("0", "-5000"),
  max: maybe("100", "2000000"),
  step: maybe("0.01", "0.5", "5"),
  outOfRange: maybe(undefined, "clamp", "revert"),
  offStep: maybe(undefined, "snap", "allow"),
  required: fc.boolean(),
  liveGrouping: fc.boolean(),
});

const fixedProps = fc.record({
  defaultValue: fc.constantFrom("1234.5", "1234567", "-1500", "5", null),
  fallback: maybe(undefined, "text"),
  format: maybe(
    { style: "currency", currency: "EUR" },
    { style: "currency", currency: "USD", currencySign: "accounting" },
    { style: "percent" },
    { style: "unit", unit: "kilogram" },
  ),
});

const weighted = (weight, shape) => ({ weight, arbitrary: fc.record(shape) });
const action = fc.oneof(
  weighted(10, { type: fc.constantFrom(..."0012345599.,.,- x") }),
  weighted(6, { erase: fc.constantFrom("Backspace", "Backspace", "Delete") }),
  weighted(5, {
    select: fc.oneof(
      share.map((at) => [at, at]),
      fc.tuple(share, share).map((ends) => ends.sort()),
    ),
  }),
  weighted(2, {
    paste: fc.constantFrom("1,234.50", "1.234,50", "1.234", "7,5", "€12", "12abc", "1\n2", "١٢", "(3)"),
  }),
  weighted(5, { commit: fc.constantFrom("ArrowUp", "ArrowDown", "PageUp", "Tab", "Enter") }),
  weighted(1, { click: fc.constantFrom(".spinbutton-up", ".spinbutton-down", "#send") }),
  weighted(3, {
    press: fc.constantFrom("Control+z", "Control+z", "Control+Shift+z", "Escape", "Home", "End"),
  }),
  weighted(2, { props: liveProps }),
  weighted(1, { call: fc.constantFrom("reset", "requestSubmit") }),
  weighted(1, { wait: fc.constantFrom(50, 100, 3000) }),
);

export const ACTIONS_PER_RUN = 40;

export const runs = fc.record({
  live: liveProps,
  fixed: fixedProps,
  actions: fc.array(action, { minLength: ACTIONS_PER_RUN, maxLength: ACTIONS_PER_RUN }),
});
