import { type NumberEntry, unreadable } from "../core/codec.ts";
import type { Numeric } from "../core/decimal.ts";
import type { Action, Parent } from "../field/actions.ts";
import { ruleOf } from "../field/assess.ts";
import { checkCodecName, resolveLive, type Settings } from "../field/settings.ts";
import type { ServerError } from "../field/state.ts";
import { readSent, readShown, toEntry } from "../markup/wire.ts";
import { carrierSettings } from "./carrier.ts";
import type { Field, FieldOptions } from "./field.ts";
import { languageOf, toLanguageTag } from "./page.ts";
import { paint } from "./paint.ts";
import { paintOptions } from "./paint-options.ts";
import { readLabel } from "./paint-shell.ts";
import { forgetRule } from "./rule.ts";
import { perform } from "./send.ts";
import type { Elements } from "./shell.ts";

/** Throws for a codec or a rule whose name is not registered. */
export function checkNames(options: FieldOptions): void {
  checkCodecName(options);
  ruleOf(options);
}

export function settingsFor(root: Element, options: FieldOptions): Settings {
  checkNames(options);
  return resolveLive(options, options.locale ?? languageOf(root) ?? toLanguageTag(navigator.language));
}

/** The settings that the server's text is written in. Its locale is the one in `stored`, whichever the script was given. */
export function textSettingsFor(
  { root, carrier }: Elements,
  options: FieldOptions,
  stored = "",
): Settings | undefined {
  if (carrier.type === "number") return;
  // Not `readStored`: the component takes only these keys, and would gain its checks and their bytes.
  const { locale, input } = JSON.parse(stored || "{}");
  // Cached pages, which lack `input`, say English where the server has no locale at all.
  const hasLocale = !!locale && (!!input || locale !== "en");
  return {
    ...settingsFor(root, { ...options, locale: locale ?? options.locale }),
    sendsTextInput: true,
    hasLocale,
  };
}

/** A value that is no number, such as `NaN`, is shown and refused. It must not take a running page down. */
export function liveEntry(value: Numeric | null, settings: Settings): NumberEntry {
  try {
    return toEntry(value, "value", settings);
  } catch {
    return unreadable(String(value));
  }
}

/** What a form reset goes back to. */
export function defaultOf(field: Field): NumberEntry {
  const {
    options: { text, defaultValue },
    settings,
  } = field;
  if (text) return readShown(text, settings);
  if (defaultValue !== undefined) return liveEntry(defaultValue, settings);
  const entry = readSent(field.elements.carrier.defaultValue, carrierSettings(field));
  // As in HTML, a number input's `value` that is no number counts as absent.
  return field.elements.carrier.type === "number" ? { exact: entry.exact } : entry;
}

export function parentOf(value: Numeric | null, settings: Settings, isNew = false): Parent {
  return { entry: liveEntry(value, settings), isNew, isDouble: typeof value === "number" };
}

export function errorAction({ options: { value }, settings }: Field, error: ServerError | undefined): Action {
  return {
    type: "serverError",
    error,
    parentValue: value === undefined ? value : liveEntry(value, settings).exact,
  };
}

/** Paints what depends on the options too. */
export function repaint(field: Field): void {
  paintOptions(field, defaultOf(field));
  paint(field);
}

export function followAdjustment(field: Field): void {
  field.unsubscribe?.();
  field.unsubscribe = field.options.adjustment?.on("sync", (isAssigned) => {
    if (field.hooks.mayAct?.() !== false) applyOptions(field, field.options, [], isAssigned);
  });
}

/** Takes new options, or new surroundings under the same ones. `actions` follow as part of the same change. */
export function applyOptions(
  field: Field,
  options: FieldOptions,
  actions: Action[] = [],
  isAssigned = false,
): void {
  const { options: old, settings: previous } = field;
  const { adjustment, value } = options;
  field.options = options;
  field.label = readLabel(field);
  try {
    field.settings = settingsFor(field.elements.root, options);
    field.fault = undefined;
  } catch (error) {
    field.fault = (error as Error).message.replace("SpinButton: ", "");
  }
  if (adjustment !== old.adjustment) followAdjustment(field);
  forgetRule(field);
  const configure: Action = {
    type: "configure",
    previous,
    shared: adjustment?.exact.value,
    isAssigned: isAssigned || adjustment !== old.adjustment,
    // What an adjustment has just been given is newer than the parent's value.
    parent:
      isAssigned || value === undefined
        ? undefined
        : parentOf(value, field.settings, !Object.is(value, old.value)),
  };
  perform(field, [configure, ...actions], repaint);
}
