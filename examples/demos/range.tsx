import type { TargetedSubmitEvent, VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { SpinButton, type SpinButtonHandle } from "preact-spinbutton";
import { answer, type Demo, exactIn, type Posted, readAll, written } from "./demo.ts";

const PRICE = {
  min: 0,
  max: 1000,
  step: 1,
  required: true,
  widthChars: 6,
  format: { style: "currency", currency: "EUR", minimumFractionDigits: 0 },
} as const;
const FROM = { ...PRICE, name: "from", label: "From", defaultValue: 20 };
const TO = { ...PRICE, name: "to", label: "To", defaultValue: 80 };

/**
 * The rule for the pair, in the browser and on the server. It is not given as `min` and `max`: each field would
 * then be judged by the other's last valid number, which need not be the one on screen.
 */
function orderError(form: FormData | URLSearchParams): string | undefined {
  const results = readAll(form, [FROM, TO]);
  const [from, to] = [exactIn(results.from), exactIn(results.to)];
  if (!from || !to || Number(from) <= Number(to)) return;
  return `The range cannot end at ${written(TO, to)} when it starts at ${written(FROM, from)}.`;
}

type RangeProps = Posted & { serverError?: string };

function Range({ results, serverError }: RangeProps): VNode {
  const form = useRef<HTMLFormElement>(null);
  const to = useRef<SpinButtonHandle>(null);
  const [error, setError] = useState(serverError);

  function check(): boolean {
    const found = orderError(new FormData(form.current ?? undefined));
    setError(found);
    return !found;
  }

  function submit(event: TargetedSubmitEvent<HTMLFormElement>): void {
    if (check()) return;
    event.preventDefault();
    to.current?.focus();
  }

  return (
    <form ref={form} method="post" class="stack panel" onInput={() => setError(undefined)} onSubmit={submit}>
      <fieldset class="pair">
        <legend>Price per night</legend>
        <SpinButton {...FROM} result={results?.from} onChange={check} onBlur={check} />
        <SpinButton
          {...TO}
          result={results?.to}
          onChange={check}
          onBlur={check}
          error={error}
          handleRef={to}
        />
      </fieldset>
      <button type="submit">Search</button>
    </form>
  );
}

export const range: Demo<RangeProps> = {
  title: "From and to",
  summary:
    "One rule holds for both fields. A range that ends before it starts is kept, and refused in one message.",
  Component: Range,
  receive(form) {
    const serverError = orderError(form);
    if (serverError) return { props: { results: readAll(form, [FROM, TO]), serverError }, isRefused: true };
    return answer(
      form,
      [FROM, TO],
      (exactOf) => `Prices from ${written(FROM, exactOf(FROM))} to ${written(TO, exactOf(TO))}.`,
    );
  },
};
