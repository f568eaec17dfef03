import type { VNode } from "preact";
import { ErrorSummary, SpinButton, SpinButtonProvider } from "preact-spinbutton";
import type { FormResult } from "preact-spinbutton/read";
import { LANGUAGES, type Language, type LanguageCode, type OrderFields, orderFields } from "./fields.ts";

export interface OrderFormProps {
  language: LanguageCode;
  /** What `readForm` made of the last post. */
  post?: Pick<FormResult<OrderFields>, "results" | "errors"> | undefined;
  /** Lets the server tell a second post of this form from a new order. */
  formKey: string;
}

export function OrderForm({ language, post, formKey }: OrderFormProps): VNode {
  const { locale, messages, words }: Language = LANGUAGES[language];
  // The package's own messages do not name their field, which a line of the summary must.
  const errors = post?.errors.map(({ id, label, message }) => ({ id, message: `${label}: ${message}` }));
  return (
    <SpinButtonProvider locale={locale} messages={messages}>
      <ErrorSummary errors={errors ?? []} />
      {/* Without `action`, a post would keep the fragment of a summary link, which takes the focus from the next summary. */}
      <form id="form" method="post" action={`/order?lang=${language}`} class="stack">
        <input type="hidden" name="key" value={formKey} />
        {Object.values(orderFields(language)).map((field) => (
          <SpinButton key={field.name} {...field} result={post?.results[field.name]} />
        ))}
        <button type="submit">{words.submit}</button>
      </form>
    </SpinButtonProvider>
  );
}
