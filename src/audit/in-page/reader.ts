// Reads a field without changing it.
import type { Widget } from "./anatomy.ts";
import * as anatomy from "./anatomy.ts";
import * as dom from "./dom.ts";
import { activeElement } from "./frames.ts";

/** What a field shows and declares at one moment. */
export interface Reading {
  text: string;
  valueNow: string | null;
  valueText: string | null;
  /** The value of the hidden input that is posted for the field. */
  carried: string | null;
  min: string | null;
  max: string | null;
  step: string | null;
  control: "number" | "text" | "choice" | "editable" | "custom";
  /** Whether assistive technology is told that this is a spin button. */
  hasRole: boolean;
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
  /** Whether each stepper button is disabled. */
  isStopped: { up: boolean; down: boolean };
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

export function read(widget: Widget): Reading {
  const { element, input, carrier } = widget;
  const native = input as Partial<HTMLInputElement>;
  const aria = (name: string) => element.getAttribute(`aria-${name}`) ?? input.getAttribute(`aria-${name}`);
  const constraint = (name: string) => input.getAttribute(name) || carrier?.getAttribute(name) || null;
  const tiedText = (name: string) => dom.textOfAll(anatomy.referencedBy(widget, name).filter(dom.isRendered));
  const isDisabled = (button?: Element) => button?.matches(":disabled, [aria-disabled=true]") ?? false;
  const { up, down } = anatomy.steppersOf(widget);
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
    min: aria("valuemin") || constraint("min"),
    max: aria("valuemax") || constraint("max"),
    step: constraint("step"),
    control: controlOf(input),
    hasRole: element.matches("[role~=spinbutton], input[type=number]:not([role])"),
    lock: lockOf(widget),
    hasFocus: active === input || active === element,
    isInComposite: !!dom.closest(element, "[role=grid], [role=treegrid], [role=toolbar], [role=menu]"),
    isMarkedInvalid,
    isInvalid: isMarkedInvalid || failsValidation,
    errorMessage: tiedText("aria-errormessage") || browserMessage || "",
    description: dom.tidy(`${tiedText("aria-describedby")} ${aria("description") ?? ""}`),
    isStopped: { up: isDisabled(up), down: isDisabled(down) },
  };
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

/** The marks that the field's language puts between thousands and before a fraction. */
export function languageMarks({ input }: Widget): { group: string; decimal: string } | undefined {
  try {
    const language = dom.closest(input, "[lang]")?.getAttribute("lang") ?? "";
    const parts = new Intl.NumberFormat(language).formatToParts(12345.6);
    const mark = (wanted: string) => parts.find(({ type }) => type === wanted)?.value ?? "";
    return { group: mark("group"), decimal: mark("decimal") };
  } catch {
    // The page names no language, or no valid one.
    return undefined;
  }
}
