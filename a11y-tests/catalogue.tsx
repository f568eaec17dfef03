import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import {
  Entry,
  ErrorSummary,
  SpinButton,
  type SpinButtonHandle,
  useAdjustment,
  useSpinButton,
} from "preact-spinbutton";
import { printf } from "preact-spinbutton/core";
import { bindRange, bindScroll } from "preact-spinbutton/dom";
import arabic from "preact-spinbutton/messages/ar";
import german from "preact-spinbutton/messages/de";
import { type FormResult, readForm, readSpinButton } from "preact-spinbutton/read";
import { clockTime, hexadecimal, monthNames } from "../examples/codecs.ts";

/** One state of a field. Adding it here puts it in the gallery and under every axe audit. */
export interface State {
  readonly name: string;
  readonly field: VNode;
  readonly lang?: string;
  readonly dir?: "rtl";
  /** What a user does once the field is hydrated: focus it, type over its text, press a key or a button. */
  readonly act?: { readonly type?: string; readonly press?: string; readonly click?: string };
  /** The input's text and the error then, so that an audit cannot pass by missing its state. */
  readonly shows: string;
  readonly error?: string;
  /** Whether it then waits for `validateAsync`. */
  readonly isPending?: boolean;
}

const euros = { style: "currency", currency: "EUR" } as const;
const count = { label: "Guests", name: "guests", min: 1, max: 12, step: 1 };
const price = { label: "Price", name: "price", min: 0, max: 5000, step: "0.01", format: euros };
const germanPrice = { ...price, label: "Preis", locale: "de", messages: german };
const germanWhole = { ...germanPrice, step: 1 };
const typedPrice = { ...germanPrice, fallback: "text" } as const;
const pounds = { ...price, locale: "en-GB", format: { style: "currency", currency: "GBP" } } as const;
const length = { label: "Length", name: "length", locale: "en" };
const password = {
  label: "Password",
  name: "password",
  purpose: "password",
  defaultValue: "correct horse",
} as const;
const leave = (type: string): State["act"] & object => ({ type, press: "Tab" });

/** Only one entry gets no answer, so that a tool which tries others does not race the field's time limit. */
const stock = {
  label: "Quantity",
  name: "quantity",
  min: 1,
  max: 999,
  step: 1,
  defaultValue: 2,
  validateAsync: async (value: number | null) =>
    value === 437 ? new Promise<never>(() => {}) : value === 438 && "Only 400 are left.",
};

function WithSlider(): VNode {
  const volume = useAdjustment({ value: 4, lower: 0, upper: 10 });
  const slider = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => bindRange(slider.current as HTMLInputElement, volume), [volume]);
  return (
    <div class="stack">
      <SpinButton label="Volume" name="volume" adjustment={volume} />
      <input ref={slider} type="range" class="slider" aria-label="Volume" max={10} defaultValue={4} />
    </div>
  );
}

function WithScrolling(): VNode {
  const offset = useAdjustment({ lower: 0, upper: 0 });
  const pane = useRef<HTMLElement>(null);
  useLayoutEffect(() => bindScroll(pane.current as HTMLElement, { vertical: offset }), [offset]);
  return (
    <div class="stack">
      <SpinButton label="Pixels scrolled" adjustment={offset} widthChars={4} offStep="allow" />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard needs the focus here to scroll. */}
      <section ref={pane} class="pane" aria-label="Lines" tabIndex={0}>
        <ol>
          {Array.from({ length: 30 }, (_, index) => (
            <li key={index}>Line {index + 1}</li>
          ))}
        </ol>
      </section>
    </div>
  );
}

function WithCustomValidity(): VNode {
  const guests = useRef<SpinButtonHandle>(null);
  const check = (value: number | null) =>
    guests.current?.setCustomValidity(value === 9 ? "No table for 9 is free." : "");
  return <SpinButton {...count} defaultValue={8} handleRef={guests} onChange={check} />;
}

/** Bounds can cross only after mount: a first render with them throws. */
function WithCrossedBounds(): VNode {
  const [seats, setSeats] = useState(12);
  return (
    <div class="stack">
      <SpinButton {...count} max={seats} defaultValue={4} />
      <button type="button" onClick={() => setSeats(0)}>
        Sell out
      </button>
    </div>
  );
}

function WithOwnOrder(): VNode {
  const parts = useSpinButton({ ...count, description: "Children count too.", defaultValue: 13 });
  return (
    <div {...parts.root}>
      {/* biome-ignore lint/a11y/noLabelWithoutControl: the spread brings `for` and the text. */}
      <label {...parts.label} />
      <div {...parts.error} />
      <div {...parts.control}>
        <input {...parts.input} />
        <button {...parts.down} />
        <button {...parts.up} />
      </div>
      <div {...parts.description} />
    </div>
  );
}

