import { refuse } from "../core/decimal.ts";
import { namedRules } from "../field/assess.ts";
import { roleOf, type SpinOptions } from "../field/options.ts";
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

const written = new Map<string, string>();
const parsed = new Map<string, StoredOptions>();

/** Markup cannot hold a function, only the name that it was registered under. */
function nameIn(named: Map<string, unknown>, value: unknown, option: string, register: string): string {
  const [name] = [...named].find(([, other]) => other === value) ?? [];
  return name ?? refuse(option, `a name given to ${register} when host is "auto"`, value);
}

/** `overrides` replace the options of the same name, even when they are `undefined`. */
export function writeStored(options: SpinOptions, overrides: StoredOptions): string {
  const stored: Record<string, unknown> = { v: VERSION };
  for (const key in options) {
    if (!roleOf(key)?.isStored) continue;
    const value = options[key as keyof SpinOptions] ?? undefined;
    stored[key] = typeof value === "number" || typeof value === "bigint" ? String(value) : value;
  }
  const { codec, validate } = options;
  // The component brings its own functions.
  const isAuto = overrides.host !== "preact";
  if (codec && typeof codec === "object")
    stored.codec = isAuto ? nameIn(registry().codecs, codec, "codec", "registerCodec") : undefined;
  if (typeof validate === "function" && isAuto)
    stored.validate = nameIn(namedRules(), validate, "validate", "registerRule");
  const json = JSON.stringify(Object.assign(stored, overrides));
  // A column of fields then keeps one string in memory, not one each.
  return cached(written, json, () => json);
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
