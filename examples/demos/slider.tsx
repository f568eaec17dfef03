import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Adjustment, SpinButton, useAdjustment } from "preact-spinbutton";
import { bindRange } from "preact-spinbutton/dom";
import { answer, type Demo, type Keyed, type Posted, written } from "./demo.ts";
import { useHydrated } from "./use-hydrated.ts";

const SCALE = { value: 20.5, lower: 5, upper: 30, stepIncrement: "0.1", pageIncrement: 1 };
const FIELD = {
  name: "temperature",
  label: "Room temperature",
  required: true,
  format: { style: "unit", unit: "celsius", minimumFractionDigits: 1 },
} as const;

function Slider({ results, formKey }: Posted & Keyed): VNode {
  const temperature = useAdjustment(SCALE);
  const slider = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => bindRange(slider.current as HTMLInputElement, temperature), [temperature]);
  const isHydrated = useHydrated();
  return (
    <form method="post" class="stack panel">
      <input type="hidden" name="key" value={formKey} />
      <SpinButton {...FIELD} adjustment={temperature} result={results?.temperature} />
      {/* Only the spin button has a name, so without scripts a move of the slider would count for nothing. */}
      <input
        ref={slider}
        type="range"
        class="slider"
        aria-label={FIELD.label}
        aria-valuetext={written(FIELD, temperature.exact.value)}
        min={SCALE.lower}
        max={SCALE.upper}
        step={SCALE.stepIncrement}
        defaultValue={SCALE.value}
        disabled={!isHydrated}
      />
      <div class="actions">
        <button type="submit">Set</button>
        <button type="reset">Reset</button>
      </div>
    </form>
  );
}

export const slider: Demo<Posted> = {
  title: "Slider and spin button",
  summary: "With scripts on, both show one adjustment, so either moves the other.",
  helpers: ["use-hydrated.ts"],
  Component: Slider,
  receive: (form) =>
    answer(
      form,
      [{ ...FIELD, adjustment: new Adjustment(SCALE) }],
      (exactOf) => `The room is set to ${written(FIELD, exactOf(FIELD))}.`,
    ),
};
