import type { VNode } from "preact";
import { SpinButton, type SpinButtonResult } from "preact-spinbutton";
import { LANGUAGES, type LanguageCode, orderFields } from "./fields.ts";

export interface OrderFormProps {
  language: LanguageCode;
  /** The verdicts on the last post, in the order of the fields. */
  results?: SpinButtonResult[] | undefined;
}

export function OrderForm({ language, results }: OrderFormProps): VNode {
  return (
    <form method="post" class="stack">
      {orderFields(language).map((field, index) => (
        <SpinButton key={field.name} {...field} result={results?.[index]} />
      ))}
      <button type="submit">{LANGUAGES[language].words.submit}</button>
    </form>
  );
}
