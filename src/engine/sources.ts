import { type NumberEntry, unreadable } from "../core/codec.ts";
import type { Numeric } from "../core/decimal.ts";
import type { Parent } from "../field/actions.ts";
import { checkNames } from "../field/assess.ts";
import { resolveLive, type Settings } from "../field/settings.ts";
import { readSent, readShown, toEntry } from "../markup/wire.ts";
import { languageOf, toLanguageTag } from "../page/language.ts";
import type { Field, FieldOptions } from "./field.ts";

// Where a field's entries come from, apart from its user: the server's markup, the options and a parent.

/** Throws for a bad option, and for a codec or a rule whose name is not registered. The bounds may cross. */
export function settingsFor(root: Element, options: FieldOptions): Settings {
  checkNames(options);
  return resolveLive(options, options.locale ?? languageOf(root) ?? toLanguageTag(navigator.language));
}

/** The settings that the server's text is written in. Its locale is the stored one, whichever the script was given. */
export function textSettingsOf({
  elements: { root, carrier },
  options,
  settings,
  fault,
}: Pick<Field, "elements" | "options" | "settings" | "fault">): Settings | undefined {
  if (carrier.type === "number") return;
  // Not `readStored`: the component takes only these keys, and would gain its checks and their bytes.
  const { locale, input } = JSON.parse(root.dataset.spinbutton || "{}");
  // Cached pages, which lack `input`, say English where the server has no locale at all.
  const hasLocale = !!locale && (!!input || locale !== "en");
  const sent =
    fault || !locale || locale === options.locale ? settings : settingsFor(root, { ...options, locale });
  return sent.sendsTextInput && sent.hasLocale === hasLocale
    ? sent
    : { ...sent, sendsTextInput: true, hasLocale };
}

/** The carrier goes on holding what the server sent it, a number or text, whatever the options become. */
export function carrierSettings({
  settings,
  textSettings,
}: Pick<Field, "settings" | "textSettings">): Settings {
  return (
    textSettings ??
    (settings.sendsTextInput ? { ...settings, sendsTextInput: false, asksForText: false } : settings)
  );
}

/** A value that is no number, such as `NaN`, is shown and refused. It must not take a running page down. */
function liveEntry(value: Numeric | null, settings: Settings): NumberEntry {
  try {
    return toEntry(value, "value", settings);
  } catch {
    return unreadable(String(value));
  }
}

/** The entry in the carrier's `value` attribute. */
export function sentOf(field: Field, text = field.elements.carrier.defaultValue): NumberEntry {
  const entry = readSent(text, carrierSettings(field));
  // As in HTML, a number input's `value` that is no number counts as absent.
  return field.textSettings ? entry : { exact: entry.exact };
}

/** What a form reset goes back to. */
export function defaultOf(field: Field): NumberEntry {
  const { text, defaultValue } = field.options;
  if (text) return readShown(text, field.settings);
  return defaultValue === undefined ? sentOf(field) : liveEntry(defaultValue, field.settings);
}

export function parentOf({ options: { value }, settings, given }: Field, isNew = false): Parent | undefined {
  if (value === undefined) return;
  return {
    entry: liveEntry(value, settings),
    isNew,
    isDouble: typeof value === "number",
    isPrompt: given.isPrompt,
  };
}
