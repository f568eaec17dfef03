import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Adjustment, SpinButton, type SpinButtonResult, useAdjustment } from "preact-spinbutton";
import { bindScroll } from "preact-spinbutton/dom";
import { readSpinButton } from "preact-spinbutton/read";
import type { Demo } from "./demo.ts";
import { useHydrated } from "./use-hydrated.ts";

const ROWS = 10_000;
/** Only these are rendered: the ten in view, and some on either side for a fast scroll. */
const RENDERED_ROWS = 40;
const ROWS_ABOVE = 15;
const FIELD = { name: "row", label: "Go to row", min: 1, max: ROWS, step: 1, required: true };

interface PaneProps {
  title: string;
  scroll: Adjustment;
  chosen: number;
  textOf(row: number): string;
}

function Pane({ title, scroll, chosen, textOf }: PaneProps): VNode {
  const pane = useRef<HTMLElement>(null);
  // Without scripts a pane is a short list that starts at the chosen row.
  const isHydrated = useHydrated();
  useLayoutEffect(() => {
    if (!isHydrated) return;
    const end = bindScroll(pane.current as HTMLElement, { vertical: scroll });
    scrollToRow(scroll, chosen);
    return end;
  }, [isHydrated]);

  const top = Math.floor((scroll.value / scroll.upper) * ROWS) + 1;
  const first = isHydrated ? Math.max(1, top - ROWS_ABOVE) : chosen;
  const rows = Array.from({ length: Math.min(RENDERED_ROWS, ROWS - first + 1) }, (_, index) => first + index);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard needs the focus here to scroll.
    <section ref={pane} class="pane" aria-label={title} tabIndex={0}>
      <ol style={isHydrated ? { "--rows": ROWS, "--skipped": first - 1 } : undefined}>
        {rows.map((row) => (
          <li key={row} aria-posinset={row} aria-setsize={ROWS} aria-current={row === chosen || undefined}>
            {textOf(row)}
          </li>
        ))}
      </ol>
    </section>
  );
}

function scrollToRow(scroll: Adjustment, row: number): void {
  scroll.value = ((row - 1) * scroll.upper) / ROWS;
}

function Rows({ result }: { result?: SpinButtonResult }): VNode {
  const scroll = useAdjustment();
  const [chosen, setChosen] = useState((result?.ok && result.value) || 1);

  function goTo(row: number | null): void {
    if (!row) return;
    setChosen(row);
    if (Number.isFinite(scroll.upper)) scrollToRow(scroll, row);
  }

  return (
    <div class="stack panel">
      <form
        class="go-to"
        onSubmit={(event) => {
          event.preventDefault();
          goTo(Number(new FormData(event.currentTarget).get(FIELD.name)));
        }}
      >
        <SpinButton
          {...FIELD}
          defaultValue={1}
          climbRate={1}
          pageStep={100}
          result={result}
          onChange={goTo}
        />
        <button type="submit">Go</button>
      </form>
      <div class="panes">
        <Pane title="Rows" {...{ scroll, chosen }} textOf={(row) => `Row ${row.toLocaleString("en")}`} />
        <Pane
          title="Their squares"
          {...{ scroll, chosen }}
          textOf={(row) => (row ** 2).toLocaleString("en")}
        />
      </div>
    </div>
  );
}

export const rows: Demo<{ result?: SpinButtonResult }> = {
  title: "10,000 rows in two panes",
  summary:
    "With scripts on, the rows and their squares share one adjustment, so they scroll together. It also says which rows to render.",
  helpers: ["use-hydrated.ts"],
  Component: Rows,
  method: "GET",
  receive(form) {
    // A link can bring parameters of its own, such as `utm_source`, and no row.
    if (!form.has(FIELD.name)) return { props: {}, isRefused: false };
    const result = readSpinButton(form, FIELD);
    return { props: { result }, isRefused: !result.ok };
  },
};
