/** @jsxImportSource react */

import { Entry, ErrorSummary, SpinButton, SpinButtonProvider, useSpinButton } from "preact-spinbutton/react";
import { readFormAsync } from "preact-spinbutton/read";
import * as React from "react";
import { Controller, useForm } from "react-hook-form";

// The pages of the React tests. Each is rendered on the server and in the browser.

const { Suspense, useState } = React;

export const FIELD = { name: "n", label: "Menge", locale: "de", min: 0, max: 5000, step: "0.01", digits: 2 };

const log = (...entry) => void globalThis.logged.push(entry.join(" "));
const onChange = (_value, { exact }) => log("change", exact);

const gates = new Map();

/** A promise that a test resolves by its name. */
export function gate(name) {
  if (!gates.has(name)) {
    const made = { isOpen: false };
    made.opened = new Promise((resolve) => {
      made.open = (value) => {
        made.isOpen = true;
        resolve(value);
      };
    });
    gates.set(name, made);
  }
  return gates.get(name);
}

function Wait({ until }) {
  if (until && !gate(until).isOpen) throw gate(until).opened;
  return null;
}

function Plain({ markup, error, isControlled, ...props }) {
  const [value, setValue] = useState(12);
  const controlled = isControlled && {
    value,
    defaultValue: undefined,
    onChange(next, details) {
      onChange(next, details);
      setValue(next);
    },
  };
  const shown = markup ? <a href="#help">{markup}</a> : error;
  return (
    <form>
      <SpinButton {...FIELD} defaultValue={12} onChange={onChange} error={shown} {...controlled} {...props} />
      <output>{value}</output>
      <button type="reset">Reset</button>
    </form>
  );
}

function Suspended({ until, ...props }) {
  return (
    <form>
      <SpinButton {...FIELD} name="first" label="Erste" defaultValue={1} />
      <Suspense fallback={<p>Loading</p>}>
        <SpinButton {...FIELD} defaultValue={1234.5} onChange={onChange} {...props} />
        <Wait until={until} />
      </Suspense>
    </form>
  );
}

/** `shows` says how the action's answer gets to the field. The server alone refuses 13. */
function Action({ shows, asks, ...props }) {
  const [value, setValue] = useState(12);
  const [state, action] = React.useActionState(
    async (last, body) => {
      log("post", body.get("n"));
      const validate = (value) => (value === 13 ? "Not 13" : undefined);
      const { results, errors } = await readFormAsync(body, { n: { ...FIELD, validate } });
      await new Promise((resolve) => setTimeout(resolve));
      return { result: results.n, errors, count: last.count + 1 };
    },
    { count: 0, errors: [] },
  );
  const { result, errors } = state;
  const shown = {
    nothing: {},
    result: { result },
    refusal: { result: result?.ok ? undefined : result },
    defaultValue: { defaultValue: result?.exact ?? 12 },
    value: { value, defaultValue: undefined, onChange: setValue, error: result?.message },
    error: { error: result?.message },
    markup: { error: result?.message && <b>{result.message}</b> },
  };
  const validateAsync = asks ? (value) => gate(`ask ${value}`).opened : undefined;
  return (
    <form action={action}>
      {shows === "refusal" && <ErrorSummary key={state.count} errors={errors} />}
      <SpinButton {...FIELD} defaultValue={12} validateAsync={validateAsync} {...shown[shows]} {...props} />
      <button type="submit">Save</button>
      <output>{state.count}</output>
    </form>
  );
}

function HookForm({ noValidate, hasNote }) {
  const { control, handleSubmit, reset, setValue, formState } = useForm({
    defaultValues: { n: 12, note: "" },
  });
  return (
    <form noValidate={noValidate} onSubmit={handleSubmit(({ n, note }) => log("submit", n + note))}>
      <Controller
        name="n"
        control={control}
        rules={{ validate: (value) => value !== 13 || "Not 13" }}
        render={({ field, fieldState }) => (
          <SpinButton {...FIELD} {...field} error={fieldState.error?.message} keepError />
        )}
      />
      {hasNote && (
        <Controller name="note" control={control} render={({ field }) => <Entry label="Note" {...field} />} />
      )}
      <button type="submit">Save</button>
      <button type="reset" onClick={() => reset()}>
        Reset
      </button>
      <button type="button" onClick={() => setValue("n", 1000.5)}>
        Fill
      </button>
      <output>{Object.keys(formState.touchedFields).join()}</output>
    </form>
  );
}

function Hook(props) {
  const parts = useSpinButton({ ...FIELD, defaultValue: 12, onChange, ...props });
  return (
    <form>
      <div {...parts.root}>
        {/* biome-ignore lint/a11y/noLabelWithoutControl: the part has `for` and the text. */}
        <label {...parts.label} />
        <button {...parts.down} />
        <input {...parts.input} className={parts.showsError ? "wrong" : "right"} />
        <button {...parts.up} />
        <p {...parts.error} />
      </div>
    </form>
  );
}

function Password({ isControlled }) {
  const [value, setValue] = useState("");
  const controlled = isControlled && { value, onChange: setValue };
  return (
    <form>
      <Entry label="Password" name="p" purpose="password" onChange={(text) => log(text)} {...controlled} />
      <output>{value}</output>
    </form>
  );
}

function Summary({ message }) {
  return (
    <form>
      <ErrorSummary errors={message ? [{ id: "amount", message }] : []} />
      <SpinButton {...FIELD} id="amount" defaultValue={12} error={message} />
    </form>
  );
}

function Provided({ locale }) {
  return (
    <SpinButtonProvider locale={locale} className="provided">
      <form>
        <SpinButton name="n" label="Menge" defaultValue={1234.5} />
      </form>
    </SpinButtonProvider>
  );
}

const PAGES = { Plain, Suspended, Action, HookForm, Hook, Password, Summary, Provided };

export function tree(name, { isLax, ...props }) {
  const Page = PAGES[name];
  const Mode = isLax ? React.Fragment : React.StrictMode;
  return (
    <Mode>
      <Page {...props} />
    </Mode>
  );
}
