// Reads a field without changing it.
import type { Widget } from "./anatomy.ts";
import * as anatomy from "./anatomy.ts";
import * as dom from "./dom.ts";
import { activeElement } from "./frames.ts";
import { toNumber } from "./numbers.ts";

/** What a field shows and declares at one moment. */
export interface Reading {
  text: string;
  valueNow: string | null;
  valueText: string | null;
  /** The value of the hidden input that is posted for the field. */
  carried: string | null;
  /** Infinite where the field declares none. */
  min: number;
  max: number;
  step: string | null;
  control: "number" | "text" | "choice" | "editable" | "custom";
  lock: "disabled" | "read-only" | null;
  hasFocus: boolean;
  /** In a grid or a toolbar, where arrow keys lead to the field instead of Tab. */
  isInComposite: boolean;
  isMarkedInvalid: boolean;
  /** Marked invalid, or failing the browser's own validation. */
  isInvalid: boolean;
  /** From `aria-errormessage`, or the browser's message if the form will show it. */
  errorMessage: string;
  description: string;
}

function controlOf(input: HTMLElement): Reading["control"] {
  if (input.matches("select, [type=range], [type=radio]")) return "choice";
  if (input.matches("input[type=number]")) return "number";
  if (input.matches("input, textarea")) return "text";
  return input.isContentEditable ? "editable" : "custom";
}

function lockOf({ element, input }: Widget): Reading["lock"] {
  if (input.matches(":disabled") || dom.closest(input, "[aria-disabled=true]")) return "disabled";
  const declared = element.getAttribute("aria-readonly") ?? String(input.hasAttribute("readonly"));
  return declared === "true" ? "read-only" : null;
}

/** Zag and others declare the largest safe integer to mean that there is no bound. */
function toBound(text: string | null): number | undefined {
  const bound = toNumber(text);
  return [Number.MAX_SAFE_INTEGER, Number.MAX_VALUE].includes(Math.abs(bound ?? 0)) ? undefined : bound;
}

export function read(widget: Widget): Reading {
  const { element, input, carrier } = widget;
  const native = input as Partial<HTMLInputElement>;
  const aria = (name: string) => element.getAttribute(`aria-${name}`) ?? input.getAttribute(`aria-${name}`);
  const constraint = (name: string) => input.getAttribute(name) || carrier?.getAttribute(name) || null;
  const tiedText = (name: string) =>
    dom.textOfAll(
      anatomy.referencedBy(widget, name).filter((part) => dom.textOf(part) && dom.isRendered(part)),
    );
  const isMarkedInvalid = !["false", "", null].includes(aria("invalid"));
  const failsValidation = native.validity?.valid === false && aria("invalid") !== "false";
  const browserMessage =
    failsValidation && !native.form?.hasAttribute("novalidate") ? native.validationMessage : "";
  const active = activeElement(input);
  return {
    text: anatomy.shownText(input),
    valueNow: aria("valuenow"),
    valueText: aria("valuetext"),
    carried: carrier?.value ?? null,
    min: toBound(aria("valuemin") || constraint("min")) ?? -Infinity,
    max: toBound(aria("valuemax") || constraint("max")) ?? Infinity,
    step: constraint("step"),
    control: controlOf(input),
    lock: lockOf(widget),
    hasFocus: active === input || active === element,
    isInComposite: !!dom.closest(element, "[role=grid], [role=treegrid], [role=toolbar], [role=menu]"),
    isMarkedInvalid,
    isInvalid: isMarkedInvalid || failsValidation,
    errorMessage: tiedText("aria-errormessage") || browserMessage || "",
    description: dom.tidy(`${tiedText("aria-describedby")} ${aria("description") ?? ""}`),
  };
}

/** Whether the stepper button for this direction is disabled. */
export function isStopped(widget: Widget, direction: number): boolean {
  return !!anatomy
    .steppersOf(widget)
    [direction > 0 ? "up" : "down"]?.matches(":disabled, [aria-disabled=true]");
}

export interface Post {
  /** The name under which the field asks to be posted, or "". */
  name: string;
  /** Whether the field lies in a form, or names one in its `form` attribute. */
  hasForm: boolean;
  /** What the form would post. Outside a form, what the field would add to one. */
  entries: [string, string][];
}

export function posted(widget: Widget): Post {
  const { element, input, carrier } = widget;
  const control = input as HTMLInputElement;
  const form = control.form ?? carrier?.form ?? (dom.closest(input, "form") as HTMLFormElement | undefined);
  const hasLostForm = !form && (carrier ?? input).hasAttribute("form");
  const sources = hasLostForm ? [] : [control, carrier];
  const entries = form
    ? [...new (dom.viewOf(input).FormData)(form)]
    : sources.flatMap((source) => (source?.name ? [[source.name, source.value]] : []));
  const namedWrapper = dom
    .lineage(input)
    .filter(
      (around) => around === element || (around.localName.includes("-") && widget.root.contains(around)),
    )
    .find((around) => around.getAttribute("name"));
  return {
    name: anatomy.nameOf(widget) || namedWrapper?.getAttribute("name") || "",
    hasForm: !!form || hasLostForm,
    entries: entries.map(([name, value]) => [String(name), String(value)]),
  };
}

/** The text of each live region in the field's document. */
export function announcements({ input }: Widget): string[] {
  const live = "[role=alert], [role=status], [aria-live]:not([aria-live=off])";
  const regions = dom.all(live, input.ownerDocument.documentElement);
  return regions.filter(dom.isRendered).map((region) => dom.textOfAll([region]));
}
