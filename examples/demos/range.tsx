import type { VNode } from "preact";
import { SpinButton, type Validate } from "preact-spinbutton";
import { answer, type Demo, type Keyed, type Posted, written } from "./demo.ts";

const PRICE = {
  min: 0,
  max: 1000,
  step: 1,
  required: true,
  widthChars: 6,
  format: { style: "currency", currency: "EUR", minimumFractionDigits: 0 },
} as const;

/**
 * The rule for the pair, in the browser and on the server. It is not given as `min` and `max`: each field would
 * then be judged by the other's last valid number, which need not be the one on screen.
 */
const endsAfterStart: Validate = (to, { exact, other }) => {
  const from = other("from");
  if (to === null || from.value === null || from.value <= to) return;
  return `The range cannot end at ${written(PRICE, exact)} when it starts at ${written(PRICE, from.exact)}.`;
};

const FROM = { ...PRICE, name: "from", label: "From", defaultValue: 20 };
const TO = { ...PRICE, name: "to", label: "To", defaultValue: 80, validate: endsAfterStart };

function Range({ results, formKey }: Posted & Keyed): VNode {
  return (
    <form method="post" class="stack panel">
      <input type="hidden" name="key" value={formKey} />
      <fieldset class="pair">
        <legend>Price per night</legend>
        <SpinButton {...FROM} result={results?.from} />
        <SpinButton {...TO} result={results?.to} />
      </fieldset>
      <button type="submit">Search</button>
    </form>
  );
}

export const range: Demo<Posted> = {
  title: "From and to",
  summary:
    "One rule holds for both fields. A range that ends before it starts is kept, and refused in one message.",
  Component: Range,
  receive: (form) =>
    answer(
      form,
      [FROM, TO],
      (exactOf) => `Prices from ${written(FROM, exactOf(FROM))} to ${written(TO, exactOf(TO))}.`,
    ),
};
