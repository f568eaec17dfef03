import type { Codec } from "../core/codec.ts";
import type { Messages } from "../locale/message-keys.ts";
import { registry } from "../locale/registry.ts";
import type { AnyRule } from "./validity.ts";

/** Dispatched on the document after a registration, for fields that were waiting for it. */
export const REGISTERED_EVENT = "spinbutton:registered";

function announce(): void {
  // A server registers too, and has no document.
  globalThis.document?.dispatchEvent(new Event(REGISTERED_EVENT));
}

/** Lets markup name a codec: `data-spinbutton='{"codec":"hex"}'`. */
export function registerCodec(name: string, codec: Codec): void {
  registry().codecs.set(name, codec);
  announce();
}

/** Lets markup name a rule of either kind: `data-spinbutton='{"validate":"even"}'`. */
export function registerRule(name: string, rule: AnyRule): void {
  registry().rules.set(name, rule);
  announce();
}

/** Gives enhanced fields under a matching `lang` their messages. */
export function registerLanguage(tag: string, messages: Messages): void {
  registry().languages.set(tag.toLowerCase(), messages);
  announce();
}
