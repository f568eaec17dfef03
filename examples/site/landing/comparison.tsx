import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { SpinButton } from "preact-spinbutton";
import { readSpinButton } from "preact-spinbutton/read";

const PRICE = {
  id: "price-field",
  name: "price",
  label: "Price in euros",
  locale: "de-DE",
  format: { style: "currency", currency: "EUR" },
  min: 0,
  step: "0.01",
} as const;

const SAMPLES = ["19,99", "2.000,75", "6.000", "1o0"];

/** What a post holds. Without the script, `price` is the text as it was typed. */
export interface Entries {
  native: string;
  price: string;
}

export const START: Entries = { native: "1234.5", price: "1234,50" };

interface Outcome {
  /** Unset if the browser would not send the form. */
  posted?: string | undefined;
  number?: string | null;
  refusal?: string;
  isWrong?: boolean;
}

function nativeOutcome(posted: string): Outcome {
  return { posted, number: posted ? String(Number(posted)) : null };
}

function outcomeOf(posted: string): Outcome {
  const result = readSpinButton({ price: posted }, PRICE);
  return result.ok ? { posted, number: result.exact } : { posted, refusal: result.message };
}

/** What each input would post now. The two can be compared only when both got the same keys. */
function liveOutcomes(form: HTMLFormElement, isSameText: boolean): Record<keyof Entries, Outcome> {
  const { value, validationMessage } = form.elements.namedItem("native") as HTMLInputElement;
  const price = outcomeOf(String(new FormData(form).get("price")));
  const native = nativeOutcome(value);
  const isWrong = isSameText && native.number !== null && native.number !== price.number;
  return {
    native: validationMessage ? { refusal: validationMessage } : { ...native, isWrong },
    price: price.refusal ? { refusal: price.refusal } : price,
  };
}

/** Key by key, so that the browser treats the text as typing. Setting `value` would bypass its reading. */
function typeInto(input: HTMLInputElement, text: string): void {
  input.focus({ preventScroll: true });
  input.select();
  document.execCommand("delete");
  for (const key of text) document.execCommand("insertText", false, key);
}

function Post({ posted, number, refusal, isWrong }: Outcome): VNode {
  return (
    <>
      <b class={isWrong ? "wrong" : undefined}>{refusal ? "Refused" : (number ?? "Empty")}</b>
      <small>
        {posted ? (
          <>
            Posts <code>{posted}</code>
          </>
        ) : (
          "Posts no number"
        )}
      </small>
      <small>{isWrong ? "Wrong, and with no warning." : refusal}</small>
    </>
  );
}

interface CardProps {
  title: string;
  withScript: Outcome | undefined;
  withoutScript: Outcome;
  children: ComponentChildren;
}

function Card({ title, withScript, withoutScript, children }: CardProps): VNode {
  return (
    <fieldset class="contender">
      <legend>{title}</legend>
      {children}
      <dl>
        <dt>With the script</dt>
        <dd aria-live="polite" aria-atomic="true">
          {withScript ? <Post {...withScript} /> : <small>The script is not running.</small>}
        </dd>
        <dt>Without the script</dt>
        <dd>
          <Post {...withoutScript} />
        </dd>
      </dl>
    </fieldset>
  );
}

/** A native number input beside the spin button. Without the script, it shows the last post. */
export function Comparison(posted: Entries): VNode {
  const form = useRef<HTMLFormElement>(null);
  const [typed, setTyped] = useState(posted.price);
  const [result] = useState(() => readSpinButton({ price: posted.price }, PRICE));
  const [live, setLive] = useState<ReturnType<typeof liveOutcomes>>();
  const update = (): void => setLive(liveOutcomes(form.current as HTMLFormElement, false));

  useLayoutEffect(() => {
    update();
    // Back restores entries with no event.
    window.addEventListener("pageshow", update);
    return () => window.removeEventListener("pageshow", update);
  }, []);

  function tryOut(text: string, button: HTMLElement): void {
    for (const id of ["native-field", PRICE.id])
      typeInto(document.getElementById(id) as HTMLInputElement, text);
    button.focus();
    setLive(liveOutcomes(form.current as HTMLFormElement, true));
  }

  return (
    <form
      ref={form}
      method="post"
      class="comparison"
      onInput={update}
      onSubmit={(event) => event.preventDefault()}
    >
      <p class="samples">
        <span>{live ? "Type in both, or try:" : "Type 19,99 in both, and post them."}</span>
        {live ? (
          SAMPLES.map((text) => (
            <button key={text} type="button" onClick={({ currentTarget }) => tryOut(text, currentTarget)}>
              {text}
            </button>
          ))
        ) : (
          <button type="submit">Post</button>
        )}
      </p>
      <Card
        title='<input type="number">'
        withScript={live?.native}
        withoutScript={live?.native ?? nativeOutcome(posted.native)}
      >
        <label for="native-field">{PRICE.label}</label>
        <input
          id="native-field"
          name="native"
          type="number"
          lang={PRICE.locale}
          min={PRICE.min}
          step={PRICE.step}
          defaultValue={posted.native}
        />
      </Card>
      <Card title="<SpinButton>" withScript={live?.price} withoutScript={outcomeOf(typed)}>
        <SpinButton {...PRICE} result={result} onDraft={(_, { text }) => setTyped(text)} />
      </Card>
    </form>
  );
}