/** It appears on request, because a summary in the server's HTML would take the focus of the whole gallery. */
function WithSummary(): VNode {
  const fields = { guests: { ...count, required: true } };
  const form = useRef<HTMLFormElement>(null);
  const [post, setPost] = useState<FormResult<typeof fields>>();
  return (
    <form ref={form} class="stack" onSubmit={(event) => event.preventDefault()}>
      <ErrorSummary errors={post?.errors ?? []} />
      <SpinButton {...fields.guests} result={post?.results.guests} />
      <button
        type="button"
        onClick={() => setPost(readForm(new FormData(form.current ?? undefined), fields))}
      >
        Check
      </button>
    </form>
  );
}

function Chevron({ path }: { path: string }): VNode {
  return (
    <svg aria-hidden="true" width="16" height="16" fill="none" stroke="currentColor" stroke-width="2">
      <path d={path} />
    </svg>
  );
}

export const STATES: State[] = [
  { name: "empty", field: <SpinButton {...count} />, shows: "" },
  { name: "placeholder", field: <SpinButton {...length} placeholder="Optional" />, shows: "" },
  { name: "filled", field: <SpinButton {...count} defaultValue={4} />, shows: "4" },
  { name: "at the minimum", field: <SpinButton {...count} defaultValue={1} />, shows: "1" },
  { name: "at the maximum", field: <SpinButton {...count} defaultValue={12} />, shows: "12" },
  { name: "one value only", field: <SpinButton {...count} max={1} defaultValue={1} />, shows: "1" },
  { name: "focused", field: <SpinButton {...count} defaultValue={4} />, act: {}, shows: "4" },
  { name: "editing", field: <SpinButton {...price} defaultValue={5} />, act: { type: "12." }, shows: "12." },
  {
    name: "stepped",
    field: <SpinButton {...count} defaultValue={4} />,
    act: { click: "Increase Guests" },
    shows: "5",
  },
  {
    name: "stepped against a bound",
    field: <SpinButton {...count} defaultValue={12} />,
    act: { press: "ArrowUp" },
    shows: "12",
  },
  { name: "described", field: <SpinButton {...count} description="Children count too." />, shows: "" },
  { name: "required", field: <SpinButton {...count} required />, shows: "" },
  { name: "disabled", field: <SpinButton {...price} defaultValue={20} disabled />, shows: "€20.00" },
  { name: "read-only", field: <SpinButton {...price} defaultValue={20} readOnly />, shows: "€20.00" },
  {
    name: "no visible label",
    field: <SpinButton aria-label="Guests" name="guests" defaultValue={4} />,
    shows: "4",
  },
  { name: "no buttons", field: <SpinButton {...price} defaultValue={20} buttons={false} />, shows: "€20.00" },
  {
    name: "no static ARIA",
    field: <SpinButton {...count} defaultValue={4} staticAria={false} />,
    shows: "4",
  },

  {
    name: "required and cleared",
    field: <SpinButton {...count} required defaultValue={4} />,
    act: leave(""),
    shows: "",
    error: "Enter a number.",
  },
  {
    name: "not a number",
    field: <SpinButton {...count} />,
    act: leave("12abc"),
    shows: "12abc",
    error: "cannot be read",
  },
  {
    name: "ambiguous",
    field: <SpinButton {...length} />,
    act: leave("10,5000"),
    shows: "10,5000",
    error: "Write 105,000 or 10.5.",
  },
  {
    name: "too low",
    field: <SpinButton {...count} />,
    act: leave("0"),
    shows: "0",
    error: "Enter 1 or more.",
  },
  {
    name: "too high",
    field: <SpinButton {...count} />,
    act: leave("150"),
    shows: "150",
    error: "Enter 12 or less.",
  },
  { name: "off step", field: <SpinButton {...count} />, act: leave("2.5"), shows: "2.5", error: "2 and 3" },
  {
    name: "too precise",
    field: <SpinButton {...length} digits={2} />,
    act: leave("1.239"),
    shows: "1.239",
    error: "1.23 and 1.24",
  },
  {
    name: "left outside its bounds",
    field: <SpinButton {...count} max={3} defaultValue={4} />,
    shows: "4",
    error: "Enter 3 or less.",
  },
  {
    name: "server error",
    field: <SpinButton {...count} defaultValue={9} error="No table for 9 is free." />,
    shows: "9",
    error: "No table",
  },
  {
    name: "refused number",
    field: <SpinButton {...price} result={readSpinButton({ price: "6000" }, price)} />,
    shows: "€6,000.00",
    error: "€5,000.00 or less",
  },
  {
    name: "refused text",
    field: <SpinButton {...price} result={readSpinButton({ price: "invalid:12abc" }, price)} />,
    shows: "12abc",
    error: "cannot be read",
  },
  {
    name: "thousands refused",
    lang: "de",
    field: <SpinButton {...germanWhole} result={readSpinButton({ price: "6.000" }, germanWhole)} />,
    shows: "6.000",
    error: "zwei verschiedene Zahlen",
  },
  {
    name: "custom rule",
    field: <SpinButton {...count} validate={(value) => value === 11 && "No table seats 11."} />,
    act: leave("11"),
    shows: "11",
    error: "No table seats 11.",
  },
  {
    name: "waiting for a rule",
    field: <SpinButton {...stock} />,
    act: leave("437"),
    shows: "437",
    isPending: true,
  },
  {
    name: "refused after waiting",
    field: <SpinButton {...stock} />,
    act: leave("438"),
    shows: "438",
    error: "Only 400 are left.",
  },
  {
    name: "custom validity",
    field: <WithCustomValidity />,
    act: leave("9"),
    shows: "9",
    error: "No table for 9",
  },
  {
    name: "crossed bounds",
    field: <WithCrossedBounds />,
    act: { click: "Sell out" },
    shows: "4",
    error: "cannot take a number",
  },
  {
    name: "kept error",
    field: <SpinButton {...count} defaultValue={9} error="We are closed that day." keepError />,
    act: leave("4"),
    shows: "4",
    error: "We are closed",
  },
  {
    name: "error with markup",
    field: (
      <SpinButton
        {...count}
        defaultValue={9}
        error={
          <>
            No table for 9 is free. <a href="/demos">See other demos</a>.
          </>
        }
      />
    ),
    shows: "9",
    error: "No table for 9 is free. See other demos.",
  },
  {
    name: "error summary",
    field: <WithSummary />,
    act: { click: "Check" },
    shows: "",
    error: "Enter a number.",
  },

  {
    name: "text fallback",
    lang: "de",
    field: <SpinButton {...typedPrice} defaultValue="1234.5" />,
    shows: "1.234,50\u00a0€",
  },
  {
    name: "text fallback, refused",
    lang: "de",
    field: <SpinButton {...typedPrice} result={readSpinButton({ price: "6.000,00" }, typedPrice)} />,
    shows: "6.000,00",
    error: "höchstens 5.000,00",
  },
  {
    name: "text box",
    field: <SpinButton {...price} fallback="text" stepping={false} defaultValue={20} />,
    act: { press: "ArrowUp" },
    shows: "€20.00",
  },
  {
    name: "live grouping",
    field: <SpinButton {...length} liveGrouping />,
    act: { type: "1234567" },
    shows: "1,234,567",
  },
  { name: "empty currency", lang: "de", field: <SpinButton {...germanPrice} />, shows: "" },
  { name: "pounds", field: <SpinButton {...pounds} defaultValue={20} />, shows: "£20.00" },
  { name: "empty pounds", field: <SpinButton {...pounds} />, shows: "" },
  {
    name: "German euros",
    lang: "de",
    field: <SpinButton {...germanPrice} defaultValue="1234.5" />,
    shows: "1.234,50\u00a0€",
  },
  {
    name: "right-to-left",
    lang: "ar",
    dir: "rtl",
    field: <SpinButton {...count} label="الضيوف" locale="ar-EG" messages={arabic} defaultValue={4} />,
    shows: "٤",
  },
  {
    name: "right-to-left error",
    lang: "ar",
    dir: "rtl",
    field: <SpinButton {...count} label="الضيوف" locale="ar-EG" messages={arabic} defaultValue={13} />,
    shows: "١٣",
    error: "١٢",
  },
  {
    name: "right-to-left currency",
    lang: "ar",
    dir: "rtl",
    field: <SpinButton {...price} label="السعر" locale="ar-EG" messages={arabic} />,
    shows: "",
  },
  {
    name: "percent",
    field: (
      <SpinButton
        label="Discount"
        name="discount"
        min={0}
        max={1}
        format={{ style: "percent" }}
        defaultValue="0.075"
      />
    ),
    shows: "7.5%",
  },
  {
    name: "negative with a unit",
    field: (
      <SpinButton
        label="Freezer"
        name="freezer"
        min={-30}
        max={5}
        format={{ style: "unit", unit: "celsius" }}
        defaultValue={-18}
      />
    ),
    shows: "-18°C",
  },
  {
    name: "compact",
    field: <SpinButton label="Views" name="views" format={{ notation: "compact" }} defaultValue={1234567} />,
    shows: "1.2M",
  },
  {
    name: "compact, focused",
    field: <SpinButton label="Views" name="views" format={{ notation: "compact" }} defaultValue={1234567} />,
    act: {},
    shows: "1,234,567",
  },
  {
    name: "beyond a double",
    field: <SpinButton label="Serial" name="serial" step={1} defaultValue="9007199254740993" />,
    shows: "9,007,199,254,740,993",
  },
  {
    name: "printf",
    field: (
      <SpinButton label="Gain" name="gain" min={-12} max={12} codec={printf("%+d dB")} defaultValue={3} />
    ),
    shows: "+3 dB",
  },
  {
    name: "hexadecimal",
    field: (
      <SpinButton label="Byte" name="byte" min={0} max={255} step={1} codec={hexadecimal} defaultValue={31} />
    ),
    shows: "0x1F",
  },
  {
    name: "time",
    field: (
      <SpinButton
        label="Start"
        name="start"
        min={0}
        max={1425}
        step={15}
        codec={clockTime}
        defaultValue={570}
      />
    ),
    shows: "09:30",
  },
  {
    name: "month, wrapping",
    field: (
      <SpinButton
        label="Month"
        name="month"
        min={1}
        max={12}
        step={1}
        wrap
        widthChars={9}
        codec={monthNames("en")}
        defaultValue={12}
      />
    ),
    shows: "December",
  },

  {
    name: "clamping",
    field: <SpinButton {...count} outOfRange="clamp" offStep="snap" />,
    act: leave("150"),
    shows: "12",
  },
  {
    name: "reverting",
    field: <SpinButton {...count} outOfRange="revert" defaultValue={4} />,
    act: leave("150"),
    shows: "4",
  },
  { name: "vertical", field: <SpinButton {...count} orientation="vertical" defaultValue={4} />, shows: "4" },
  { name: "steps only", field: <SpinButton {...count} stepOnly defaultValue={4} />, shows: "4" },
  {
    name: "aligned to the end",
    field: <SpinButton {...price} align="end" defaultValue={20} />,
    shows: "€20.00",
  },
  {
    name: "slots",
    field: <SpinButton {...count} label="Page" start="No." end="of 12" defaultValue={4} />,
    shows: "4",
  },
  { name: "clearable", field: <SpinButton {...count} clearable defaultValue={4} />, shows: "4" },
  {
    name: "cleared",
    field: <SpinButton {...count} clearable defaultValue={4} />,
    act: { click: "Clear Guests" },
    shows: "",
  },
  {
    name: "width follows the text",
    field: <SpinButton {...length} autoWidth defaultValue={4} />,
    act: { type: "1234567" },
    shows: "1234567",
  },
  {
    name: "overwriting",
    field: <SpinButton {...count} overwrite={false} defaultValue={4} />,
    act: { press: "Insert" },
    shows: "4",
  },
  {
    name: "icons",
    field: (
      <SpinButton
        {...count}
        defaultValue={4}
        upIcon={<Chevron path="M3 11l5-5 5 5" />}
        downIcon={<Chevron path="M3 5l5 5 5-5" />}
      />
    ),
    act: { click: "Increase Guests" },
    shows: "5",
  },
  { name: "parts in another order", field: <WithOwnOrder />, shows: "13", error: "Enter 12 or less." },
  {
    name: "activated when visible",
    field: <SpinButton {...price} activation="visible" defaultValue={20} />,
    act: {},
    shows: "€20.00",
  },
  { name: "with a slider", field: <WithSlider />, act: { click: "Increase Volume" }, shows: "5" },
  { name: "with a scrolling pane", field: <WithScrolling />, act: {}, shows: "0" },

  { name: "entry", field: <Entry label="Full name" name="name" purpose="name" defaultValue="" />, shows: "" },
  {
    name: "entry, editing",
    field: <Entry label="Town" name="town" description="Where we deliver." />,
    act: { type: "Graz" },
    shows: "Graz",
  },
  {
    name: "entry, clearable",
    field: <Entry label="Search" name="q" purpose="search" clearable defaultValue="teapot" />,
    shows: "teapot",
  },
  {
    name: "entry, server error",
    field: (
      <Entry
        label="Email"
        name="email"
        purpose="email"
        defaultValue="a@example.com"
        error="This address is taken."
      />
    ),
    shows: "a@example.com",
    error: "is taken",
  },
  {
    name: "entry, disabled",
    field: <Entry label="Country" name="country" defaultValue="Austria" disabled />,
    shows: "Austria",
  },
  { name: "password", field: <Entry {...password} />, shows: "correct horse" },
  {
    name: "password, revealed",
    field: <Entry {...password} />,
    act: { click: "Show Password" },
    shows: "correct horse",
  },
];
