import { match } from "@formatjs/intl-localematcher";
import Negotiator from "negotiator";
import german from "preact-spinbutton/messages/de";
import english from "preact-spinbutton/messages/en";
import french from "preact-spinbutton/messages/fr";

const OFFERED = { "en-US": english, "de-DE": german, "de-CH": german, "fr-FR": french };

function isLocale(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length > 0;
  } catch {
    return false; // The matcher would throw for `*` or a malformed tag.
  }
}

export function chooseLanguage(header: string | null | undefined) {
  const asked = new Negotiator({ headers: { "accept-language": header ?? "" } }).languages();
  const wanted = asked.slice(0, 10).filter(isLocale); // Thousands of tags would take long to match.
  const locale = match(wanted, Object.keys(OFFERED), "en-US") as keyof typeof OFFERED;
  return { locale, messages: OFFERED[locale] };
}
