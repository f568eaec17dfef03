import type { VNode } from "preact";
import { readSpinButton } from "preact-spinbutton/ssr";
import { exactIn, type Field, written } from "../demos/demo.ts";

export interface EntriesProps {
  form: URLSearchParams;
  fields: readonly Field[];
  words?: { posted: string; value: string };
}

/** A receipt's numbers: each as its field shows it, with the text that was posted and the value that was read. */
export function Entries({ form, fields, words = { posted: "Posted", value: "Value" } }: EntriesProps): VNode {
  const entries = fields.map((field) => {
    const exact = exactIn(readSpinButton(form, field));
    return (
      <div key={field.name}>
        <dt>{field.label ?? field["aria-label"]}</dt>
        <dd class="written">{written(field, exact)}</dd>
        <dd>
          {words.posted} <code dir="ltr">{`${field.name}=${form.get(field.name)}`}</code>
        </dd>
        <dd>
          {words.value}{" "}
          <code dir="ltr" data-accepted={field.name}>
            {exact ?? "null"}
          </code>
        </dd>
      </div>
    );
  });
  return <dl class="entries">{entries}</dl>;
}
