import { refuse } from "../core/decimal.ts";
import { SPIN_OPTIONS, type SpinOptions } from "../field/options.ts";
import { cached } from "../locale/cache.ts";
import { registry } from "../locale/registry.ts";

/** `data-spinbutton` is a stored format: cached pages hold it, so keys are only ever added. */
const VERSION = 1;

export type StoredOptions = SpinOptions & {
  host?: "preact" | "auto" | undefined;
  /** Says that the server sent a text input. Its value has no group marks, and is plain unless there is a `locale`. */
  input?: "text" | undefined;
  /** Unreadable text to show again, which a number input cannot hold. */
  text?: string | undefined;
  /** Whether the message in the markup came from the field's own rules, and so goes when they are met. */
  refused?: true | undefined;
};

/** The input's own attributes hold the first three, and markup cannot hold the rest. */
const NOT_STORED = /^(min|max|required|adjustment|on[A-Z].*)$/;

const parsed = new Map<string, StoredOptions>();

/** Markup cannot hold a function, only the name that it was registered under. */
function nameIn(named: Map<string, unknown>, value: unknown, option: string, register: string): string {
  const [name] = [...named].find(([, other]) => other === value) ?? [];
  return name ?? refuse(option, `a name given to ${register} when host is "auto"`, value);
}

/** What the `auto` script needs. `overrides` replace the options of the same name, even when they are `undefined`. */
export function writeStored(options: SpinOptions, overrides: StoredOptions): string {
  const { codecs, rules } = registry();
  const stored: Record<string, unknown> = { v: VERSION };
  for (const [key, value] of Object.entries(options)) {
    if (!(key in SPIN_OPTIONS) || NOT_STORED.test(key) || value === null || value === undefined) continue;
    const isCodec = key === "codec" && typeof value === "object";
    if (isCodec) stored[key] = nameIn(codecs, value, key, "registerCodec");
    else if (typeof value === "function") stored[key] = nameIn(rules, value, key, "registerRule");
    else stored[key] = typeof value === "number" || typeof value === "bigint" ? String(value) : value;
  }
  return JSON.stringify(Object.assign(stored, overrides));
}

/** A component brings its own options. It needs only the locale that the server has written a text input in. */
export function writeHosted(locale: string | undefined): string {
  return JSON.stringify({ v: VERSION, host: "preact", input: locale && "text", locale });
}

export function readStored(json = ""): Readonly<StoredOptions> {
  return cached(parsed, json, () => {
    const stored = JSON.parse(json || "{}");
    if (stored?.constructor !== Object) refuse("data-spinbutton", "a JSON object", json);
    if (+(stored.v ?? VERSION) !== VERSION)
      refuse("the version v of data-spinbutton", `${VERSION}`, stored.v);
    for (const key of ["digits", "widthChars", "maxWidthChars"]) stored[key] &&= +stored[key];
    return stored;
  });
}
