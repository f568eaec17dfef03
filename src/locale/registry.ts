import type { Codec } from "../core/codec.ts";
import type { Messages } from "./message-keys.ts";

export interface Registry {
  readonly codecs: Map<string, Codec>;
  /** By lower-case language tag. */
  readonly languages: Map<string, Messages>;
}

/** One for the whole page: `auto`, each language file and a site's own bundle are separate scripts. */
export function pageWide<Value>(name: string, create: () => Value): Value {
  const page = globalThis as Record<symbol, Value>;
  const key = Symbol.for(`preact-spinbutton${name}`);
  page[key] ??= create();
  return page[key];
}

export function registry(): Registry {
  return pageWide("", () => ({ codecs: new Map(), languages: new Map() }));
}
