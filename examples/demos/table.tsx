import { createRef, type VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { SpinButton, type SpinButtonHandle } from "preact-spinbutton";
import { answer, type Demo, type Field, type Keyed, type Posted, written } from "./demo.ts";
import { useHydrated } from "./use-hydrated.ts";
import { startValues, useUndoableForm, type Values } from "./use-undoable-form.ts";

const EUROS = { style: "currency", currency: "EUR" } as const;
const COLUMNS = [
  { key: "stock", title: "Stock", rules: { min: 0, max: 999, step: 1 } },
  { key: "price", title: "Price", rules: { min: 0, max: 999, step: "0.01", format: EUROS } },
] as const;
const PRODUCTS = [
  { id: "kettle", title: "Kettle", stock: "12", price: "34.9" },
  { id: "teapot", title: "Teapot", stock: "7", price: "21.5" },
  { id: "strainer", title: "Strainer", stock: "40", price: "3.95" },
];

/** Row by row, so the cell below is one row's length further on. */
const CELLS = PRODUCTS.flatMap((product) =>
  COLUMNS.map(({ key, title, rules }) => ({
    ...rules,
    name: `${product.id}-${key}`,
    "aria-label": `${title} of ${product.title}`,
    defaultValue: product[key],
    required: true,
  })),
);

/** The cells that differ from what is saved, as a sentence. A refused cell has no number. */
function changesIn(exactOf: (cell: Field) => string | null | undefined): string {
  const changes = CELLS.filter((cell) => exactOf(cell) !== cell.defaultValue).map(
    (cell) =>
      `${cell["aria-label"]} ${exactOf(cell) ? `is now ${written(cell, exactOf(cell))}` : "needs correcting"}.`,
  );
  return changes.join(" ") || "Nothing has changed.";
}

function Table({ results, formKey }: Posted & Keyed): VNode {
  const start = startValues(CELLS, results);
  const [handles] = useState(() => CELLS.map(() => createRef<SpinButtonHandle>()));
  // Escape by itself takes back only typing. In a cell it should take back steps too.
  const beforeEdit = useRef<Values>({});
  const endEdit = (): void => {
    beforeEdit.current = {};
  };
  const { values, change, undoKeys } = useUndoableForm(start, endEdit);
  const [refused, setRefused] = useState<Record<string, boolean>>({});
  const isHydrated = useHydrated();

  const cells = CELLS.map((field, index) => (
    <td key={field.name}>
      <SpinButton
        {...field}
        id={`${field.name}-field`}
        align="end"
        buttons={false}
        activatesDefault={false}
        selectOnFocus
        value={values[field.name]}
        result={results?.[field.name]}
        handleRef={handles[index]}
        onChange={(_, { exact, reason }) => {
          // The form handles a reset, so that it is one step to undo.
          if (reason === "reset") return;
          beforeEdit.current = { [field.name]: values[field.name] ?? null, ...beforeEdit.current };
          change({ [field.name]: exact }, reason);
        }}
        onValidityChange={({ valid }) => setRefused((before) => ({ ...before, [field.name]: !valid }))}
        onFocus={endEdit}
        onEditingDone={({ canceled }) => {
          const cell = handles[index]?.current;
          const below = handles[index + COLUMNS.length]?.current;
          if (canceled) change(beforeEdit.current);
          endEdit();
          // After the render, which may replace the text and so end its selection.
          queueMicrotask(() => (canceled ? cell : (below ?? cell))?.select());
        }}
      />
    </td>
  ));
  return (
    <form method="post" class="stack panel" onKeyDownCapture={undoKeys} onReset={() => change(start)}>
      <input type="hidden" name="key" value={formKey} />
      <table class="sheet">
        <thead>
          <tr>
            {["Product", ...COLUMNS.map(({ title }) => title)].map((title) => (
              <th key={title} scope="col">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {PRODUCTS.map(({ id, title }, row) => (
            <tr key={id}>
              <th scope="row">{title}</th>
              {cells.slice(row * COLUMNS.length, (row + 1) * COLUMNS.length)}
            </tr>
          ))}
        </tbody>
      </table>
      <div class="actions">
        <button type="submit">Save</button>
        <button type="reset">Reset</button>
      </div>
      <p class="note" role="status">
        {isHydrated && changesIn(({ name }) => (refused[name] ? null : values[name]))}
      </p>
    </form>
  );
}

export const table: Demo<Posted> = {
  title: "Editable table",
  summary:
    "With scripts on, Enter commits a cell and moves down, Escape puts back what the cell held, and undo takes back a whole edit.",
  helpers: ["use-undoable-form.ts", "use-hydrated.ts"],
  Component: Table,
  receive: (form) => answer(form, CELLS, changesIn),
};
