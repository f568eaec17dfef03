import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { SpinButton } from "preact-spinbutton";
import { createCodec } from "preact-spinbutton/core";
import { answer, type Demo, exactIn, type Keyed, type Posted } from "./demo.ts";
import { useHydrated } from "./use-hydrated.ts";

const ITEMS = [
  { name: "tea", label: "Green tea", cents: 435n, max: 20, defaultValue: 2 },
  { name: "cups", label: "Cups", cents: 1210n, max: 6, defaultValue: 1 },
  { name: "filters", label: "Paper filters", cents: 10n, max: 500, defaultValue: 3 },
].map((item) => ({ ...item, min: 0, step: 1, required: true }));

type Item = (typeof ITEMS)[number];

const euros = createCodec("en", { style: "currency", currency: "EUR" });

function formatCents(cents: bigint): string {
  return euros.format(`${cents / 100n}.${String(cents % 100n).padStart(2, "0")}`);
}

/** In whole cents, since 3 × 0.1 is not 0.3 in floating point. An invalid quantity leaves no total. */
function costOf(items: Item[], quantityOf: (item: Item) => string | null | undefined): string {
  let cents = 0n;
  for (const item of items) {
    const quantity = quantityOf(item);
    if (!quantity) return "–";
    cents += item.cents * BigInt(quantity);
  }
  return formatCents(cents);
}

function Cart({ results, formKey }: Posted & Keyed): VNode {
  const [quantities, setQuantities] = useState(() =>
    Object.fromEntries(
      ITEMS.map(({ name, defaultValue }) => [name, results ? exactIn(results[name]) : String(defaultValue)]),
    ),
  );
  const quantityOf = ({ name }: Item) => quantities[name];
  const isHydrated = useHydrated();
  return (
    <form method="post" class="stack panel">
      <input type="hidden" name="key" value={formKey} />
      {ITEMS.map((item) => {
        const { cents, ...field } = item;
        return (
          <div key={field.name} class="cart-line">
            <SpinButton
              {...field}
              description={`${formatCents(cents)} each, ${field.max} in stock`}
              widthChars={3}
              result={results?.[field.name]}
              onDraft={(_, { exact, error }) =>
                setQuantities((before) => ({ ...before, [field.name]: error ? null : exact }))
              }
            />
            <span>{costOf([item], quantityOf)}</span>
          </div>
        );
      })}
      <p class="cart-total">
        <label for="total">Total</label>
        <output id="total">{costOf(ITEMS, quantityOf)}</output>
      </p>
      <button type="submit">Check out</button>
      {!isHydrated && (
        <p class="note">These sums do not follow your changes. The next page shows your total.</p>
      )}
    </form>
  );
}

export const cart: Demo<Posted> = {
  title: "Cart with a live total",
  summary: "With scripts on, the total follows every keystroke and step, to the cent.",
  helpers: ["use-hydrated.ts"],
  Component: Cart,
  receive: (form) => answer(form, ITEMS, (exactOf) => `Your total is ${costOf(ITEMS, exactOf)}.`),
};
