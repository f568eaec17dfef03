import type { VNode } from "preact";
import { type Field, type Values, written } from "../demos/demo.ts";

export interface EntriesProps {
  form: URLSearchParams;
  /** By name, as they were given to `readForm`. */
  fields: Record<string, Field>;
  values: Values;
  locale?: string;
  words?: { posted: string; value: string };
}

/** A receipt's numbers: each as its field shows it, with the text that was posted and the value that was read. */
export function Entries(props: EntriesProps): VNode {
  const { form, fields, values, locale, words = { posted: "Posted", value: "Value" } } = props;
  const entries = Object.entries(fields).map(([name, field]) => {
    const exact = values[name]?.exact;
    return (
      <div key={name}>
        <dt>{field.label ?? field["aria-label"]}</dt>
        <dd class="written">{written({ locale, ...field }, exact)}</dd>
        <dd>
          {words.posted} <code dir="ltr">{`${name}=${form.get(name)}`}</code>
        </dd>
        <dd>
          {words.value}{" "}
          <code dir="ltr" data-accepted={name}>
            {exact ?? "null"}
          </code>
        </dd>
      </div>
    );
  });
  return <dl class="entries">{entries}</dl>;
}
