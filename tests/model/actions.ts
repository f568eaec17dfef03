import fc from "fast-check";

const maybe = (...values) => fc.constantFrom(undefined, ...values);
const share = fc.constantFrom(0, 0.2, 0.4, 0.5, 0.6, 0.8, 1);

export const KINDS = ["uncontrolled", "controlled", "slow parent", "refusing parent", "signal", "auto"];
const LOCALES = ["en-US", "de-DE", "fr-FR", "en-IN", "ar-EG", "he-IL"];

/** What a page may change while the field is in use. */
const liveProps = fc.record({
  locale: fc.constantFrom(...LOCALES),
  min: maybe("0", "-5000"),
  max: maybe("100", "2000000"),
  step: maybe("0.001", "0.01", "0.5", "5"),
  outOfRange: maybe(undefined, "clamp", "revert"),
  offStep: maybe(undefined, "snap", "allow"),
  required: fc.boolean(),
  liveGrouping: fc.boolean(),
});

const fixedProps = fc.record({
  defaultValue: fc.constantFrom("1234.5", "1234567", "-1500", "5", "5", null),
  fallback: maybe(undefined, "text", "number"),
  format: maybe(
    { style: "currency", currency: "EUR" },
    { style: "currency", currency: "USD", currencySign: "accounting" },
    { style: "percent" },
    { style: "unit", unit: "kilogram" },
  ),
  validate: maybe(undefined, undefined, "fewer than a"),
  activation: maybe("visible"),
});

/** `"prototype"` goes round the field's own setter, as testing libraries and some extensions do. */
const write = fc.record({
  input: fc.constantFrom("named", "visible"),
  by: fc.constantFrom("value", "value", "prototype", "valueAsNumber", "stepUp", "stepDown"),
  text: fc.constantFrom("7", "50", "1.234", "2500.5", "-20", "7,5", "", "abc"),
  hasEvents: fc.boolean(),
});

const weighted = (weight, shape) => ({ weight, arbitrary: fc.record(shape) });
const action = fc.oneof(
  weighted(10, { type: fc.constantFrom(..."0012345599.,.,- x") }),
  weighted(5, { erase: fc.constantFrom("Backspace", "Backspace", "Delete") }),
  weighted(4, {
    select: fc.oneof(
      share.map((at) => [at, at]),
      fc.tuple(share, share).map((ends) => ends.sort()),
    ),
  }),
  weighted(2, {
    paste: fc.constantFrom(
      "1,234.50",
      "1.234,50",
      "1.234",
      "1,234",
      "7,5",
      "€12",
      "12abc",
      "1\n2",
      "١٢",
      "(3)",
    ),
  }),
  weighted(6, { commit: fc.constantFrom("Up", "Down", "PageUp", "Tab", "Enter", "Enter") }),
  weighted(1, { click: fc.constantFrom(".spinbutton-up", ".spinbutton-down", "#send") }),
  weighted(3, { press: fc.constantFrom("Undo", "Undo", "Redo", "Escape", "Home", "End") }),
  weighted(2, { props: liveProps }),
  weighted(4, { write }),
  // Typed into the field that the rule reads.
  weighted(1, { limit: fc.constantFrom("3", "90", "9999") }),
  weighted(2, { call: fc.constantFrom("reset", "requestSubmit", "requestSubmit", "scrollIntoView") }),
  weighted(4, { wait: fc.constantFrom(50, 100, 450, 800, 3000) }),
);

export const ACTIONS_PER_RUN = 40;

export const runs = fc.record({
  live: liveProps,
  fixed: fixedProps,
  /** A slow parent answers while the field shows the commit, after that, or after the field has given up. */
  delay: fc.constantFrom(100, 800, 4000),
  actions: fc.array(action, { minLength: ACTIONS_PER_RUN, maxLength: ACTIONS_PER_RUN }),
});
