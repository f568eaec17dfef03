import type { Codec } from "../../core/codec.ts";
import type { Messages } from "../../locale/messages.ts";
import { registry } from "../../locale/registry.ts";

/** Dispatched on the document after a registration, for fields that were waiting for it. */
export const REGISTERED_EVENT = "spinbutton:registered";

function announce(): void {
  globalThis.document?.dispatchEvent(new Event(REGISTERED_EVENT));
}

/** Lets markup name a codec: `data-spinbutton='{"codec":"hex"}'`. */
export function registerCodec(name: string, codec: Codec): void {
  registry().codecs.set(name, codec);
  announce();
}

/** Gives enhanced fields under a matching `lang` their messages. */
export function registerLanguage(tag: string, messages: Messages): void {
  registry().languages.set(tag.toLowerCase(), messages);
  announce();
}
