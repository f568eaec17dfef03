import type { VNode } from "preact";
import { SpinButtonProvider } from "preact-spinbutton";
import type { FormResult } from "preact-spinbutton/read";
import { type Claim, claimIn } from "./fields.ts";
import { NumberInput, Summary } from "./govuk.tsx";
import { type Language, WORDS } from "./words.ts";

export interface ClaimFormProps {
  language: Language;
  /** What `readForm` made of the last post. */
  post?: Pick<FormResult<Claim["fields"]>, "results" | "errors"> | undefined;
  /** Lets the server tell a second post of this form from a new claim. */
  formKey: string;
}

export function ClaimForm({ language, post, formKey }: ClaimFormProps): VNode {
  const words = WORDS[language];
  const { defaults, fields } = claimIn(language);
  const propsOf = (name: keyof typeof fields) => ({ ...fields[name], result: post?.results[name] });
  return (
    <SpinButtonProvider {...defaults}>
      <Summary errors={post?.errors ?? []} />
      <h1 class="govuk-heading-l">{words.title}</h1>
      {/* With `noValidate` every attempt reaches the server, so the summary is the same with and without scripts.
          Without `action`, a post would keep the fragment of a summary link, which takes the focus from the next summary. */}
      <form id="form" method="post" action={`/claim?lang=${language}`} noValidate>
        <input type="hidden" name="key" value={formKey} />
        <NumberInput {...propsOf("income")} width={10} />
        <NumberInput {...propsOf("share")} width={5} />
        <NumberInput {...propsOf("people")} width={2} />
        <NumberInput {...propsOf("children")} width={2} />
        <button type="submit" class="govuk-button">
          {words.submit}
        </button>
      </form>
    </SpinButtonProvider>
  );
}
