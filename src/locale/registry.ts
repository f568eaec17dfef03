import type { Codec } from "../core/codec.ts";
import type { Messages } from "./message-keys.ts";

/** Hears that the field with this input has changed, come or gone. */
type Reader = (input: HTMLInputElement, isTyping: boolean) => void;

export interface Registry {
  readonly codecs: Map<string, Codec>;
  readonly rules: Map<string, unknown>;
  /** By lower-case language tag. */
  readonly languages: Map<string, Messages>;
  /** For rules that read other fields: who reads each name. */
  readonly readers: Map<string, Set<Reader>>;
  /** The handle of each root that `enhance` has been called on. */
  readonly enhanced: WeakMap<object, unknown>;
}

const KEY = Symbol.for("preact-spinbutton.registry");

/** The method of a named input that gives its number to other fields' rules. */
export const PEEK = Symbol.for("preact-spinbutton.peek");

/** One for the whole page: `auto`, each language file, each island and a site's own bundle can be separate scripts. */
export function registry(): Registry {
  const page = globalThis as { [KEY]?: Registry };
  page[KEY] ??= {
    codecs: new Map(),
    rules: new Map(),
    languages: new Map(),
    readers: new Map(),
    enhanced: new WeakMap(),
  };
  return page[KEY];
}
